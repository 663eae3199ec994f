import type { Row } from '@drover/engine';

export interface SinkEncoder {
  /** It must not change or keep the row. A `ValueError` fails the run at the row's input line. */
  write(row: Row): void;
  /** The bytes of the records since the last call, in a buffer of their own, as from `ByteBuilder`. */
  take(): Uint8Array;
}

/** One or more encoded records of one input file. */
export interface SinkPiece {
  readonly bytes: Uint8Array;
  readonly file: string | undefined;
  /** The input line of each record. Its length is their number. */
  readonly lines: Float64Array;
}

/**
 * Stores a run's records so that they appear all at once, and once only. Every sink is prepared
 * before any commits. After a crash the run starts again under the same id: `open` then clears what
 * the dead attempt left, or finds that it had committed.
 */
export interface SinkWriter {
  /** Set when an earlier attempt has committed. The writer then gets no call but `undo` or `abandon`. */
  readonly wasCommitted?: boolean;
  /** The files that the commit publishes, for the run's report. */
  readonly files?: readonly string[];
  /** Resolves when there is room for more, which is how a slow sink slows the run. */
  write(piece: SinkPiece): Promise<void>;
  /** Does all that can still fail, and shows nothing yet. */
  prepare(): Promise<void>;
  commit(): Promise<void>;
  /** Takes a commit back, when a later sink's fails. Sinks that have this commit first. */
  undo?(): Promise<void>;
  /** Drops what is not committed, and frees what the writer holds. Always called, and last. */
  abandon(): Promise<void>;
}
