import type { Chunk } from '@drover/engine';

const FIRST_CAPACITY = 16 * 1024;
/** Up to this length, a loop beats the call into the encoder. */
const SHORT_TEXT = 64;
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

  /** Adds short ASCII text that has none of `stops`. Otherwise adds nothing, and returns false. */
  tryAddText(text: string, stops: ByteSet): boolean {
    if (text.length > SHORT_TEXT) return false;
    this.reserve(text.length);
    const { bytes } = this;
    let at = this.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80 || stops[code] !== 0) return false;
      bytes[at++] = code;
    }
    this.length = at;
    return true;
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
