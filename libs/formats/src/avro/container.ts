import { crc32, inflateRawSync } from 'node:zlib';

import { lazyModule, type Value } from '@drover/values';

import { MAX_DOCUMENT_BYTES, MEBIBYTE } from '../limits';
import { BinaryDecoder, malformedAvro } from './binary-decoder';
import { type AvroType, parseAvroSchema } from './schema';

const snappy = lazyModule<{ uncompress(packed: Buffer, maxLength: number): Buffer }>('snappyjs');

const MAGIC = Buffer.from('Obj\x01');
const SYNC_MARKER_BYTES = 16;
const CHECKSUM_BYTES = 4;

type Codec = (packed: Buffer) => Buffer;

const CODECS = new Map<string, Codec>([
  ['null', (packed) => packed],
  ['deflate', (packed) => inflateRawSync(packed, { maxOutputLength: MAX_DOCUMENT_BYTES })],
  ['snappy', unpackSnappy],
]);

interface Block {
  readonly count: number;
  readonly packed: Buffer;
}

export interface AvroContainer {
  readonly type: AvroType;
  readonly count: number;
  /** Decodes one block at a time, and throws a `ValueError` on reaching a damaged one. */
  values(): Generator<Value>;
}

/** Checks the frames of all blocks at once, so a file that is cut short gives no values at all. */
export function readContainer(bytes: Buffer): AvroContainer {
  if (!MAGIC.equals(bytes.subarray(0, MAGIC.length))) {
    throw malformedAvro('it does not start as a container file does');
  }
  const file = new BinaryDecoder(bytes.subarray(MAGIC.length));
  const metadata = new Map(file.readItems(() => [file.readString(), file.readBytes()] as const));
  const type = parseAvroSchema(metadata.get('avro.schema')?.toString() ?? '{}');
  const codec = codecNamed(metadata.get('avro.codec')?.toString() ?? 'null');
  const blocks = readBlocks(file);

  return {
    type,
    count: blocks.reduce((sum, block) => sum + block.count, 0),
    *values() {
      for (const { count, packed } of blocks) {
        const block = new BinaryDecoder(unpack(packed, codec));
        for (let left = count; left > 0; left--) yield block.read(type);
        if (!block.isAtEnd) throw malformedAvro('a block holds more than its records');
      }
    },
  };
}

function readBlocks(file: BinaryDecoder): Block[] {
  const marker = file.readBytes(SYNC_MARKER_BYTES);
  const blocks: Block[] = [];
  while (!file.isAtEnd) {
    const block = { count: file.readInt(), packed: file.readBytes() };
    const isFramed = block.count >= 0 && marker.equals(file.readBytes(SYNC_MARKER_BYTES));
    if (!isFramed) throw malformedAvro('a block is damaged');
    blocks.push(block);
  }
  return blocks;
}

function codecNamed(name: string): Codec {
  const codec = CODECS.get(name);
  if (codec) return codec;
  throw malformedAvro(`its codec is ${name}, not one of ${[...CODECS.keys()].join(', ')}`);
}

function unpack(packed: Buffer, codec: Codec): Buffer {
  try {
    return codec(packed);
  } catch {
    const limit = `${MAX_DOCUMENT_BYTES / MEBIBYTE} MiB`;
    throw malformedAvro(`a block is damaged, or unpacks to more than ${limit}`);
  }
}

function unpackSnappy(packed: Buffer): Buffer {
  const end = packed.length - CHECKSUM_BYTES;
  const bytes = Buffer.from(snappy().uncompress(packed.subarray(0, end), MAX_DOCUMENT_BYTES));
  if (crc32(bytes) !== packed.readUInt32BE(end)) throw malformedAvro('a checksum is wrong');
  return bytes;
}
