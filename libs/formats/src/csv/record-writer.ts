import { RawForm, type Row, SPAN_SIZE } from '@drover/engine';
import { storedTextOf, type Value } from '@drover/values';

import type { ByteBuilder } from '../output/byte-builder';
import type { SlotPlan } from '../output/column-layout';
import { MOST_BYTES_PER_UNIT, putDigits, putText } from '../output/put-text';
import { DECLINED, type ScannerMemory } from '../scan/scanner-memory';

const { text: TEXT, long: LONG } = RawForm;
const WORD_BYTES = Int32Array.BYTES_PER_ELEMENT;
/** Records are moved out of the scanners' memory while they are still in the cache. */
const FLUSH_BYTES = 16 * 1024;
const LONGEST_DIGITS = 10;

/** How a writer spells cells. */
export interface CellSpelling {
  /** Whether empty text is `""`, so that a bare empty field is always null. */
  readonly quotesEmptyText: boolean;
  readonly textOf: (value: NonNullable<Value>) => string;
}

const FOR_FILES: CellSpelling = { quotesEmptyText: false, textOf: storedTextOf };

/** The memory is the thread's, so a writer that finds another's records there moves them out first. */
let lastWriter: RecordWriter | undefined;

/** The fast CSV writer: it copies unread cells as bytes, and quotes as Papa Parse does. */
export class RecordWriter {
  private readonly cellsWord: number;
  private readonly mostCells: number;
  private readonly textsStart: number;
  private readonly textsEnd: number;
  private readonly outputStart: number;
  private outputEnd: number;
  private plan: SlotPlan | undefined = undefined;

  constructor(
    private readonly memory: ScannerMemory,
    private readonly delimiter: number,
    private readonly output: ByteBuilder,
    private readonly spelling = FOR_FILES,
  ) {
    const { CELLS, MOST_CELLS, TEXTS, TEXTS_END, OUTPUT } = memory.compiled;
    this.cellsWord = CELLS.value / WORD_BYTES;
    this.mostCells = MOST_CELLS.value;
    this.textsStart = TEXTS.value;
    this.textsEnd = TEXTS_END.value;
    this.outputStart = this.outputEnd = OUTPUT.value;
  }

  /** Returns false, and writes nothing, for a row that is too large for the scanners' memory. */
  write(row: Row, plan: SlotPlan): boolean {
    if (lastWriter !== this || plan !== this.plan) {
      if (!this.usePlan(plan)) return false;
    }
    if (row.spans.length > this.mostCells * SPAN_SIZE || row.cells.length > this.mostCells)
      return false;
    return (
      this.placeCells(row, plan) && (this.tryWrite(row, plan) || this.writeElsewhere(row, plan))
    );
  }

  /** Moves the records that are waiting into the output. */
  flush(): void {
    this.output.addBytes(this.memory.bytes.subarray(this.outputStart, this.outputEnd));
    this.outputEnd = this.outputStart;
  }

  private usePlan(plan: SlotPlan): boolean {
    if (plan.length === 0 || plan.length > this.mostCells) return false;
    if (lastWriter !== this) lastWriter?.flush();
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it records who has the memory
    lastWriter = this;
    this.memory.words.set(plan, this.memory.compiled.SLOTS.value / WORD_BYTES);
    this.plan = plan;
    return true;
  }

  /** Copies the row's spans, and gives each cell that is not bytes of the input a span of its own. */
  private placeCells(row: Row, plan: SlotPlan): boolean {
    const { bytes, words } = this.memory;
    const { cells, spans } = row;
    words.set(spans, this.cellsWord);

    let start = this.textsStart;
    for (let position = 0; position < plan.length; position++) {
      const slot = plan[position];
      if (slot < 0) continue;
      const cell = cells[slot];
      if (cell === undefined && spans[slot * SPAN_SIZE] <= LONG) continue;

      const value = cell === undefined ? row.valueIn(slot) : cell;
      const end = putValue(bytes, start, this.textsEnd, value, this.spelling);
      if (end === DECLINED) return false;
      const word = this.cellsWord + slot * SPAN_SIZE;
      words[word] = value === null ? LONG : TEXT;
      // A negative start is an address in the scanners' memory, not a place in the chunk.
      words[word + 1] = -start;
      words[word + 2] = -start + (end - start);
      start = end;
    }
    return true;
  }

  private tryWrite(row: Row, plan: SlotPlan): boolean {
    const { memory } = this;
    const windowEnd = memory.source === row.chunk.bytes ? memory.windowEnd : -1;
    const end = memory.compiled.writeRecord(
      this.outputEnd,
      plan.length,
      memory.windowStart,
      windowEnd,
      this.delimiter,
      this.spelling.quotesEmptyText,
    );
    if (end === DECLINED) return false;
    this.outputEnd = end;
    if (end - this.outputStart > FLUSH_BYTES) this.flush();
    return true;
  }

  /** The window is where the last scanner left it, and none may have read this row. */
  private writeElsewhere(row: Row, plan: SlotPlan): boolean {
    const { cells, spans } = row;
    const unread = plan.filter((slot) => slot >= 0 && cells[slot] === undefined);
    const start = unread.reduce(
      (least, slot) => Math.min(least, spans[slot * SPAN_SIZE + 1]),
      Infinity,
    );
    const end = unread.reduce((most, slot) => Math.max(most, spans[slot * SPAN_SIZE + 2]), 0);
    return (
      start <= end &&
      this.memory.moveWindow(row.chunk.bytes, start, end) &&
      this.tryWrite(row, plan)
    );
  }
}

function putValue(
  bytes: Buffer,
  start: number,
  limit: number,
  value: Value,
  spelling: CellSpelling,
): number {
  if (value === null) return start;
  if (isSmallInteger(value) && start + LONGEST_DIGITS <= limit)
    return putDigits(bytes, start, Number(value) | 0);

  const text = typeof value === 'string' ? value : spelling.textOf(value);
  return start + text.length * MOST_BYTES_PER_UNIT <= limit
    ? putText(bytes, start, text)
    : DECLINED;
}

function isSmallInteger(value: Value): value is number | bigint {
  if (typeof value === 'number') return value >= 0;
  return typeof value === 'bigint' && BigInt.asUintN(31, value) === value;
}
