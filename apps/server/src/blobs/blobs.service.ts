import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';

import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, In } from 'typeorm';

import { ApiError } from '../http/api-error';
import { BlobChunk, StoredBlob } from './blob.entity';
import { type BlobLocation, sourceOfBlob } from './blob-source';
import { BlobSweeper } from './blob-sweeper.service';

/** About a thousand ordinary rows, so that a sample costs one or two reads. */
const CHUNK_SIZE = 256 * 1024;
/** Each insert waits for the disk, so several chunks share one. */
const CHUNKS_PER_INSERT = 16;

/** Keeps files in PostgreSQL, in chunks, so that none is ever whole in memory. */
@Injectable()
export class BlobsService {
  constructor(
    private readonly database: DataSource,
    private readonly sweeper: BlobSweeper,
  ) {}

  /**
   * Stores the bytes, and then lets `attach` give them to a workspace. If either fails, nothing is
   * left. No transaction stays open meanwhile, so a slow client holds no connection.
   */
  async store<Result>(
    pieces: AsyncIterable<Buffer>,
    attach: (blob: BlobLocation) => Promise<Result>,
  ): Promise<Result> {
    const id = randomUUID();
    const release = this.sweeper.hold(id);
    try {
      await this.database.manager.insert(StoredBlob, { id });
      return await attach({ id, size: await this.insertChunks(id, pieces), chunkSize: CHUNK_SIZE });
    } catch (error) {
      // If the database is what failed, the sweep will do this.
      await this.remove([id]).catch(() => undefined);
      throw error;
    } finally {
      release();
    }
  }

  async readChunk(blobId: string, position: number): Promise<Buffer> {
    const chunk = await this.database.manager.findOneBy(BlobChunk, { blobId, position });
    if (!chunk) throw ApiError.notFound('The workspace was deleted while it was being read.');
    return chunk.bytes;
  }

  stream(blob: BlobLocation): Readable {
    const source = sourceOfBlob(blob, (id, position) => this.readChunk(id, position));
    return Readable.from(source.read(), { objectMode: false }).once(
      'close',
      this.sweeper.hold(blob.id),
    );
  }

  async remove(
    ids: readonly string[],
    manager: EntityManager = this.database.manager,
  ): Promise<void> {
    await manager.delete(StoredBlob, { id: In(ids) });
  }

  private async insertChunks(blobId: string, pieces: AsyncIterable<Buffer>): Promise<number> {
    let size = 0;
    for await (const block of inBlocks(pieces, CHUNK_SIZE * CHUNKS_PER_INSERT)) {
      const chunks = Array.from({ length: Math.ceil(block.length / CHUNK_SIZE) }, (_, index) => ({
        blobId,
        position: size / CHUNK_SIZE + index,
        bytes: block.subarray(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE),
      }));
      await this.database.manager.insert(BlobChunk, chunks);
      size += block.length;
    }
    return size;
  }
}

/** Each block but the last has exactly `size` bytes. */
async function* inBlocks(pieces: AsyncIterable<Buffer>, size: number): AsyncGenerator<Buffer> {
  let gathered: Buffer[] = [];
  let length = 0;
  for await (const piece of pieces) {
    gathered.push(piece);
    for (length += piece.length; length >= size; length -= size) {
      const joined = Buffer.concat(gathered);
      gathered = [joined.subarray(size)];
      yield joined.subarray(0, size);
    }
  }
  if (length > 0) yield Buffer.concat(gathered);
}
