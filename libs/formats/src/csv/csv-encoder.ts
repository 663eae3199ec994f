import { RawForm, Rejection, type Row, SPAN_SIZE } from '@drover/engine';
import { storedTextOf, type Value } from '@drover/values';

import { ByteBuilder, type ByteSet, byteSet } from '../output/byte-builder';
import { ColumnLayout, type SlotPlan } from '../output/column-layout';
import type { OutputOptions, OutputWarner, Piece, RowEncoder } from '../output/output-format';
import { FORMULA, writeRecords } from './write-records';

const QUOTE = 0x22;
const COMMA = 0x2c;
const SPACE = 0x20;
const LF = 0x0a;
const QUOTES = byteSet([QUOTE]);
const { plainText: PLAIN, long: LONG } = RawForm;

/** The fast CSV writer: it copies unread cells as bytes, and quotes as Papa Parse does. */
export class CsvEncoder implements RowEncoder {
  private readonly output = new ByteBuilder();
  private readonly layout: ColumnLayout;
  private readonly delimiterByte: number;
  private readonly needsQuotes: RegExp;
  private readonly quotedBytes: ByteSet;
  private readonly guardsFormulas: boolean;
  private readonly copiesRuns: boolean;
  private rowCount = 0;
  private firstWidth = 0;

  constructor(
    private readonly delimiter: ',' | '\t',
    options: OutputOptions,
    warn: OutputWarner,
  ) {
    this.layout = new ColumnLayout(options, warn);
    this.delimiterByte = delimiter.charCodeAt(0);
    this.needsQuotes = new RegExp(`["\\r\\n${delimiter}]|^ | $`);
    this.quotedBytes = byteSet(Buffer.from(`"\r\n${delimiter}`));
    this.guardsFormulas = options.guardFormulas === true;
    this.copiesRuns = delimiter === ',' && !this.guardsFormulas;
  }

  write(row: Row): Rejection | undefined {
    const plan = this.layout.planFor(row.shape);
    if (plan instanceof Rejection) return plan;
    if (this.rowCount++ === 0) this.firstWidth = plan.length;

    const { output } = this;
    const rowStart = output.length;
    for (let position = 0; position < plan.length;) {
      if (position > 0) output.addByte(this.delimiterByte);
      const slot = plan[position];
      const cell = slot < 0 ? null : row.cells[slot];
      const copied = cell === undefined && this.copiesRuns ? this.copyRun(row, plan, position) : 0;
      if (cell !== undefined) this.writeValue(cell);
      else if (copied === 0) this.writeRaw(row, slot);
      position += copied || 1;
    }
    // Readers skip an empty line, so a lone empty cell is quoted.
    if (output.length === rowStart && plan.length === 1) output.addText('""');
    output.addByte(LF);
    return undefined;
  }

  take(): Piece {
    const { rowCount, layout } = this;
    this.rowCount = 0;
    const isRagged = rowCount > 0 && this.firstWidth < layout.width;
    return { rowCount, bytes: this.output.take(), columns: layout.columns, isRagged };
  }

  closeHeader(columns: readonly string[] = this.layout.columns): readonly string[] {
    this.layout.close(columns);
    return columns;
  }

  /**
   * Copies unread cells that need no quotes, from `first` on, in one go for as long as the input has
   * them side by side with a comma between. Returns how many it copied.
   */
  private copyRun({ cells, spans, chunk }: Row, plan: SlotPlan, first: number): number {
    const { bytes } = chunk;
    const runStart = spans[plan[first] * SPAN_SIZE + 1];
    let runEnd = runStart - 1;
    let position = first;
    for (; position < plan.length; position++) {
      const slot = plan[position];
      if (slot < 0 || cells[slot] !== undefined) break;
      const form = spans[slot * SPAN_SIZE];
      const start = spans[slot * SPAN_SIZE + 1];
      const end = spans[slot * SPAN_SIZE + 2];
      if ((form !== PLAIN && form !== LONG) || start !== runEnd + 1) break;
      if (position > first && bytes[runEnd] !== COMMA) break;
      if (start < end && (bytes[start] === SPACE || bytes[end - 1] === SPACE)) break;
      runEnd = end;
    }
    if (position > first) this.output.addSpan(chunk, runStart, runEnd);
    return position - first;
  }

  private writeRaw(row: Row, slot: number): void {
    const { spans, chunk } = row;
    const at = slot * SPAN_SIZE;
    const form = spans[at];
    const start = spans[at + 1];
    const end = spans[at + 2];
    if (start === end) return;

    const isPadded = chunk.bytes[start] === SPACE || chunk.bytes[end - 1] === SPACE;
    if (form > LONG || this.guardsFormulas) {
      this.writeValue(row.valueIn(slot));
    } else if (isPadded || !this.output.tryAddSpan(chunk, start, end, this.quotedBytes)) {
      this.writeQuotedRaw(row, slot, form === RawForm.doubledQuotes);
    }
  }

  private writeQuotedRaw(row: Row, slot: number, isDoubled: boolean): void {
    const { output } = this;
    const start = row.spans[slot * SPAN_SIZE + 1];
    const end = row.spans[slot * SPAN_SIZE + 2];
    output.addByte(QUOTE);
    if (isDoubled) {
      output.addSpan(row.chunk, start, end);
    } else if (!output.tryAddSpan(row.chunk, start, end, QUOTES)) {
      output.addText(row.chunk.decode(start, end).replaceAll('"', '""'));
    }
    output.addByte(QUOTE);
  }

  private writeValue(value: Value): void {
    if (typeof value === 'string') this.writeText(value);
    else if (isSmallInteger(value)) this.output.addDigits(Number(value) | 0);
    else if (value !== null) this.writeText(storedTextOf(value));
  }

  private writeText(text: string): void {
    const { output } = this;
    const start = output.length;
    if (this.guardsFormulas && FORMULA.test(text)) {
      output.addText(writeRecords([[text]], this.delimiter, true).slice(0, -1));
    } else if (!output.tryAddText(text, this.quotedBytes) || output.isPaddedFrom(start)) {
      output.length = start;
      output.addText(this.needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    }
  }
}

function isSmallInteger(value: Value): value is number | bigint {
  if (typeof value === 'number') return value >= 0;
  return typeof value === 'bigint' && BigInt.asUintN(31, value) === value;
}
