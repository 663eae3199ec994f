import { randomBytes } from 'node:crypto';

import { ByteBuilder } from '@drover/formats/output/byte-builder';
import {
  BigInteger,
  type Decimal,
  describeValue,
  type Double,
  isBytes,
  type List,
  type LocalDate,
  type MapValue,
  type RecordValue,
  storedTextOf,
  type Value,
  ValueError,
} from '@drover/values';
import { numberToBytes, type Warn } from '@drover/values/convert';

import { isOfKind } from '../../schema/convert';
import { valueAt } from '../../schema/records';
import type { FieldType } from '../../schema/schema';
import { schemaJson } from '../../schema/schema-json';
import { storedUnits } from './avro-values';
import type { SinkFormat } from './sink-format';

const SYNC_MARKER_BYTES = 16;

/** A container file without compression, with a block for each piece. */
export const avro: SinkFormat = {
  encoder({ schema: { fields }, warn }) {
    const output = new AvroBuilder(warn);
    return {
      take: () => output.take(),
      write: (row) =>
        fields.forEach(({ type }, position) => output.addValue(valueAt(row, position), type)),
    };
  },
  assembler({ schema, warn }) {
    const marker = randomBytes(SYNC_MARKER_BYTES);
    const output = new AvroBuilder(warn);
    return {
      start() {
        output.addText('Obj\x01');
        output.addLong(1);
        output.addString('avro.schema');
        output.addString(JSON.stringify(schemaJson(schema)));
        output.addLong(0);
        output.addBytes(marker);
        return output.take();
      },
      add(bytes, records) {
        output.addLong(records);
        output.addSized(bytes);
        output.addBytes(marker);
        return [output.take()];
      },
    };
  },
};

/** Writes values of known types in Avro's binary encoding. */
class AvroBuilder extends ByteBuilder {
  private readonly scratch = Buffer.alloc(8);

  constructor(private readonly warn: Warn) {
    super();
  }

  /** A union's null comes last, as `schemaJson` writes it. */
  addValue(value: Value, type: FieldType): void {
    if (type.kind === 'null') return;
    const branches = type.kind === 'union' ? type.branches : undefined;
    if (value === null) {
      this.addLong(branches?.length ?? 1);
      return;
    }
    const index = branches ? branchOf(value, branches) : 0;
    if (branches || type.isNullable) this.addLong(index);
    this.addFilled(value, branches?.[index] ?? type);
  }

  addLong(value: number | bigint): void {
    let zigzag = BigInt(value) < 0n ? ~(BigInt(value) << 1n) : BigInt(value) << 1n;
    for (; zigzag >= 0x80n; zigzag >>= 7n) this.addByte(Number(zigzag & 0x7fn) | 0x80);
    this.addByte(Number(zigzag));
  }

  addString(text: string): void {
    this.addSized(Buffer.from(text));
  }

  addSized(bytes: Uint8Array): void {
    this.addLong(bytes.length);
    this.addBytes(bytes);
  }

  private addFilled(value: NonNullable<Value>, type: FieldType): void {
    const { scratch } = this;
    switch (type.kind) {
      case 'boolean':
        this.addByte(value ? 1 : 0);
        break;
      case 'int':
      case 'long':
        this.addLong(value as number | bigint);
        break;
      case 'float':
        this.addBytes(scratch.subarray(0, scratch.writeFloatLE((value as Double).value)));
        break;
      case 'double':
        this.addBytes(scratch.subarray(0, scratch.writeDoubleLE((value as Double).value)));
        break;
      case 'date':
        this.addLong((value as LocalDate).epochDay);
        break;
      case 'time-millis':
      case 'time-micros':
      case 'timestamp-millis':
      case 'timestamp-micros':
        this.addLong(storedUnits(value, type, this.warn));
        break;
      case 'decimal':
        this.addSized(
          numberToBytes(
            new BigInteger((value as Decimal).value.setScale(type.scale).unscaledValue()),
          ),
        );
        break;
      case 'enum':
        this.addLong(type.symbols.indexOf(value as string));
        break;
      case 'array':
        this.addBlock((value as List).items, (item) => this.addValue(item, type.items));
        break;
      case 'map':
        this.addBlock((value as MapValue).entries, ([key, item]) => {
          this.addString(storedTextOf(key ?? ''));
          this.addValue(item, type.values);
        });
        break;
      case 'record':
        (value as RecordValue).fields.forEach(([, item], position) =>
          this.addValue(item, type.fields[position].type),
        );
        break;
      default:
        this.addSized(
          type.kind === 'bytes' && isBytes(value) ? value : Buffer.from(storedTextOf(value)),
        );
    }
  }

  private addBlock<Item>(items: readonly Item[], addItem: (item: Item) => void): void {
    if (items.length > 0) this.addLong(items.length);
    for (const item of items) addItem(item);
    this.addLong(0);
  }
}

function branchOf(value: Value, branches: readonly FieldType[]): number {
  const index = branches.findIndex((branch) => isOfKind(value, branch));
  if (index >= 0) return index;
  throw new ValueError(`${describeValue(value)} is of no type that its union has.`);
}
