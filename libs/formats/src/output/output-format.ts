import type { Rejection, Row } from '@drover/engine';

import type { Destination } from './destination';

/** Encoded rows. It is plain data, so that any thread can make one. */
export interface Piece {
  readonly rowCount: number;
  /** In a buffer of their own, which the writer may free. */
  readonly bytes: Uint8Array;
  /** For a format with a header: the columns that this encoder has met so far, in order. */
  readonly columns: readonly string[];
  /** Whether some rows were encoded before the last of `columns` was met, and so lack it. */
  readonly isRagged: boolean;
}

export interface OutputOptions {
  /** The columns to write, in order. By default, all, in order of first appearance. */
  readonly columns?: readonly string[];
  /** For CSV and TSV: whether to put `'` before text that a spreadsheet would run as a formula. */
  readonly guardFormulas?: boolean;
}

export type OutputWarner = (code: string, message: string, hint?: string) => void;

/** The half of a format that runs on every row, in each thread. */
export interface RowEncoder {
  /** The row is reused afterwards. */
  write(row: Row): Rejection | undefined;
  /** The rows written since the last call. */
  take(): Piece;
  /**
   * For a header that cannot be rewritten: from now on, rows with other columns are rejected.
   * Returns the header, which by default has the columns met so far.
   */
  closeHeader?(columns?: readonly string[]): readonly string[];
}

/** The half of a format that puts pieces together, in order, in the main thread. */
export interface PieceWriter {
  write(piece: Piece): Promise<void>;
  /** `columns` are those that the recipe would give, for the header of an output without rows. */
  end(columns: readonly string[]): Promise<void>;
  /** Frees what the writer holds, such as temporary files. Called last, also after a failure. */
  dispose?(): Promise<void>;
}

export interface OutputFormat {
  /** Whether the header goes out before the rows, so that on a pipe no later column can join it. */
  readonly hasLeadingHeader: boolean;
  createEncoder(options: OutputOptions, warn: OutputWarner): RowEncoder;
  createWriter(destination: Destination, options: OutputOptions, warn: OutputWarner): PieceWriter;
}
