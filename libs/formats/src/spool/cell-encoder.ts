import { RawForm, Rejection, type Row, SPAN_SIZE } from '@drover/engine';
import {
  type BoxedValue,
  describeValue,
  isBytes,
  toJson,
  type Value,
  writeJson,
} from '@drover/values';

import { ByteBuilder } from '../output/byte-builder';
import { ColumnLayout } from '../output/column-layout';
import type { OutputOptions, OutputWarner, Piece, RowEncoder } from '../output/output-format';
import { Tag } from './cells';

/** Encodes rows with their types, for a format that can be written only when all rows are known. */
export class CellEncoder implements RowEncoder {
  private readonly output = new ByteBuilder();
  private readonly layout: ColumnLayout;
  private readonly scratch = Buffer.alloc(8);
  private rowCount = 0;
  private firstWidth = 0;

  constructor(
    options: OutputOptions,
    private readonly warn: OutputWarner,
  ) {
    this.layout = new ColumnLayout(options, warn);
  }

  write(row: Row): Rejection | undefined {
    const plan = this.layout.planFor(row.shape);
    if (plan instanceof Rejection) return plan;
    if (this.rowCount++ === 0) this.firstWidth = plan.length;

    for (const slot of plan) {
      if (slot < 0) this.output.addByte(Tag.null);
      else if (row.cells[slot] === undefined) this.addRaw(row, slot);
      else this.addValue(row.valueIn(slot));
    }
    this.output.addByte(Tag.endOfRow);
    return undefined;
  }

  take(): Piece {
    const { rowCount, layout } = this;
    this.rowCount = 0;
    const isRagged = rowCount > 0 && this.firstWidth < layout.width;
    return { rowCount, bytes: this.output.take(), columns: layout.columns, isRagged };
  }

  private addRaw(row: Row, slot: number): void {
    const at = slot * SPAN_SIZE;
    if (row.spans[at] > RawForm.text) {
      this.addValue(row.valueIn(slot));
      return;
    }

    const start = row.spans[at + 1];
    const end = row.spans[at + 2];
    this.output.addByte(Tag.string);
    this.addInt(end - start);
    this.output.addBytes(row.chunk.bytes.subarray(start, end));
  }

  private addValue(value: Value): void {
    if (value === null) this.output.addByte(Tag.null);
    else if (typeof value === 'string') this.addText(Tag.string, value);
    else if (typeof value === 'boolean') this.output.addByte(value ? Tag.true : Tag.false);
    else if (typeof value === 'number') this.addNumbers(Tag.int, value);
    else if (typeof value === 'bigint') this.addLong(value);
    else if (isBytes(value)) this.addText(Tag.bytes, value.toString('base64'));
    else this.addBoxed(value);
  }

  private addBoxed(value: BoxedValue): void {
    switch (value.kind) {
      case 'short':
        this.addNumbers(Tag.int, value.value);
        break;
      case 'float':
      case 'double':
        this.addNumbers(Tag[value.kind], value.value);
        break;
      case 'bigint':
      case 'decimal':
        this.addText(Tag.decimal, value.toString());
        break;
      case 'date':
        this.addNumbers(Tag.date, value.epochDay);
        break;
      case 'time':
        this.addNumbers(Tag.time, value.nanoOfDay);
        break;
      case 'datetime':
        this.addNumbers(Tag.datetime, value.epochDay, value.nanoOfDay);
        break;
      case 'timestamp':
        this.addNumbers(Tag.timestamp, value.epochSecond, value.nano, value.offsetSeconds);
        this.addSized(value.zone.id);
        break;
      case 'char':
      case 'opaque':
        this.addText(Tag.string, value.toString());
        break;
      default:
        this.addText(Tag.json, writeJson(toJson(value)));
    }
  }

  private addText(tag: number, text: string): void {
    if (!text.isWellFormed()) {
      this.warn(
        'broken-character',
        `The text ${describeValue(text)} has half of a character, which was written as U+FFFD.`,
      );
    }
    this.output.addByte(tag);
    this.addSized(text);
  }

  private addSized(text: string): void {
    this.addInt(Buffer.byteLength(text));
    this.output.addText(text);
  }

  private addNumbers(tag: number, ...numbers: number[]): void {
    this.output.addByte(tag);
    for (const number of numbers) this.addScratch(this.scratch.writeDoubleLE(number));
  }

  private addLong(value: bigint): void {
    this.output.addByte(Tag.long);
    this.addScratch(this.scratch.writeBigInt64LE(value));
  }

  private addInt(value: number): void {
    this.addScratch(this.scratch.writeInt32LE(value));
  }

  private addScratch(length: number): void {
    for (let index = 0; index < length; index++) this.output.addByte(this.scratch[index]);
  }
}
