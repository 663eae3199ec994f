import type { Span } from '@drover/language';

import { ExpressionSyntaxError } from './syntax-error';
import type { Token } from './tokens';

/** Well within what the stack holds. */
const DEEPEST_NESTING = 500;

export function tooDeep(span: Span): ExpressionSyntaxError {
  const hint = 'Work out its parts in several steps.';
  return new ExpressionSyntaxError('The expression is nested too deeply.', span, hint);
}

/** A place in a list of tokens. */
export class TokenReader {
  private position = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get next(): Token {
    return this.peek(0);
  }

  get previous(): Token {
    return this.peek(-1);
  }

  peek(ahead: number): Token {
    return this.tokens[Math.max(0, Math.min(this.position + ahead, this.tokens.length - 1))];
  }

  advance(): Token {
    const token = this.next;
    this.position++;
    return token;
  }

  sees(symbol: string, ahead = 0): boolean {
    const { type, text } = this.peek(ahead);
    return type === 'symbol' && text === symbol;
  }

  take(symbol: string): boolean {
    const isThere = this.sees(symbol);
    if (isThere) this.position++;
    return isThere;
  }

  expect(symbol: string): void {
    if (!this.take(symbol)) throw this.unexpected(`'${symbol}'`);
  }

  expectName(): Token {
    if (this.next.type !== 'name') throw this.unexpected('a name');
    return this.advance();
  }

  /** Items with commas between them, up to and including the closing symbol. */
  list<Item>(closing: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    if (this.take(closing)) return items;
    do items.push(readItem());
    while (this.take(','));
    if (!this.take(closing)) throw this.unexpected(`',' or '${closing}'`);
    return items;
  }

  /** Every recursion of the parser goes through here. */
  nested<Result>(read: () => Result): Result {
    if (++this.depth > DEEPEST_NESTING) throw tooDeep(this.next.span);
    const result = read();
    this.depth--;
    return result;
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom(first: { readonly span: Span }): Span {
    return { start: first.span.start, end: this.previous.span.end };
  }

  unexpected(wanted: string, hint?: string): ExpressionSyntaxError {
    const { type, text, span } = this.next;
    if (type === 'end') {
      const message = `The expression ends where ${wanted} should follow.`;
      return new ExpressionSyntaxError(message, this.previous.span, hint);
    }
    const found = type === 'string' ? text : `'${text}'`;
    return new ExpressionSyntaxError(`Expected ${wanted}, but found ${found}.`, span, hint);
  }
}
