import { MEBIBYTE } from '../limits';
import { type LineScanner, NEEDS_MORE } from '../text/line-scanner';
import type { SpanBatch } from './batch';
import type { ByteStream } from './byte-stream';
import { InputError } from './input-error';
import { joinPieces } from './piece-pool';
import { RowBounds } from './row-bounds';
import { cutSimpleLines } from './simple-lines';

/** A run of empty lines is held back in case it ends the file, but only up to this many. */
const MOST_HELD_EMPTY_LINES = 100_000;

/** V8 maps fresh pages for every string much longer than this, which costs more than the scan. */
const WINDOW_BYTES = 32 * 1024;

/** Where rows end in a text, and which of them are no rows at all. */
export interface Cutting {
  /** `characters` has one character for each byte of UTF-8. */
  scan(characters: string, isFinal: boolean): LineScanner;
  /** Without this, empty lines are rows, except at the end of the file. */
  isBlank?(characters: string, start: number, end: number): boolean;
  readonly maxRowBytes: number;
  /** Given when the fast cut applies: the delimiter's byte, or `NO_DELIMITER`. */
  readonly simpleDelimiter?: number;
}

export interface CutOptions {
  readonly column: string;
  readonly firstLine: number;
  /** How many bytes of the text lie before the stream. */
  readonly firstOffset?: number;
  /** Reading stops after this many rows. */
  readonly limit: number;
}

/** Cuts UTF-8 into batches of whole rows. Where the pieces of the stream end changes no row. */
export async function* cutBatches(
  stream: ByteStream,
  cutting: Cutting,
  options: CutOptions,
): AsyncGenerator<SpanBatch> {
  const cutter = new Cutter(cutting, options);
  try {
    while (cutter.wantsRows) {
      let piece: Buffer | undefined;
      try {
        piece = await stream.next();
      } catch (error) {
        yield cutter.cut(false);
        if (cutter.isFull()) return;
        throw error instanceof InputError ? error.at({ line: cutter.lastLine() }) : error;
      }
      if (piece && !cutter.add(piece)) continue;
      yield cutter.cut(!piece);
    }
  } finally {
    stream.close();
  }
}

class Cutter {
  private pieces: Buffer[] = [];
  private length = 0;
  private lengthWorthCutting = 0;
  private line: number;
  private rowsLeft: number;
  private offset: number;
  /** Where each starts in the bytes that are being cut. */
  private readonly heldEmptyLines: number[] = [];
  private isAtEnd = false;

  constructor(
    private readonly cutting: Cutting,
    private readonly options: CutOptions,
  ) {
    this.line = options.firstLine;
    this.offset = options.firstOffset ?? 0;
    this.rowsLeft = options.limit;
  }

  get wantsRows(): boolean {
    return !this.isAtEnd && !this.isFull();
  }

  isFull(): boolean {
    return this.rowsLeft <= 0;
  }

  /** The line on which the bytes so far end. */
  lastLine(): number {
    const uncut = Buffer.concat(this.pieces).toString('latin1');
    return this.line + (uncut.match(/\r\n?|\n/g)?.length ?? 0);
  }

  /** Returns whether enough has come to try a cut. */
  add(piece: Buffer): boolean {
    this.pieces.push(piece);
    this.length += piece.length;
    return this.length > this.lengthWorthCutting;
  }

  cut(isFinal: boolean): SpanBatch {
    const bytes = joinPieces(this.pieces);
    const rows = new RowBounds(this.line);

    let start = 0;
    for (let size = WINDOW_BYTES, end = 0; end < bytes.length && !this.isFull();) {
      start = this.takeSimpleLines(bytes, start, rows);
      end = Math.min(bytes.length, start + size);
      const characters = bytes.toString('latin1', start, end);
      rows.offset = start;
      const taken = this.cutWindow(characters, isFinal && end === bytes.length, rows);
      start += taken;
      size = taken > 0 ? WINDOW_BYTES : size * 8;
    }

    // Empty lines that are still held are cut again with the next bytes, where their rows can point.
    const held = this.heldEmptyLines.splice(0);
    const taken = held.at(0) ?? start;
    this.line -= held.length;
    this.keep(bytes.subarray(taken));
    this.isAtEnd = isFinal;
    const skipped = rows.skipped + (isFinal ? held.length : 0);
    const { firstLine } = rows;
    const { offset } = this;
    this.offset += taken;
    return {
      kind: 'spans',
      column: this.options.column,
      bytes,
      bounds: rows.take(),
      firstLine,
      offset,
      skipped,
    };
  }

  /** Returns where the first line starts that needs a closer look. */
  private takeSimpleLines(bytes: Buffer, first: number, rows: RowBounds): number {
    const { simpleDelimiter } = this.cutting;
    let start = first;
    while (simpleDelimiter !== undefined && this.heldEmptyLines.length === 0) {
      const lines = cutSimpleLines(bytes, start, this.line - rows.firstLine, simpleDelimiter);
      if (!lines || lines.count === 0 || lines.count > this.rowsLeft) break;
      rows.addAll(lines.bounds);
      this.line += lines.count;
      this.rowsLeft -= lines.count;
      start = lines.nextStart;
    }
    return start;
  }

  /** Takes the whole rows at the start of a window, and returns how many bytes they have. */
  private cutWindow(characters: string, isFinal: boolean, rows: RowBounds): number {
    const scanner = this.cutting.scan(characters, isFinal);
    let start = 0;
    while (start < characters.length && this.rowsLeft > 0) {
      const end = scanner.findEnd(start);
      if (end === NEEDS_MORE) break;
      if (end - start > this.cutting.maxRowBytes) throw this.tooLong();
      this.takeRow(rows, characters, start, end);
      this.line += 1 + scanner.innerLines;
      start = scanner.nextStart(end);
    }
    return start;
  }

  private takeRow(rows: RowBounds, characters: string, start: number, end: number): void {
    const { cutting, heldEmptyLines: held } = this;
    if (cutting.isBlank?.(characters, start, end)) {
      rows.skipped++;
    } else if (start === end && held.length < MOST_HELD_EMPTY_LINES) {
      held.push(rows.offset + start);
    } else {
      for (let index = 0; index < held.length && this.rowsLeft-- > 0; index++) {
        const at = held[index] - rows.offset;
        rows.add(at, at, this.line - held.length + index);
      }
      if (held.length > 0) held.length = 0;
      if (this.rowsLeft-- > 0) rows.add(start, end, this.line);
    }
  }

  private keep(uncut: Buffer): void {
    const { maxRowBytes } = this.cutting;
    if (uncut.length > maxRowBytes && !this.isFull()) {
      // After a line break the scanner may still give up on an open quote, and end the row there.
      const mayYetEnd = uncut.includes('\n') || uncut.includes('\r');
      if (!mayYetEnd || uncut.length > 2 * maxRowBytes) throw this.tooLong();
    }
    this.pieces = [Buffer.from(uncut)];
    this.length = uncut.length;
    // A long row is scanned again only each time it doubles, which keeps the work linear.
    const doubled = Math.min(2 * uncut.length, Math.max(maxRowBytes, uncut.length) + MEBIBYTE);
    this.lengthWorthCutting = uncut.length > MEBIBYTE / 16 ? doubled : 0;
  }

  private tooLong(): InputError {
    const reason = `The record is longer than the limit of ${this.cutting.maxRowBytes / MEBIBYTE} MiB.`;
    const hint = 'Check that the file has line ends, and that it is the kind the recipe expects.';
    return new InputError('record-too-long', reason, hint, { line: this.line });
  }
}
