/** Up to this length, checking for ASCII and slicing a string beats a call into the decoder. */
const SHORT_CELL = 48;
/** Large enough to serve many rows, and small enough for V8 to allocate it cheaply. */
const WINDOW_BYTES = 8 * 1024;
/** Steps read a row's cells in any order, so a window starts a little before the cell. */
const WINDOW_LEAD = 512;

/** A run of valid UTF-8 that holds whole rows. Cells point into it until something reads them. */
export class Chunk {
  static readonly EMPTY = new Chunk(Buffer.alloc(0));

  readonly view: DataView;
  /** The bytes near the last cell read, with one character for each. */
  private window = '';
  private windowStart = 0;

  constructor(readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  decode(start: number, end: number): string {
    const { bytes } = this;
    if (end - start > SHORT_CELL) return bytes.toString('utf8', start, end);

    let allBits = 0;
    for (let index = start; index < end; index++) allBits |= bytes[index];
    return allBits < 0x80 ? this.charactersOf(start, end) : bytes.toString('utf8', start, end);
  }

  /** One character for each byte, which for ASCII is the text itself. */
  charactersOf(start: number, end: number): string {
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      this.windowStart = Math.max(0, start - WINDOW_LEAD);
      this.window = this.bytes.toString('latin1', this.windowStart, end + WINDOW_BYTES);
    }
    return this.window.substring(start - this.windowStart, end - this.windowStart);
  }
}
