import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';

import type { ByteSource } from './byte-source';
import { InputError } from './input-error';
import { borrowPiece, PIECE_SIZE } from './piece-pool';

const STANDARD_INPUT = 0;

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
  if (!stats.isFile()) {
    const read = (): Readable => createReadStream(path, { highWaterMark: PIECE_SIZE });
    return { name: path, isLive: true, read: () => explaining(read(), path) };
  }
  return {
    name: path,
    size: stats.size,
    read: () => explaining(piecesOfFile(path), path),
    slice: (start, end) => readRange(path, start, end),
  };
}

export function sourceOfStandardInput(): ByteSource {
  const stats = fstatSync(STANDARD_INPUT);
  if (!stats.isFile()) return { isLive: true, read: () => explaining(process.stdin) };
  return { size: stats.size, read: () => explaining(piecesOf(STANDARD_INPUT)) };
}

async function* piecesOfFile(path: string): AsyncGenerator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    yield* piecesOf(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The system reads ahead by itself, and a piece read in this thread is already in its cache. */
async function* piecesOf(descriptor: number): AsyncGenerator<Buffer> {
  while (true) {
    // Results from other threads, and signals, come in between.
    await nextTurn();
    const piece = borrowPiece();
    const length = readSync(descriptor, piece);
    if (length === 0) return;
    yield piece.subarray(0, length);
  }
}

async function* explaining(pieces: AsyncIterable<Buffer>, path?: string): AsyncGenerator<Buffer> {
  try {
    yield* pieces;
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
