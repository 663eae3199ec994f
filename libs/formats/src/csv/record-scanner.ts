import type { CsvDialect } from '@drover/engine';

import { MAX_RECORD_BYTES } from '../limits';
import { LineScanner, NEEDS_MORE } from '../text/line-scanner';
import { closingQuote } from './read-fields';

/**
 * Finds where CSV records end, by hopping from quote to quote. A line break is data only inside a
 * quoted field that is properly closed. So an unclosed quote spoils its own line and no other.
 */
export class RecordScanner extends LineScanner {
  private nextQuote = -1;

  constructor(
    text: string,
    isFinal: boolean,
    private readonly dialect: CsvDialect,
  ) {
    super(text, isFinal);
  }

  override findEnd(start: number): number {
    this.innerLines = 0;
    let end = this.nextLineBreak(start);
    let position = start;
    while (true) {
      if (this.nextQuote < position) this.nextQuote = this.search(this.dialect.quote, position);
      const open = this.nextQuote;
      if (open >= end) return this.confirmEnd(end);

      const close = this.opensField(open, start)
        ? closingQuote(this.text, open, this.dialect)
        : open;
      if (close > end) {
        const holdsLineBreak = this.closesField(open, close);
        if (holdsLineBreak === undefined) return NEEDS_MORE;
        if (!holdsLineBreak) return this.confirmEnd(end);
        for (; end < close; this.innerLines++) end = this.nextLineBreak(this.nextStart(end));
      }
      position = close + 1;
    }
  }

  private opensField(quote: number, recordStart: number): boolean {
    const { text } = this;
    const { delimiter, skipsSpaces } = this.dialect;
    let fieldStart = quote;
    if (skipsSpaces && delimiter !== ' ') {
      while (fieldStart > recordStart && text[fieldStart - 1] === ' ') fieldStart--;
    }
    return fieldStart === recordStart || text.endsWith(delimiter, fieldStart);
  }

  /** Whether a delimiter or a line end follows the quote; `undefined` if the text stops too soon. */
  private closesField(open: number, close: number): boolean | undefined {
    const { text } = this;
    const { delimiter } = this.dialect;
    if (close - open > MAX_RECORD_BYTES) return false;

    let next = close + 1;
    while ((text[next] === ' ' || text[next] === '\t') && text[next] !== delimiter) next++;
    if (text[next] === '\n' || text[next] === '\r' || text.startsWith(delimiter, next)) return true;
    if (!this.isFinal && next + delimiter.length > text.length) return undefined;
    return next === text.length;
  }
}
