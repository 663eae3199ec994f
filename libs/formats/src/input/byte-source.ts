import { Readable } from 'node:stream';

/** A file, an upload or a pipe. */
export interface ByteSource {
  readonly name?: string;
  /** Whether bytes come as another program makes them, so that waiting for more may take long. */
  readonly isLive?: boolean;
  /** Known for anything but a pipe. */
  readonly size?: number;
  /** The bytes from the start, in pieces of any size. A reader may stop early. */
  read(): AsyncIterable<Buffer>;
  /** Any range of the bytes, where the source allows that. */
  slice?(start: number, end: number): Promise<Buffer>;
}

export function sourceOfBytes(bytes: Buffer, name?: string): ByteSource {
  return {
    name,
    size: bytes.length,
    slice: (start, end) => Promise.resolve(bytes.subarray(start, end)),
    read: () => Readable.from([bytes]),
  };
}
