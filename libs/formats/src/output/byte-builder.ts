import { MOST_BYTES_PER_UNIT, putText } from './put-text';

const FIRST_CAPACITY = 16 * 1024;

/** A growing buffer of output. */
export class ByteBuilder {
  length = 0;
  protected bytes = Buffer.allocUnsafeSlow(FIRST_CAPACITY);
  protected view = new DataView(this.bytes.buffer);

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

  /** The bytes so far, in a buffer that the builder no longer uses. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    // The next batch is likely to be about as large.
    this.use(Buffer.allocUnsafeSlow(Math.max(FIRST_CAPACITY, Math.ceil(this.length * 1.1))));
    this.length = 0;
    return taken;
  }

  protected reserve(count: number): void {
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
