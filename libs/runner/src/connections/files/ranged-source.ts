import type { ByteSource } from '@drover/formats/input/byte-source';
import { InputError } from '@drover/formats/input/input-error';
import { MEBIBYTE } from '@drover/formats/limits';

const FIRST_PIECE = MEBIBYTE / 8;
const LARGEST_PIECE = 8 * MEBIBYTE;

/** A file that is fetched in growing pieces, so that a small sample costs one small read. */
export function rangedSource(
  name: string,
  size: number,
  readRange: (start: number, end: number) => Promise<Buffer>,
): ByteSource {
  async function slice(start: number, wantedEnd: number): Promise<Buffer> {
    const end = Math.min(wantedEnd, size);
    if (start >= end) return Buffer.alloc(0);
    const bytes = await readRange(start, end);
    if (bytes.length === end - start) return bytes;
    throw new InputError('changed-file', 'It changed while it was being read.', 'Try again.');
  }

  async function* read(): AsyncGenerator<Buffer> {
    let length = FIRST_PIECE;
    for (let start = 0; start < size; length = Math.min(2 * length, LARGEST_PIECE)) {
      yield await slice(start, start + length);
      start += length;
    }
  }

  return { name, size, slice, read };
}
