import { judgeHeader } from '../looks-like-header';
import type { OpeningRecord } from './opening-records';

/** The share of the usual cells that a full header names. A corner may be blank besides. */
const FULL_SHARE = 0.75;
const COMMENT = /^(?:#|\/\/)/;

/** How many of the records are titles above the header. In doubt, the first is the header. */
export function countTitles(records: readonly OpeningRecord[]): number {
  const usual = usualFilled(records);
  const index = records.findIndex(
    (record, at) => isFull(record, usual) && !isRemark(record, records.at(at + 1)),
  );
  if (index <= 0) return 0;

  const header = records[index];
  const titles = records.slice(0, index);
  const verdict = judgeHeader(records.slice(index).map(({ fields }) => fields));
  if (verdict === 'data') return 0;

  const isSetApart = header.line > titles[index - 1].lastLine + 1;
  const isClear = verdict === 'header' || isSetApart;
  const isTitle = (record: OpeningRecord, at: number): boolean => {
    if (record.filled === 1) return isClear || at > 0 || readsAsTitle(record, header);
    if (isRemark(record, header)) return isClear || record.filled < header.filled;
    const isFarNarrower = record.filled * 2 <= Math.max(usual, header.filled);
    return isClear && (isFarNarrower || (isSetApart && record.filled < header.filled));
  };
  return titles.every(isTitle) ? index : 0;
}

/** The median number of filled cells, among the later records, which are surely data. */
function usualFilled(records: readonly OpeningRecord[]): number {
  const counts = records.slice(records.length >> 1).map(({ filled }) => filled);
  return counts.sort((a, b) => a - b)[counts.length >> 1] ?? 0;
}

function isFull({ filled, fields }: OpeningRecord, usual: number): boolean {
  const corner = fields[0].trim() === '' ? 1 : 0;
  return filled > 1 && filled + corner >= usual * FULL_SHARE;
}

/** A comment, or a sentence whose commas are punctuation: it is not cut as the next record is. */
function isRemark(record: OpeningRecord, next: OpeningRecord | undefined): boolean {
  if (next === undefined) return false;
  const mayBeHeader = !COMMENT.test(next.text) && record.fields.length === next.fields.length;
  if (COMMENT.test(record.text) && !mayBeHeader) return true;
  // No sentence starts with its punctuation, as the rows of a framed table do.
  if (record.fields[0] === '') return false;
  return isSpacedAsProse(record) && (!isSpacedAsProse(next) || record.filled < next.filled);
}

function isSpacedAsProse({ fields, filled }: OpeningRecord): boolean {
  return filled > 1 && fields.slice(1).every((field) => field === '' || field[0] === ' ');
}

/** Above words alone, one cell may as well be the only name in the header. */
function readsAsTitle({ fields: [first] }: OpeningRecord, header: OpeningRecord): boolean {
  const isName = /^[a-z_][a-z\d_]*$/.test(first);
  return first.trim() !== '' && !isName && !isSpacedAsProse(header);
}
