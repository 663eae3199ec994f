import { type ByteSpan, type Chunk, RawForm } from '@drover/engine';

import { ByteMarks } from '../scan/byte-marks';

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const PLUS = 0x2b;
const DOT = 0x2e;
const ZERO = 0x30;
const LOWER_E = 0x65;
const LOWER_CASE_BIT = 0x20;
const SPACE = 0x20;

/** What `peek` gives at the end of the span. */
export const END = -1;
/** Deeper nesting is left to the general parser, which has the real limit. */
export const MOST_LEVELS = 64;
/** Any number of at most this many characters fits a long. */
const LONG_DIGITS = 18;

const ESCAPE = /^\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/;
const KEYWORDS = ['true', 'false', 'null'];
const { text: TEXT, long: LONG, double: DOUBLE, json: JSON_VALUE } = RawForm;

/**
 * Checks that JSON in a chunk is strictly well-formed, and finds where each value ends. A `skip`
 * method moves past one value and returns its raw form, or nothing if it is not strict JSON.
 */
export class ValueScanner {
  position = 0;

  private readonly marks = new ByteMarks([QUOTE, BACKSLASH]);
  private bytes: Buffer = Buffer.alloc(0);
  private end = 0;

  begin(chunk: Chunk, span: ByteSpan): void {
    this.marks.cursor = this.marks.seek(chunk, span);
    this.bytes = chunk.bytes;
    this.position = span.start;
    this.end = span.end;
  }

  /** Moves to the next byte that is not whitespace, and returns it. */
  peek(): number {
    const byte = this.position < this.end ? this.bytes[this.position] : END;
    return byte > SPACE ? byte : this.peekPastSpaces();
  }

  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.position++;
    return true;
  }

  /** From an opening quote. No mark lies outside a string, so the cursor is on that quote's. */
  skipString(): RawForm | undefined {
    const { marks } = this;
    const position = marks.positions[marks.cursor + 1];
    if (position >= this.end || this.bytes[position] !== QUOTE) return this.skipEscapedString();
    marks.cursor += 2;
    this.position = position + 1;
    return TEXT;
  }

  skipValue(level: number): RawForm | undefined {
    const first = this.peek();
    if (first === QUOTE) return this.skipString();
    if (first === MINUS || isDigit(first)) return this.skipNumber();
    if (first === OPEN_BRACE) return this.skipContainer(CLOSE_BRACE, level);
    if (first === OPEN_BRACKET) return this.skipContainer(CLOSE_BRACKET, level);
    return this.skipKeyword();
  }

  private peekPastSpaces(): number {
    for (; this.position < this.end; this.position++) {
      const byte = this.bytes[this.position];
      if (byte !== SPACE && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d) return byte;
    }
    return END;
  }

  private skipEscapedString(): RawForm | undefined {
    const { marks, bytes, end } = this;
    const { positions } = marks;
    for (let next = marks.cursor + 1; positions[next] < end; next++) {
      const position = positions[next];
      if (bytes[position] === QUOTE) {
        marks.cursor = next + 1;
        this.position = position + 1;
        return JSON_VALUE;
      }
      const escaped = bytes[position + 1];
      if (escaped === QUOTE || escaped === BACKSLASH) next++;
      else if (!ESCAPE.test(bytes.toString('latin1', position, position + 6))) break;
    }
    return undefined;
  }

  private skipNumber(): RawForm | undefined {
    const start = this.position;
    if (this.bytes[start] === MINUS) this.position++;
    const isZero = this.bytes[this.position] === ZERO;
    const digits = this.skipDigits();
    if (digits === 0 || (isZero && digits > 1)) return undefined;

    const wholeEnd = this.position;
    if (this.takeAdjacent(DOT) && this.skipDigits() === 0) return undefined;
    if (this.position < this.end && (this.bytes[this.position] | LOWER_CASE_BIT) === LOWER_E) {
      this.position++;
      if (!this.takeAdjacent(PLUS)) this.takeAdjacent(MINUS);
      if (this.skipDigits() === 0) return undefined;
    }
    if (this.position > wholeEnd) return DOUBLE;
    // -0 is written as 0, so its bytes cannot be copied.
    const isMinusZero = isZero && wholeEnd - start > 1;
    return digits <= LONG_DIGITS && !isMinusZero ? LONG : JSON_VALUE;
  }

  private skipDigits(): number {
    const { bytes, end, position: start } = this;
    let position = start;
    while (position < end && isDigit(bytes[position])) position++;
    this.position = position;
    return position - start;
  }

  private takeAdjacent(byte: number): boolean {
    const isThere = this.position < this.end && this.bytes[this.position] === byte;
    if (isThere) this.position++;
    return isThere;
  }

  private skipContainer(close: number, level: number): RawForm | undefined {
    if (level >= MOST_LEVELS) return undefined;
    this.position++;
    if (this.take(close)) return JSON_VALUE;
    do {
      if (close === CLOSE_BRACE && !this.skipKey()) return undefined;
      if (this.skipValue(level + 1) === undefined) return undefined;
    } while (this.take(COMMA));
    return this.take(close) ? JSON_VALUE : undefined;
  }

  private skipKey(): boolean {
    return this.peek() === QUOTE && this.skipString() !== undefined && this.take(COLON);
  }

  private skipKeyword(): RawForm | undefined {
    const { bytes, position } = this;
    for (const keyword of KEYWORDS) {
      let matched = 0;
      while (matched < keyword.length && bytes[position + matched] === keyword.charCodeAt(matched))
        matched++;
      if (matched < keyword.length || position + matched > this.end) continue;
      this.position += matched;
      return JSON_VALUE;
    }
    return undefined;
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}
