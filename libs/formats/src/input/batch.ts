import type { Row } from '@drover/engine';

/** Each row of a `SpanBatch` has three numbers: its start, its end, and its line less `firstLine`. */
export const BOUNDS_PER_ROW = 3;

/** Rows of one text column, still as UTF-8. It is plain data, so any thread can take it. */
export interface SpanBatch {
  readonly kind: 'spans';
  readonly column: string;
  /** In a buffer of their own, which whoever runs the batch may move or free. */
  readonly bytes: Uint8Array;
  readonly bounds: Int32Array;
  readonly firstLine: number;
  /** Where `bytes` start in the file's text, counted in bytes of UTF-8. */
  readonly offset: number;
  /** The blank lines among them. */
  readonly skipped: number;
}

/** Rows that a reader has made whole, such as typed columns or a document. */
export interface RowBatch {
  readonly kind: 'rows';
  readonly rows: Iterable<Row>;
}

export type Batch = SpanBatch | RowBatch;
