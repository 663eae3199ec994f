import { type Span, SyntaxProblem } from './diagnostic';

const SPACES = /\s+/y;
const LINE_COMMENT = /(?:\/\/|--)[^\r\n]*/y;
const NEXT_WORD = /[^\s;]+/y;

/** A position in the text of one entry. */
export class Cursor {
  position = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** The next character, or '' at the end. */
  get next(): string {
    return this.text.charAt(this.position);
  }

  get atDirectiveEnd(): boolean {
    return this.atEnd || this.next === ';';
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  /** Moves past a sticky pattern, and returns what it matched. */
  take(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined;
    const start = this.position;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  /** Moves past blanks and then `symbol`. Stays where it is if `symbol` does not follow. */
  takeSymbol(symbol: string): boolean {
    const start = this.position;
    this.skipBlanks();
    const isThere = this.next === symbol;
    this.position = isThere ? this.position + 1 : start;
    return isThere;
  }

  /** Moves past whitespace and comments. */
  skipBlanks(): void {
    while (this.take(SPACES) ?? this.take(LINE_COMMENT) ?? this.takeBlockComment());
  }

  spanFrom(start: number): Span {
    return { start, end: this.position };
  }

  /** A problem that marks the word here, and says what should stand in its place. */
  unexpected(expected: string, hint?: string): SyntaxProblem {
    const start = this.position;
    const found = this.take(NEXT_WORD);
    const message = `Expected ${expected}, but ${found ? `found ${shorten(found)}` : 'nothing follows'}.`;
    return new SyntaxProblem('syntax-error', message, this.spanFrom(start), hint);
  }

  /** A problem that marks everything from `start` on, as something that was opened there. */
  unclosed(what: string, start: number, closer: string): SyntaxProblem {
    this.position = this.text.length;
    const code = `unclosed-${what}`;
    return new SyntaxProblem(code, `The ${what} is not closed.`, this.spanFrom(start), closer);
  }

  private takeBlockComment(): boolean {
    if (!this.text.startsWith('/*', this.position)) return false;
    const close = this.text.indexOf('*/', this.position + 2);
    if (close < 0) throw this.unclosed('comment', this.position, 'End it with */.');
    this.position = close + 2;
    return true;
  }
}

const LONGEST_QUOTE = 60;

/** Recipe text in quotes, cut to a length that suits a message. */
export function shorten(text: string): string {
  return `'${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text}'`;
}
