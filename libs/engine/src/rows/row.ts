import type { Value } from '@drover/values';

import { Chunk } from './chunk';
import { Column } from './column';
import { ByteSpan, decodeRawCell, RawForm } from './raw-cell';
import type { Reshape } from './reshape';
import { Shape } from './shape';

/** Each slot has three numbers in `spans`: its raw form, its start and its end. */
export const SPAN_SIZE = 3;

const NO_SPANS = new Int32Array(0);
const TEXT = RawForm.text;
const SCRATCH_SPAN = new ByteSpan();

/**
 * An ordered list of named cells. A reader reuses one row for all its input, so whoever keeps a row
 * past its step must `copy` it.
 *
 * A column is given as a `Column`, which is fast, or as a plain name when the data decides it.
 */
export class Row {
  shape = Shape.EMPTY;
  /** The line of the input on which the row starts, from 1. */
  line = 0;
  chunk = Chunk.EMPTY;
  /** By slot. `undefined` marks a cell that is still bytes in `chunk`, at its place in `spans`. */
  cells: (Value | undefined)[] = [];
  spans: Int32Array = NO_SPANS;

  static of(entries: Iterable<readonly [string, Value]>, line = 0): Row {
    const row = new Row();
    row.line = line;
    for (const [name, value] of entries) row.append(name, value);
    return row;
  }

  get width(): number {
    return this.shape.columns.length;
  }

  has(column: Column | string): boolean {
    return this.slotOf(column) >= 0;
  }

  /** The first match's value, or `undefined` when the row lacks the column. */
  get(column: Column | string): Value | undefined {
    const slot = this.slotOf(column);
    return slot < 0 ? undefined : this.valueIn(slot);
  }

  /** Whether the column is absent, null or empty text. It decodes no text to find out. */
  isNullOrEmpty(column: Column): boolean {
    if (this.findRawText(column, SCRATCH_SPAN)) return SCRATCH_SPAN.start === SCRATCH_SPAN.end;
    return (this.get(column) ?? '') === '';
  }

  /** Overwrites the first match, keeping its spelling, or appends when there is none. */
  set(column: Column | string, value: Value): void {
    const slot = this.slotOf(column);
    if (slot >= 0) this.cells[slot] = value;
    else this.append(column, value);
  }

  /** Adds a column at the end, even when the row has one of that name. */
  append(column: Column | string, value: Value): void {
    this.cells[this.shape.freeSlot] = value;
    this.shape = this.shape.append(typeof column === 'string' ? column : column.name);
  }

  reshape(change: Reshape): void {
    this.shape = change.applyTo(this.shape);
  }

  /** Every column in order, repeated names included. */
  entries(): [name: string, value: Value][] {
    return this.shape.columns.map(({ name, slot }) => [name, this.valueIn(slot)]);
  }

  copy(): Row {
    const copy = this.blank();
    copy.shape = this.shape;
    copy.chunk = this.chunk;
    copy.cells = this.cells.slice(0, this.shape.freeSlot);
    if (this.spans !== NO_SPANS) copy.spans = this.spans.slice(0, this.shape.freeSlot * SPAN_SIZE);
    return copy;
  }

  /** A row without columns that comes from the same line of input. */
  blank(): Row {
    const row = new Row();
    row.line = this.line;
    return row;
  }

  valueIn(slot: number): Value {
    const cell = this.cells[slot];
    return cell === undefined ? this.decode(slot) : cell;
  }

  /** If the column's text is still bytes in `chunk`, fills in where they are. For parsers. */
  findRawText(column: Column, span: ByteSpan): boolean {
    const slot = column.slotIn(this.shape);
    const at = slot * SPAN_SIZE;
    if (slot < 0 || this.cells[slot] !== undefined || this.spans[at] !== TEXT) return false;
    span.start = this.spans[at + 1];
    span.end = this.spans[at + 2];
    return true;
  }

  /**
   * Puts a cell of `chunk` in the slot that is `index` past the last column. Stage cells in order;
   * they join the row when `Reshape.appending` names them, so a parser can give up halfway.
   */
  stageRaw(index: number, form: RawForm, start: number, end: number): void {
    const slot = this.shape.freeSlot + index;
    const at = slot * SPAN_SIZE;
    if (at >= this.spans.length) this.growSpans(at + SPAN_SIZE);
    const { spans } = this;
    spans[at] = form;
    spans[at + 1] = start;
    spans[at + 2] = end;
    this.cells[slot] = undefined;
  }

  /** As `stageRaw`, for all cells at once: `SPAN_SIZE` numbers for each. */
  stageRawCells(spans: Int32Array): void {
    const first = this.shape.freeSlot;
    const at = first * SPAN_SIZE;
    if (at + spans.length > this.spans.length) this.growSpans(at + spans.length);
    this.spans.set(spans, at);
    const { cells } = this;
    const end = first + ((spans.length / SPAN_SIZE) | 0);
    for (let slot = first; slot < end; slot++) cells[slot] = undefined;
  }

  /** As `stageRaw`, for a value. */
  stage(index: number, value: Value): void {
    this.cells[this.shape.freeSlot + index] = value;
  }

  private slotOf(column: Column | string): number {
    return (typeof column === 'string' ? new Column(column) : column).slotIn(this.shape);
  }

  // The value is not kept: most cells are read once, and one that stays raw is faster to write.
  private decode(slot: number): Value {
    const { spans } = this;
    const at = slot * SPAN_SIZE;
    return decodeRawCell(this.chunk, spans[at], spans[at + 1], spans[at + 2]);
  }

  private growSpans(needed: number): void {
    const grown = new Int32Array(needed * 2);
    grown.set(this.spans);
    this.spans = grown;
  }
}
