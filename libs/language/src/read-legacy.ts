import type { Cursor } from './cursor';
import { closingQuote, isQuote } from './quoting';
import { readColumn, readList, readToken } from './read-token';
import type { LegacyMark, Parameter, Token } from './syntax';

const BARE_COLUMN = /(?:[^\s,;'"/]|\/(?![/*]))+/y;
const QUOTED_COLUMN = /:['"]/y;
/** Only spaces part words, since a tab standing alone is a delimiter. */
const BEFORE_WORD = / +(?=\t(?: |$))|\s*/y;
const WORD = /\t(?= |$)|\S+/y;
const WORD_END = /[\s;]|$/y;
const LONE_SEMICOLON = /\s+;\s*$/y;
/** After a closing quote: the entry ends, or a comment or another directive follows. */
const AFTER_QUOTED_TEXT = /\s*(?:;?\s*$|;\s*[a-z][\w-]*(?:[\s;]|$)|[;\s]\s*(?:\/\/|--|\/\*))/y;

/** Reads the argument for one mark, or nothing when the directive has ended. */
export function readLegacyToken(
  cursor: Cursor,
  mark: LegacyMark,
  parameter: Parameter,
): Token | undefined {
  if (mark === 'word') return readWord(cursor, parameter);
  if (mark === 'text') return readRestAsText(cursor, parameter);
  if (mark === 'expression') return readRestAsExpression(cursor);

  cursor.skipBlanks();
  if (cursor.atDirectiveEnd) return undefined;
  if (mark === 'token') return readToken(cursor);

  const start = cursor.position;
  // A lone column takes no comma, as one may be the next word: `parse-as-csv body ,`.
  const value = mark === 'column' ? [readBareColumn(cursor)] : readList(cursor, readBareColumn);
  if (mark === 'column' && cursor.next === ',') {
    throw cursor.unexpected('one column', 'Use the directive once for each column.');
  }
  return { kind: 'columns', value, span: cursor.spanFrom(start) };
}

function readBareColumn(cursor: Cursor): string {
  if (cursor.sees(QUOTED_COLUMN)) return readColumn(cursor);

  const start = cursor.position;
  const name = cursor.take(BARE_COLUMN)?.replace(/^:/, '');
  if (name) return name;
  cursor.position = start;
  throw cursor.unexpected('a column', "A name with spaces is written :'unit price'.");
}

function readWord(cursor: Cursor, parameter: Parameter): Token | undefined {
  if (cursor.next === ';') return undefined;
  cursor.take(BEFORE_WORD);
  const start = cursor.position;

  const quoted = takeQuoted(cursor, WORD_END);
  if (quoted !== undefined) return { kind: 'text', value: quoted, span: cursor.spanFrom(start) };

  let word = cursor.take(WORD);
  if (word === undefined) return undefined;
  const isLast = cursor.text.slice(cursor.position).trim() === '';
  if (isLast && word.length > 1 && word.endsWith(';')) {
    word = word.slice(0, -1);
    cursor.position--;
  }

  const span = cursor.spanFrom(start);
  // In `parse-as-csv :body true`, the optional delimiter was left out.
  if (parameter.optional && (word === 'true' || word === 'false')) {
    return { kind: 'boolean', value: word === 'true', span };
  }
  return { kind: 'text', value: withoutQuotes(word), span };
}

function readRestAsText(cursor: Cursor, parameter: Parameter): Token | undefined {
  // In `merge a b c ;` the semicolon can only be the text.
  if (!parameter.optional && cursor.sees(LONE_SEMICOLON)) return readWord(cursor, parameter);
  if (cursor.next === ';') return undefined;
  cursor.take(/\s+/y);

  const start = cursor.position;
  const value = takeQuoted(cursor, AFTER_QUOTED_TEXT) ?? withoutQuotes(takeRest(cursor));
  if (cursor.position === start) return undefined;
  return { kind: 'text', value, span: cursor.spanFrom(start) };
}

function readRestAsExpression(cursor: Cursor): Token | undefined {
  cursor.take(/\s+/y);
  const offset = cursor.position;
  const text = takeRest(cursor);
  if (text === '') return undefined;
  return { kind: 'expression', value: { text, offset }, span: cursor.spanFrom(offset) };
}

/** Takes quoted text, but only when what follows it shows that the quotes were meant as such. */
function takeQuoted(cursor: Cursor, after: RegExp): string | undefined {
  const open = cursor.position;
  const close = isQuote(cursor.next) ? closingQuote(cursor.text, open) : -1;
  if (close < 0) return undefined;

  cursor.position = close + 1;
  if (cursor.sees(after)) return cursor.text.slice(open + 1, close);
  cursor.position = open;
  return undefined;
}

/** The rest of the entry, less one final semicolon. */
function takeRest(cursor: Cursor): string {
  const rest = cursor.text.slice(cursor.position).trimEnd().replace(/;$/, '').trimEnd();
  cursor.position += rest.length;
  return rest;
}

function withoutQuotes(text: string): string {
  const isQuoted = text.length > 1 && isQuote(text[0]) && text.endsWith(text[0]);
  return isQuoted ? text.slice(1, -1) : text;
}
