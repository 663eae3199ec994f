import { Row } from '@drover/engine';
import { BinaryDecoder, malformedAvro } from '@drover/formats/avro/binary-decoder';
import { readContainer } from '@drover/formats/avro/container';
import type { RowBatch } from '@drover/formats/input/batch';
import { ByteStream } from '@drover/formats/input/byte-stream';
import { fileKindOf } from '@drover/formats/input/file-kind';
import { MAX_DOCUMENT_BYTES, MEBIBYTE } from '@drover/formats/limits';
import type { RecordValue } from '@drover/values';

import { StageError } from '../../contract/stage-error';
import { explainError } from '../../explain-error';
import { parseSchema } from '../../schema/parse-schema';
import type { Schema } from '../../schema/schema';
import { logicalReader } from './avro-values';
import { fitting } from './read-typed';
import type { FileRequest, SourceFormat } from './source-format';

const MAGIC_BYTES = 4;
const SYNC_MARKER_BYTES = 16;
const LONGEST_HEADER = 4 * MEBIBYTE;
/** A block starts with two numbers: how many records it has, and how many bytes. */
const LONGEST_BLOCK_START = 20;
const RECORDS_PER_BATCH = 1000;

interface Header {
  readonly bytes: Buffer;
  readonly schema: Schema;
}

export const avro: SourceFormat = {
  async inferSchema({ file }) {
    const stream = new ByteStream(file.read());
    return (await readHeader(stream).finally(() => stream.close())).schema;
  },
  open: (request) => Promise.resolve({ input: {}, skipped: 0, batches: readBatches(request) }),
  decoder: (_settings, schema, context) => fitting(schema, context),
};

/** It holds one block at a time, which is read as a container of its own. */
async function* readBatches({ file }: FileRequest): AsyncGenerator<RowBatch> {
  const stream = new ByteStream(file.read());
  let line = 0;
  try {
    const { bytes, schema } = await readHeader(stream);
    const toLogical = logicalReader({ kind: 'record', ...schema, isNullable: false });
    let rows: Row[] = [];
    for (let block = await readBlock(stream); block; block = await readBlock(stream)) {
      for (const value of readContainer(Buffer.concat([bytes, block])).values()) {
        rows.push(Row.of((toLogical(value) as RecordValue).fields, ++line));
        if (rows.length < RECORDS_PER_BATCH) continue;
        yield { kind: 'rows', rows };
        rows = [];
      }
    }
    yield { kind: 'rows', rows };
  } catch (error) {
    const { message, hint } = explainError(error);
    throw new StageError(message, { file: file.name, line: line + 1 }, { hint });
  } finally {
    stream.close();
  }
}

async function readHeader(stream: ByteStream): Promise<Header> {
  const { bytes } = await stream.peek(LONGEST_HEADER);
  if (fileKindOf(bytes) !== 'avro')
    throw malformedAvro('it does not start as a container file does');
  const decoder = new BinaryDecoder(bytes.subarray(MAGIC_BYTES));
  const metadata = new Map(
    decoder.readItems(() => [decoder.readString(), decoder.readBytes()] as const),
  );
  const length = endOf(decoder.readBytes(SYNC_MARKER_BYTES), bytes);
  const header = {
    bytes: Buffer.from(bytes.subarray(0, length)),
    schema: parseSchema(String(metadata.get('avro.schema'))),
  };
  stream.skip(length);
  return header;
}

async function readBlock(stream: ByteStream): Promise<Buffer | undefined> {
  const { bytes: start } = await stream.peek(LONGEST_BLOCK_START);
  if (start.length === 0) return undefined;
  const decoder = new BinaryDecoder(start);
  decoder.readInt();
  const size = decoder.readInt();
  if (size < 0 || size > MAX_DOCUMENT_BYTES) throw malformedAvro('a block is damaged');

  const { bytes } = await stream.peek(
    endOf(decoder.readBytes(0), start) + size + SYNC_MARKER_BYTES,
  );
  stream.skip(bytes.length);
  return bytes;
}

/** Where a part ends within the bytes that it is a view of. */
function endOf(part: Buffer, whole: Buffer): number {
  return part.byteOffset + part.length - whole.byteOffset;
}
