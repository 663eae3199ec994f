import { BOUNDS_PER_ROW } from './batch';

/** Gathers the `bounds` of a batch. */
export class RowBounds {
  skipped = 0;
  /** Where the text starts in the batch that `add` is given positions in. */
  offset = 0;
  private bounds = new Int32Array(1024 * BOUNDS_PER_ROW);
  private length = 0;

  constructor(readonly firstLine: number) {}

  add(start: number, end: number, line: number): void {
    this.reserve(BOUNDS_PER_ROW);
    this.bounds[this.length++] = this.offset + start;
    this.bounds[this.length++] = this.offset + end;
    this.bounds[this.length++] = line - this.firstLine;
  }

  addAll(bounds: Int32Array): void {
    this.reserve(bounds.length);
    this.bounds.set(bounds, this.length);
    this.length += bounds.length;
  }

  take(): Int32Array {
    return this.bounds.subarray(0, this.length);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bounds.length) return;
    const grown = new Int32Array((this.length + count) * 4);
    grown.set(this.bounds);
    this.bounds = grown;
  }
}
