/** Up to this length, checking for ASCII and slicing a string beats a call into the decoder. */
const SHORT_CELL = 48;

/** A run of valid UTF-8 that holds whole rows. Cells point into it until something reads them. */
export class Chunk {
  static readonly EMPTY = new Chunk(Buffer.alloc(0));

  readonly view: DataView;
  private latin1: string | undefined = undefined;

  constructor(readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** One character for each byte, so that positions agree and V8's string search can be used. */
  get characters(): string {
    return (this.latin1 ??= this.bytes.toString('latin1'));
  }

  decode(start: number, end: number): string {
    const { bytes } = this;
    if (end - start > SHORT_CELL) return bytes.toString('utf8', start, end);

    let allBits = 0;
    for (let index = start; index < end; index++) allBits |= bytes[index];
    return allBits < 0x80 ? this.characters.slice(start, end) : bytes.toString('utf8', start, end);
  }
}
