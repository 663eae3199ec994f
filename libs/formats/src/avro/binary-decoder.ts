import { isUtf8 } from 'node:buffer';

import {
  Double,
  fitsInt,
  Float,
  List,
  MapValue,
  RecordValue,
  type Value,
  ValueError,
} from '@drover/values';

import type { AvroType } from './schema';

const MOST_LEVELS = 200;
const LONGEST_VARINT = 10;
/** Nulls take no bytes, so a few bytes could otherwise ask for endless values. */
const [FREE_VALUES, VALUES_PER_BYTE] = [1_000_000, 16];

export function malformedAvro(problem: string): ValueError {
  return new ValueError(`It is not readable Avro: ${problem}.`, { code: 'malformed-avro' });
}

/** Reads values in Avro's binary encoding, one after another. */
export class BinaryDecoder {
  private position = 0;
  private valuesLeft: number;

  constructor(private readonly bytes: Buffer) {
    this.valuesLeft = FREE_VALUES + VALUES_PER_BYTE * bytes.length;
  }

  get isAtEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  read(type: AvroType, level = 0): Value {
    if (level > MOST_LEVELS) throw malformedAvro(`nesting goes past ${MOST_LEVELS} levels`);
    if (--this.valuesLeft < 0) throw malformedAvro('it has far more values than bytes');

    switch (type.kind) {
      case 'null':
        return null;
      case 'boolean':
        return this.choose([false, true], this.bytes[this.advance(1)]);
      case 'int':
        return this.readInt();
      case 'long':
        return this.readLong();
      case 'float':
        return new Float(this.bytes.readFloatLE(this.advance(4)));
      case 'double':
        return new Double(this.bytes.readDoubleLE(this.advance(8)));
      case 'bytes':
        return this.readBytes();
      case 'fixed':
        return this.readBytes(type.size);
      case 'string':
        return this.readString();
      case 'enum':
        return this.choose(type.symbols, this.readInt());
      case 'union':
        return this.read(this.choose(type.branches, this.readInt()), level + 1);
      case 'array':
        return new List(this.readItems(() => this.read(type.items, level + 1)));
      case 'map':
        return new MapValue(
          this.readItems(() => [this.readString(), this.read(type.items, level + 1)]),
        );
      case 'record':
        return new RecordValue(
          type.fields.map((field) => [field.name, this.read(field.type, level + 1)]),
        );
    }
  }

  readInt(): number {
    let zigzag = 0;
    for (let weight = 1; weight < 2 ** 35; weight *= 0x80) {
      const byte = this.bytes[this.advance(1)];
      zigzag += (byte & 0x7f) * weight;
      if (byte >= 0x80) continue;
      const value = zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
      if (fitsInt(value)) return value;
      break;
    }
    throw malformedAvro('a number is too large');
  }

  /** Reads `length` bytes, which by default is the number that comes first. */
  readBytes(length = this.readInt()): Buffer {
    const start = this.advance(length);
    return this.bytes.subarray(start, start + length);
  }

  readString(): string {
    const bytes = this.readBytes();
    const text = bytes.toString();
    if (text.includes('\ufffd') && !isUtf8(bytes)) throw malformedAvro('a string is not UTF-8');
    return text;
  }

  /** The items of an array or a map, which come in blocks. */
  readItems<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let count = this.readInt(); count !== 0; count = this.readInt()) {
      // A negative count is followed by the block's size in bytes, for readers that skip it.
      if (count < 0) this.readLong();
      for (let left = Math.abs(count); left > 0; left--) items.push(readItem());
    }
    return items;
  }

  private readLong(): bigint {
    let zigzag = 0n;
    for (let index = 0; index < LONGEST_VARINT; index++) {
      const byte = this.bytes[this.advance(1)];
      zigzag |= BigInt(byte & 0x7f) << BigInt(7 * index);
      if (byte < 0x80 && zigzag >> 64n === 0n) return (zigzag >> 1n) ^ -(zigzag & 1n);
    }
    throw malformedAvro('a number is too large');
  }

  private choose<Choice>(choices: readonly Choice[], index: number): Choice {
    if (index >= 0 && index < choices.length) return choices[index];
    throw malformedAvro('a value does not fit the schema');
  }

  /** Moves past some bytes, and gives the position of the first. */
  private advance(length: number): number {
    const start = this.position;
    if (length < 0) throw malformedAvro('a length is negative');
    if (start + length > this.bytes.length) throw malformedAvro('it is cut short');
    this.position += length;
    return start;
  }
}

/** Every value in bytes that hold one or more, with no container round them. */
export function decodeBinary(bytes: Buffer, type: AvroType): Value[] {
  const decoder = new BinaryDecoder(bytes);
  const values: Value[] = [];
  do values.push(decoder.read(type));
  while (!decoder.isAtEnd);
  return values;
}
