/** What `findEnd` returns when the text stops before it can tell. */
export const NEEDS_MORE = -1;

const LF = 0x0a;
const CR = 0x0d;

/** Finds where lines end, from left to right. LF, CRLF and CR all end one. */
export class LineScanner {
  /** The line breaks inside the unit that `findEnd` last found. */
  innerLines = 0;

  // Each search is kept until it is passed, so the text is searched once for each character.
  private nextLf = -1;
  private nextCr = -1;

  constructor(
    protected readonly text: string,
    /** Whether the input ends where the text does. */
    protected readonly isFinal: boolean,
  ) {}

  /** The end of the line that starts at `start`, before its line break. */
  findEnd(start: number): number {
    return this.confirmEnd(this.nextLineBreak(start));
  }

  /** The start of the line after the one that ends at `end`. */
  nextStart(end: number): number {
    const { text } = this;
    if (end >= text.length) return end;
    const isCrLf = text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF;
    return isCrLf ? end + 2 : end + 1;
  }

  protected nextLineBreak(from: number): number {
    if (this.nextLf < from) this.nextLf = this.search('\n', from);
    if (this.nextCr < from) this.nextCr = this.search('\r', from);
    return this.nextLf < this.nextCr ? this.nextLf : this.nextCr;
  }

  /** The position of the next such character, or the length of the text. */
  protected search(character: string, from: number): number {
    const found = this.text.indexOf(character, from);
    return found < 0 ? this.text.length : found;
  }

  protected confirmEnd(end: number): number {
    const last = this.text.length - 1;
    if (this.isFinal || end < last) return end;
    // A CR at the very end may be half of a CRLF.
    return end === last && this.nextLf === last ? end : NEEDS_MORE;
  }
}
