import { lazyModule } from '@drover/values';

import { MAX_DOCUMENT_BYTES } from '../limits';
import type { Batch } from './batch';
import { type ByteSource, sourceOfBytes } from './byte-source';
import { ByteStream } from './byte-stream';
import { decodeText } from './decode-text';
import { fileKindOf, SIGNATURE_LENGTH } from './file-kind';
import { gunzip } from './gunzip';
import { InputError } from './input-error';
import {
  type InputOptions,
  type NoteTaker,
  type OpenedInput,
  readingInForce,
} from './input-options';
import { oneRow, openText } from './open-text';

const parquet = lazyModule<typeof import('../parquet/read-parquet')>(
  '../parquet/read-parquet',
  __filename,
);

/**
 * The one way in which a file becomes rows, for uploads and for the command alike. Guesses are told
 * to `note`, and what cannot be read is an `InputError` that names the file.
 */
export async function openInput(
  source: ByteSource,
  options: InputOptions,
  note: NoteTaker,
): Promise<OpenedInput> {
  const stream = new ByteStream(source.read(), source.isLive);
  try {
    const { input, skipped, batches } = await openStream(stream, source, options, note);
    const named = { ...input, name: source.name };
    return { input: named, skipped, batches: closing(batches, stream, source) };
  } catch (error) {
    stream.close();
    throw withFileName(error, source);
  }
}

/** The bytes of a file, unpacked if they are gzip. */
export async function unpack(stream: ByteStream): Promise<ByteStream> {
  const { bytes } = await stream.peek(SIGNATURE_LENGTH);
  return fileKindOf(bytes) === 'gzip' ? new ByteStream(gunzip(stream), stream.isLive) : stream;
}

async function openStream(
  packed: ByteStream,
  source: ByteSource,
  options: InputOptions,
  note: NoteTaker,
): Promise<OpenedInput> {
  const reading = readingInForce(options);
  const wantsBytes = !reading && options.cut.by === 'nothing' && options.cut.as === 'bytes';
  const stream = wantsBytes ? packed : await unpack(packed);

  const { bytes } = await stream.peek(SIGNATURE_LENGTH);
  // A first step that parses `body` then means a column of the file.
  if (fileKindOf(bytes) === 'parquet') {
    const canSeek = stream === packed && source.slice !== undefined;
    const file = canSeek ? source : sourceOfBytes(await stream.readAll(MAX_DOCUMENT_BYTES));
    return {
      input: { isTyped: true },
      skipped: 0,
      batches: parquet().readParquet(file, options.limit, note),
    };
  }
  if (options.cut.by === 'content' && options.cut.mustBe && fileKindOf(bytes) !== 'parquet') {
    throw new InputError('not-parquet', 'It is not a Parquet file.', 'Leave out --input-format.');
  }
  if (wantsBytes || reading?.unit === 'binary-document') {
    return oneRow(await stream.readAll(MAX_DOCUMENT_BYTES), options);
  }
  return openText(await decodeText(stream, options, note), options, note);
}

async function* closing(
  batches: OpenedInput['batches'],
  stream: ByteStream,
  source: ByteSource,
): AsyncGenerator<Batch> {
  try {
    yield* batches;
  } catch (error) {
    throw withFileName(error, source);
  } finally {
    stream.close();
  }
}

function withFileName(error: unknown, { name }: ByteSource): unknown {
  return error instanceof InputError ? error.at({ file: name }) : error;
}
