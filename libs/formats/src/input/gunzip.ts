import { Readable } from 'node:stream';

import { lazyModule } from '@drover/values';

import { InputError } from './input-error';

const zlib = lazyModule<typeof import('node:zlib')>('node:zlib');

const PIECE_SIZE = 256 * 1024;

export async function* gunzip(packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const source = Readable.from(packed, { objectMode: false });
  const unpacker = zlib().createGunzip({ chunkSize: PIECE_SIZE });
  source.on('error', (error) => unpacker.destroy(error));
  try {
    yield* source.pipe(unpacker) as AsyncIterable<Buffer>;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (!code.startsWith('Z_')) throw error;
    const reason =
      code === 'Z_BUF_ERROR'
        ? 'The gzip data is truncated.'
        : `The gzip data is damaged: ${message}.`;
    throw new InputError('damaged-gzip', reason, 'Get a whole copy of the file.');
  } finally {
    source.destroy();
  }
}
