import { ValueError } from '../value-error';
import { JsonArray, JsonNumber, JsonObject, type JsonValue } from './json-value';

/** Deeper nesting than this would overflow the stack of whatever walks the tree. */
export const MAX_JSON_DEPTH = 512;

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const BARE_WORD = /[^/\\;#={}[\]:, \t\f\r\n]+/y;
const BLANKS = /[ \t\r\n]*/y;
const COMMENT = /(?:\/\/|#)[^\r\n]*|\/\*[^]*?\*\//y;
const FOUR_HEX_DIGITS = /^[0-9a-fA-F]{4}$/;
const KEYWORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const ESCAPES = new Map([
  ['b', '\b'],
  ['f', '\f'],
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ['"', '"'],
  ["'", "'"],
  ['/', '/'],
  ['\\', '\\'],
  ['\n', '\n'],
]);

/**
 * Parses JSON as leniently as Gson, which Wrangler uses: single quotes, bare words, comments, `=`
 * for `:`, `;` for `,` and gaps in arrays all pass. Text after the value does not.
 * `JSON.parse` cannot serve, as it reorders numeric keys and rounds numbers.
 */
export function parseJson(text: string): JsonValue {
  const reader = new JsonReader(text);
  const value = reader.readValue(0);
  reader.expectEnd();
  return value;
}

class JsonReader {
  private position = 0;

  constructor(private readonly text: string) {}

  readValue(depth: number): JsonValue {
    if (depth > MAX_JSON_DEPTH) throw this.error(`nesting goes past ${MAX_JSON_DEPTH} levels`);

    const first = this.peek();
    if (first === '{') return this.readObject(depth);
    if (first === '[') return this.readArray(depth);
    if (first === '"' || first === "'") return this.readString(first);

    const word = this.readBareWord('a value');
    if (NUMBER.test(word)) return new JsonNumber(word);
    const keyword = KEYWORDS.get(word.toLowerCase());
    return keyword === undefined ? word : keyword;
  }

  expectEnd(): void {
    if (this.peek() !== '') throw this.error('more text follows the value');
  }

  private readObject(depth: number): JsonObject {
    const object = new JsonObject();
    this.position++;
    if (this.take('}')) return object;

    do {
      const first = this.peek();
      const isQuoted = first === '"' || first === "'";
      const name = isQuoted ? this.readString(first) : this.readBareWord('a member name');
      if (!this.take(':') && !this.take('=>') && !this.take('=')) throw this.error("expected ':'");
      object.members.set(name, this.readValue(depth + 1));
    } while (this.takeSeparator());

    if (!this.take('}')) throw this.error("expected ',' or '}'");
    return object;
  }

  private readArray(depth: number): JsonArray {
    const array = new JsonArray([]);
    this.position++;
    if (this.take(']')) return array;

    do {
      const next = this.peek();
      const isGap = next === ',' || next === ';' || next === ']';
      array.items.push(isGap ? null : this.readValue(depth + 1));
    } while (this.takeSeparator());

    if (!this.take(']')) throw this.error("expected ',' or ']'");
    return array;
  }

  private readString(quote: string): string {
    const { text } = this;
    let result = '';
    let runStart = ++this.position;
    while (this.position < text.length) {
      const character = text[this.position++];
      if (character === quote) return result + text.slice(runStart, this.position - 1);
      if (character === '\\') {
        result += text.slice(runStart, this.position - 1) + this.readEscape();
        runStart = this.position;
      }
    }
    throw this.error('a string is not closed');
  }

  private readEscape(): string {
    const letter = this.text.charAt(this.position++);
    const simple = ESCAPES.get(letter);
    if (simple !== undefined) return simple;

    const digits = this.text.slice(this.position, this.position + 4);
    if (letter !== 'u' || !FOUR_HEX_DIGITS.test(digits)) throw this.error('an escape is not valid');
    this.position += 4;
    return String.fromCharCode(parseInt(digits, 16));
  }

  private readBareWord(expected: string): string {
    const start = this.position;
    if (!this.skip(BARE_WORD)) throw this.error(`expected ${expected}`);
    return this.text.slice(start, this.position);
  }

  /** The next character that matters, or '' at the end. */
  private peek(): string {
    while (true) {
      const next = this.text.charAt(this.position);
      if (next > '/' || next === '"' || next === ',') return next;
      if (!this.skip(BLANKS) && !this.skip(COMMENT)) return next;
    }
  }

  private takeSeparator(): boolean {
    return this.take(',') || this.take(';');
  }

  private take(symbol: string): boolean {
    this.peek();
    if (!this.text.startsWith(symbol, this.position)) return false;
    this.position += symbol.length;
    return true;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text) || pattern.lastIndex === this.position) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  private error(problem: string): ValueError {
    const message = `It is not JSON: ${problem} at character ${this.position + 1}.`;
    return new ValueError(message, { code: 'malformed-json' });
  }
}
