import type { Chunk } from '@drover/engine';

import { MOST_BYTES_PER_UNIT, putText } from './put-text';

const FIRST_CAPACITY = 16 * 1024;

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

  addByte(byte: number): void {
    if (this.length === this.bytes.length) this.grow(1);
    this.bytes[this.length++] = byte;
  }

  addBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  addText(text: string): void {
    this.reserve(text.length * MOST_BYTES_PER_UNIT);
    this.length = putText(this.bytes, this.length, text);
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
    this.bytes = Buffer.allocUnsafeSlow(Math.max(FIRST_CAPACITY, Math.ceil(this.length * 1.1)));
    this.length = 0;
    return taken;
  }

  private reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.grow(count);
  }

  private grow(count: number): void {
    const grown = Buffer.allocUnsafeSlow(Math.max(this.length + count, this.bytes.length * 2));
    this.bytes.copy(grown, 0, 0, this.length);
    this.bytes = grown;
  }
}
