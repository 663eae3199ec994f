import { createReadStream, fstatSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';

import type { ByteSource } from './byte-source';
import { InputError } from './input-error';

/** Small enough to stay in a core's cache while it is parsed and written. */
const PIECE_SIZE = 512 * 1024;

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EACCES: 'Permission is denied.',
  EISDIR: 'It is a folder.',
};

export async function sourceOfFile(path: string): Promise<ByteSource> {
  const stats = await stat(path).catch((error: unknown) => {
    throw unreadable(error, path);
  });
  if (stats.isDirectory()) throw unreadable({ code: 'EISDIR' }, path);

  const read = (): AsyncIterable<Buffer> =>
    piecesOf(createReadStream(path, { highWaterMark: PIECE_SIZE }), path);
  if (!stats.isFile()) return { name: path, isLive: true, read };
  return { name: path, size: stats.size, read, slice: (start, end) => readRange(path, start, end) };
}

export function sourceOfStandardInput(): ByteSource {
  const stats = fstatSync(0);
  if (!stats.isFile()) return { isLive: true, read: () => piecesOf(process.stdin, undefined) };

  const options = { fd: 0, autoClose: false, highWaterMark: PIECE_SIZE };
  return { size: stats.size, read: () => piecesOf(createReadStream('', options), undefined) };
}

async function* piecesOf(stream: Readable, path: string | undefined): AsyncGenerator<Buffer> {
  try {
    yield* stream as AsyncIterable<Buffer>;
  } catch (error) {
    throw unreadable(error, path);
  }
}

async function readRange(path: string, start: number, end: number): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(end - start), 0, end - start, start);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

function unreadable(error: unknown, file: string | undefined): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError('unreadable-file', REASONS[code] ?? `${message}.`, undefined, { file });
}
