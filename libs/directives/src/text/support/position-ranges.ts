import { ValueError } from '@drover/values';

/** Indexes from 0, for `slice`. */
export interface PositionRange {
  readonly from: number;
  to: number;
}

const RANGE = /^(\d+|\d+-\d*|-\d+)$/;

/** Reads a list such as `-2,4,6-8,10-`, and gives ranges that are in order and do not overlap. */
export function parsePositionRanges(list: string): PositionRange[] {
  const ranges = list.split(',').map((range) => parseRange(range.trim()));
  const merged: PositionRange[] = [];
  for (const range of ranges.sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && range.from <= last.to) last.to = Math.max(last.to, range.to);
    else merged.push(range);
  }
  return merged;
}

function parseRange(written: string): PositionRange {
  const ends = written.split('-');
  const first = Number(ends[0] || 1);
  const last = Number(ends[ends.length - 1] || Infinity);
  if (RANGE.test(written) && first >= 1 && last >= first) return { from: first - 1, to: last };
  throw new ValueError(`'${written}' is not a position or a range of positions.`, {
    hint: 'Positions count from 1, and ranges run upward: 3, 2-4, 5- or -2, joined by commas.',
  });
}
