import { type ByteSpan, Chunk } from '@drover/engine';

import { SimdSearch, WINDOW_BYTES } from './simd-search';

/** Less than this is searched sooner than WebAssembly is loaded. */
const FEWEST_BYTES_FOR_SIMD = 4096;
const PAST_EVERY_POSITION = 0x7fffffff;

let simd: { readonly search: SimdSearch | undefined } | undefined;

/**
 * Where certain ASCII characters stand in a chunk, so that a parser hops between them and never
 * looks at the bytes in between. They are found a window at a time, as rows come to need them.
 */
export class ByteMarks {
  /** In order, and ending with a number past every position. */
  positions = new Int32Array(0);
  /** A parser leaves this where it stopped, which is near where the next row starts. */
  cursor = 0;

  private chunk = Chunk.EMPTY;
  private windowStart = 0;
  private windowEnd = 0;

  constructor(private readonly members: readonly number[]) {}

  /** Makes `positions` cover the span, and returns the index of the first one inside it. */
  seek(chunk: Chunk, { start, end }: ByteSpan): number {
    if (chunk !== this.chunk || end > this.windowEnd || start < this.windowStart) {
      this.cover(chunk, start, end);
    }

    const { positions } = this;
    let index = this.cursor;
    while (index > 0 && positions[index - 1] >= start) index--;
    while (positions[index] < start) index++;
    return index;
  }

  private cover(chunk: Chunk, start: number, end: number): void {
    this.chunk = chunk;
    this.windowStart = start;
    this.windowEnd = Math.min(chunk.bytes.length, Math.max(end, start + WINDOW_BYTES));
    this.cursor = 0;

    let count = 0;
    for (let from = start; from < this.windowEnd; from += WINDOW_BYTES) {
      const window = chunk.bytes.subarray(from, Math.min(from + WINDOW_BYTES, this.windowEnd));
      const found = findBytes(window, this.members, from);
      this.reserve(count + found.length + 1);
      this.positions.set(found, count);
      count += found.length;
    }
    this.reserve(1);
    this.positions[count] = PAST_EVERY_POSITION;
  }

  private reserve(count: number): void {
    if (count <= this.positions.length) return;
    const grown = new Int32Array(count * 2);
    grown.set(this.positions);
    this.positions = grown;
  }
}

function findBytes(
  window: Uint8Array,
  members: readonly number[],
  base: number,
): ArrayLike<number> {
  if (window.length >= FEWEST_BYTES_FOR_SIMD) simd ??= { search: SimdSearch.load() };
  return simd?.search?.find(window, members, base) ?? findOneByOne(window, members, base);
}

export function findOneByOne(
  window: Uint8Array,
  members: readonly number[],
  base: number,
): number[] {
  const isMember = new Uint8Array(256);
  for (const member of members) isMember[member] = 1;

  const positions: number[] = [];
  for (let index = 0; index < window.length; index++) {
    if (isMember[window[index]] !== 0) positions.push(base + index);
  }
  return positions;
}
