import { decodeJavaEscapes } from '../java-text';
import { ValueError } from '../value-error';

const SPACES = /\s*/y;
const QUOTED = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/y;
const MOST_NESTING = 64;

/** A position in the text of a path. */
export class PathReader {
  private position = 0;
  private nesting = 0;

  constructor(private readonly text: string) {}

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  sees(symbols: string): boolean {
    return !this.isAtEnd && symbols.includes(this.text[this.position]);
  }

  /** Reads what a sticky pattern matches right here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const matched = pattern.exec(this.text)?.[0];
    this.position += matched?.length ?? 0;
    return matched;
  }

  /** As `match`, after any spaces. */
  token(pattern: RegExp): string | undefined {
    this.match(SPACES);
    return this.match(pattern);
  }

  take(symbol: string): boolean {
    this.match(SPACES);
    if (!this.text.startsWith(symbol, this.position)) return false;
    this.position += symbol.length;
    return true;
  }

  expect(symbol: string): void {
    if (!this.take(symbol)) throw this.expected(`'${symbol}'`);
  }

  quoted(): string | undefined {
    const quoted = this.token(QUOTED);
    return quoted === undefined ? undefined : decodeJavaEscapes(quoted.slice(1, -1));
  }

  nested<Result>(read: () => Result): Result {
    if (++this.nesting > MOST_NESTING) throw this.expected('less nesting');
    const result = read();
    this.nesting--;
    return result;
  }

  expected(what: string): ValueError {
    const hint = "Paths look like $.a.b, $['a b'][0], $.items[*].sku or $.items[?(@.qty > 1)].";
    const message = `The path is not valid: expected ${what} at character ${this.position + 1}.`;
    return new ValueError(message, { code: 'invalid-json-path', hint });
  }
}
