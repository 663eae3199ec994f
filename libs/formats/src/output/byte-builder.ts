import type { Chunk } from '@drover/engine';

const FIRST_CAPACITY = 16 * 1024;
/** Up to this length, a loop beats the call into the encoder. */
const SHORT_TEXT = 64;
const SPACE = 0x20;
const ZERO = 0x30;
const WORD = 8;
const MOST_BYTES_PER_UNIT = 3;

/** A table by byte, of those that `byteSet` was given. */
export type ByteSet = Uint8Array;

export function byteSet(members: Iterable<number>): ByteSet {
  const set = new Uint8Array(256);
  for (const byte of members) set[byte] = 1;
  return set;
}

/** A growing buffer of output. */
export class ByteBuilder {
  length = 0;
  private bytes = Buffer.allocUnsafeSlow(FIRST_CAPACITY);
  private view = new DataView(this.bytes.buffer);

  addByte(byte: number): void {
    if (this.length === this.bytes.length) this.grow(1);
    this.bytes[this.length++] = byte;
  }

  addText(text: string): void {
    this.reserve(text.length * MOST_BYTES_PER_UNIT);
    this.length += this.bytes.write(text, this.length);
  }

  /** Adds short text that has none of `stops`. Otherwise adds nothing, and returns false. */
  tryAddText(text: string, stops: ByteSet): boolean {
    const { length } = text;
    if (length > SHORT_TEXT) return false;
    this.reserve(length * 2);
    const { bytes } = this;
    let at = this.length;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x80) {
        if (stops[code] !== 0) return false;
        bytes[at++] = code;
      } else {
        // Two bytes hold the letters of most alphabets. Longer sequences are left to the encoder.
        if (code >= 0x800) return false;
        bytes[at++] = 0xc0 | (code >> 6);
        bytes[at++] = 0x80 | (code & 0x3f);
      }
    }
    this.length = at;
    return true;
  }

  /** Adds the digits of an integer from 0 to 2^31 - 1, without making a string of them. */
  addDigits(integer: number): void {
    let count = 1;
    for (let rest = integer; rest >= 10; rest = (rest / 10) | 0) count++;
    this.reserve(count);
    this.length += count;
    for (let at = this.length, rest = integer; count > 0; count--, rest = (rest / 10) | 0) {
      this.bytes[--at] = ZERO + (rest % 10);
    }
  }

  addSpan(chunk: Chunk, start: number, end: number): void {
    this.reserve(end - start + WORD);
    const source = chunk.view;
    const { view } = this;
    let to = this.length;
    this.length += end - start;
    if (end + WORD > chunk.bytes.length) {
      chunk.bytes.copy(this.bytes, to, start, end);
      return;
    }
    // A double is the widest word that needs no allocation. Only a NaN could change on the way, and
    // no eight bytes of valid UTF-8 are one in little-endian order. The last word may overshoot.
    for (let from = start; from < end; from += WORD, to += WORD) {
      view.setFloat64(to, source.getFloat64(from, true), true);
    }
  }

  /** Adds bytes that have none of `stops`. Otherwise adds nothing, and returns false. */
  tryAddSpan(chunk: Chunk, start: number, end: number, stops: ByteSet): boolean {
    this.reserve(end - start);
    const source = chunk.bytes;
    const { bytes } = this;
    let at = this.length;
    for (let index = start; index < end; index++) {
      const byte = source[index];
      if (stops[byte] !== 0) return false;
      bytes[at++] = byte;
    }
    this.length = at;
    return true;
  }

  /** Whether what was added since `start` begins or ends with a space. */
  isPaddedFrom(start: number): boolean {
    const { bytes, length } = this;
    return start < length && (bytes[start] === SPACE || bytes[length - 1] === SPACE);
  }

  /** The bytes so far, in a buffer that the builder no longer uses. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    // The next batch is likely to be about as large.
    this.use(Buffer.allocUnsafeSlow(Math.max(FIRST_CAPACITY, Math.ceil(this.length * 1.1))));
    this.length = 0;
    return taken;
  }

  private reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.grow(count);
  }

  private grow(count: number): void {
    const grown = Buffer.allocUnsafeSlow(Math.max(this.length + count, this.bytes.length * 2));
    this.bytes.copy(grown, 0, 0, this.length);
    this.use(grown);
  }

  private use(bytes: Buffer<ArrayBuffer>): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}
