import type { ByteSource } from '@drover/formats/input/byte-source';

/** Where a blob's bytes are. Each chunk but the last has `chunkSize` of them. */
export interface BlobLocation {
  readonly id: string;
  readonly size: number;
  readonly chunkSize: number;
}

export type ChunkReader = (blobId: string, position: number) => Promise<Buffer>;

/** A blob as a file. It fetches a chunk only when the reader asks for its bytes. */
export function sourceOfBlob(
  blob: BlobLocation,
  readChunk: ChunkReader,
  name?: string,
): ByteSource {
  const { id, size, chunkSize } = blob;

  async function* chunksBetween(start: number, end: number): AsyncGenerator<Buffer> {
    for (let position = Math.floor(start / chunkSize); position * chunkSize < end; position++) {
      const offset = position * chunkSize;
      yield (await readChunk(id, position)).subarray(Math.max(0, start - offset), end - offset);
    }
  }

  return {
    name,
    size,
    read: () => chunksBetween(0, size),
    async slice(start, end) {
      const pieces: Buffer[] = [];
      for await (const piece of chunksBetween(start, Math.min(end, size))) pieces.push(piece);
      return Buffer.concat(pieces);
    },
  };
}
