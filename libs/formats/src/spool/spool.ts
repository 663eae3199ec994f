import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { OutputError } from '../output/output-error';
import type { OutputOptions, Piece } from '../output/output-format';
import { CellDecoder } from './cell-decoder';
import type { CellRow } from './cells';

interface SpooledPiece {
  readonly length: number;
  readonly positions: readonly number[];
}

/** Keeps pieces in a temporary file, as the last row may still add a column or change its type. */
export class Spool {
  rowCount = 0;
  private readonly positions = new Map<string, number>();
  private readonly pieces: SpooledPiece[] = [];
  private file: Promise<FileHandle> | undefined;

  constructor(private readonly options: OutputOptions) {}

  get width(): number {
    return this.positions.size;
  }

  /** `expected` serves when there are no rows to tell. */
  columns(expected: readonly string[] = []): string[] {
    const found = this.rowCount === 0 ? expected : this.positions.keys();
    return [...new Set(this.options.columns ?? found)];
  }

  async add({ rowCount, bytes, columns }: Piece): Promise<void> {
    if (rowCount === 0) return;
    const positions = this.place(columns);
    const last = this.pieces.at(-1)?.positions;
    const shared = last && isDeepStrictEqual(last, positions) ? last : positions;
    this.pieces.push({ length: bytes.length, positions: shared });
    this.rowCount += rowCount;
    try {
      await (await (this.file ??= openNameless())).writeFile(bytes);
    } catch (error) {
      const { code, message } = OutputError.fromSystem(error, `a temporary file in ${tmpdir()}`);
      throw new OutputError(code, message, 'Set TMPDIR to a folder with room for all the rows.');
    }
  }

  /** The rows of a piece with their text left empty, for working out types. */
  outline({ bytes, columns }: Piece): Iterable<CellRow> {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return new CellDecoder(buffer, this.place(columns), true).rows();
  }

  /** All rows in order, a piece at a time. */
  async *read(): AsyncGenerator<Iterable<CellRow>> {
    const file = await this.file;
    let start = 0;
    for (const { length, positions } of this.pieces) {
      const bytes = Buffer.allocUnsafe(length);
      const result = await file?.read(bytes, 0, length, start);
      if (result?.bytesRead !== length) throw new Error('The temporary file lost rows.');
      start += length;
      yield new CellDecoder(bytes, positions).rows();
    }
  }

  async dispose(): Promise<void> {
    // A file that could not be opened has been reported by `add`.
    const file = await this.file?.catch(() => undefined);
    await file?.close();
  }

  private place(columns: readonly string[]): number[] {
    return columns.map((name) => {
      const position = this.positions.get(name) ?? this.positions.size;
      this.positions.set(name, position);
      return position;
    });
  }
}

/** A file without a name leaves nothing behind, however the process ends. */
async function openNameless(): Promise<FileHandle> {
  const name = path.join(tmpdir(), `drover-${randomUUID()}`);
  const file = await open(name, 'wx+', 0o600);
  await unlink(name);
  return file;
}
