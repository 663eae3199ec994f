import type { ByteSource } from '@drover/formats/input/byte-source';

export interface Entry {
  /** As the store spells it in full, with `/` between its parts. */
  readonly path: string;
  readonly isFolder: boolean;
  readonly size: number;
}

/** A place that files are read from: the machine's folders, or a bucket. */
export interface Store {
  /** The full spelling of a path that a user wrote. It may hold a glob. */
  locate(given: string): string;
  /** `undefined` when there is nothing readable there. */
  find(path: string): Promise<Entry | undefined>;
  /** What lies directly in a folder, less links that lead back into a folder above. */
  list(folder: string): Promise<Entry[]>;
  open(path: string): Promise<ByteSource>;
  /** The path as CDAP writes it in a record. */
  addressOf(path: string): string;
}

/** A folder of output that is not yet to be seen. */
export interface StagedFolder {
  /** Whether an earlier attempt at the run has published it. */
  readonly wasPublished: boolean;
  /** Where its one file of records is, once published. */
  readonly file: string;
  /** It may free the buffer that the bytes lie in. */
  write(bytes: Uint8Array): Promise<void>;
  finish(): Promise<void>;
  publish(): Promise<void>;
  unpublish(): Promise<void>;
  discard(): Promise<void>;
}

/** Marks a folder as whole, as Hadoop's jobs do. */
export const SUCCESS_FILE = '_SUCCESS';
