import type { Cursor } from './cursor';
import { SyntaxProblem } from './diagnostic';
import { closingQuote, isQuote, unquoteColumn } from './quoting';
import type { ExpressionSource, PropertyValue, Range, Token } from './syntax';

export const IDENTIFIER = /[A-Za-z_-][\w-]*/y;
export const EXPRESSION_START = /exp\s*:\s*\{/y;
export const PROPERTIES_START = /prop\s*:\s*\{/y;

const COLUMN = /:[\p{L}\p{M}\p{N}_-][\p{L}\p{M}\p{N}_:-]*/uy;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d*)?(?![\w.])/y;
const BOOLEAN = /(?:true|false)(?![\w-])/y;
const RANGE_START = /-?[\d.]+\s*:\s*-?[\d.]+\s*=/y;
const TOKEN_END = /[\s;,'"]|\/[/*]|$/y;

const QUOTED_COLUMN_HINT = "A name with other characters goes in quotes, as in :'unit price'.";

/** Reads one argument in the current syntax. The cursor must be on its first character. */
export function readToken(cursor: Cursor): Token {
  const start = cursor.position;
  const token = readUnplacedToken(cursor);
  return { ...token, span: cursor.spanFrom(start) };
}

type Unplaced<Placed> = Placed extends Token ? Omit<Placed, 'span'> : never;

function readUnplacedToken(cursor: Cursor): Unplaced<Token> {
  if (cursor.sees(EXPRESSION_START)) return { kind: 'expression', value: readExpression(cursor) };
  if (cursor.sees(PROPERTIES_START)) return { kind: 'properties', value: readProperties(cursor) };
  if (cursor.sees(RANGE_START)) return { kind: 'ranges', value: readList(cursor, readRange) };
  if (cursor.next === ':') return { kind: 'columns', value: readList(cursor, readColumn) };
  if (isQuote(cursor.next)) return { kind: 'texts', value: readList(cursor, readText) };
  if (cursor.sees(NUMBER)) return { kind: 'numbers', value: readList(cursor, readNumber) };
  if (cursor.sees(BOOLEAN)) return { kind: 'booleans', value: readList(cursor, readBoolean) };

  const identifier = cursor.take(IDENTIFIER);
  if (identifier !== undefined) return { kind: 'identifier', value: identifier };
  throw cursor.unexpected('an argument');
}

export function readList<Item>(cursor: Cursor, readItem: (cursor: Cursor) => Item): Item[] {
  const items = [readItem(cursor)];
  while (cursor.takeSymbol(',')) {
    cursor.skipBlanks();
    items.push(readItem(cursor));
  }
  return items;
}

export function readColumn(cursor: Cursor): string {
  const start = cursor.position;
  if (cursor.next === ':' && isQuote(cursor.text.charAt(start + 1))) {
    cursor.position++;
    return unquoteColumn(readText(cursor));
  }

  const column = cursor.take(COLUMN);
  if (column !== undefined && cursor.sees(TOKEN_END)) return column.slice(1);
  cursor.position = start;
  const hint = cursor.next === ':' ? QUOTED_COLUMN_HINT : 'A column starts with a colon: :name.';
  throw cursor.unexpected('a column', hint);
}

function readText(cursor: Cursor): string {
  if (!isQuote(cursor.next)) throw cursor.unexpected('text in quotes');
  const open = cursor.position;
  const close = closingQuote(cursor.text, open);
  if (close < 0) throw cursor.unclosed('text', open, `End it with ${cursor.next}.`);
  cursor.position = close + 1;
  return cursor.text.slice(open + 1, close);
}

function readNumber(cursor: Cursor): number {
  const digits = cursor.take(NUMBER);
  if (digits === undefined) throw cursor.unexpected('a number', 'Write it as 12, -3 or 0.5.');
  return Number(digits);
}

function readBoolean(cursor: Cursor): boolean {
  const word = cursor.take(BOOLEAN);
  if (word === undefined) throw cursor.unexpected('true or false');
  return word === 'true';
}

function readRange(cursor: Cursor): Range {
  const hint = "A range is low:high=label, as in 0:17='minor'.";
  const low = readNumber(cursor);
  expectSymbol(cursor, ':', hint);
  const high = readNumber(cursor);
  expectSymbol(cursor, '=', hint);
  // A label that is a number keeps its spelling.
  const label = cursor.take(NUMBER) ?? String(readLiteral(cursor));
  return { low, high, label };
}

function readLiteral(cursor: Cursor): PropertyValue {
  if (cursor.sees(NUMBER)) return readNumber(cursor);
  return cursor.sees(BOOLEAN) ? readBoolean(cursor) : readText(cursor);
}

function readProperties(cursor: Cursor): Map<string, PropertyValue> {
  const start = cursor.position;
  cursor.take(PROPERTIES_START);
  const properties = new Map<string, PropertyValue>();
  if (cursor.takeSymbol('}')) return properties;

  do {
    cursor.skipBlanks();
    if (cursor.atEnd) break;
    const key = cursor.take(IDENTIFIER);
    if (key === undefined) throw cursor.unexpected('the name of a property');
    expectSymbol(cursor, '=', 'A property is name=value.');
    properties.set(key, readLiteral(cursor));
  } while (cursor.takeSymbol(','));

  if (cursor.takeSymbol('}')) return properties;
  cursor.skipBlanks();
  if (cursor.atEnd) throw cursor.unclosed('property-list', start, 'End it with }.');
  throw cursor.unexpected("',' or '}'");
}

function readExpression(cursor: Cursor): ExpressionSource {
  const start = cursor.position;
  cursor.take(EXPRESSION_START);
  const offset = cursor.position;
  const close = closingBrace(cursor.text, offset);
  if (close < 0) throw cursor.unclosed('expression', start, 'End it with }, and check its quotes.');

  cursor.position = close + 1;
  const text = cursor.text.slice(offset, close);
  if (text.trim() === '') {
    throw new SyntaxProblem('syntax-error', 'The expression is empty.', cursor.spanFrom(start));
  }
  return { text, offset };
}

/** The brace that closes the one just before `from`, or -1. Strings and comments hide braces. */
export function closingBrace(text: string, from: number): number {
  let depth = 1;
  for (let index = from; index < text.length; index++) {
    const character = text[index];
    if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return index;
    else if (isQuote(character)) index = Math.max(index, closingQuote(text, index));
    else if (text.startsWith('/*', index)) index = Math.max(index, text.indexOf('*/', index + 2));
  }
  return -1;
}

function expectSymbol(cursor: Cursor, symbol: string, hint: string): void {
  const isThere = cursor.takeSymbol(symbol);
  cursor.skipBlanks();
  if (!isThere) throw cursor.unexpected(`'${symbol}'`, hint);
}
