import type { CsvDialect } from '@drover/engine';

export const QUOTE_FAULTS = {
  unclosed: 'A quote opens a field and is never closed.',
  stray: 'Text follows the closing quote of a field. A quote inside quotes must be doubled.',
};

export interface ReadFields {
  readonly fields: string[];
  /** The indexes of the fields that stood in quotes. */
  readonly quoted: number[];
  /** How the record first breaks the rules of quoting, if it does. */
  fault?: keyof typeof QUOTE_FAULTS;
}

const NONE = -1;

/** The fields of one record. It reads on past a misplaced quote, which it keeps and reports. */
export function readFields(record: string, dialect: CsvDialect): ReadFields {
  const { delimiter, quote, escape, skipsSpaces } = dialect;
  if (!skipsSpaces && !record.includes(quote) && !record.includes(escape)) {
    return { fields: record.split(delimiter), quoted: [] };
  }

  const read: ReadFields = { fields: [], quoted: [] };
  for (let start = 0; start <= record.length;) {
    if (skipsSpaces) while (record[start] === ' ') start++;
    // Where spaces both part and pad fields, those at the end of a line begin no field.
    if (skipsSpaces && delimiter === ' ' && start === record.length && start > 0) break;

    let end = record[start] === quote ? readQuoted(record, start, dialect, read) : NONE;
    if (end === NONE) end = readBare(record, start, dialect, read);
    start = end + delimiter.length;
  }
  return read;
}

/** Adds an unquoted field, and returns where it ends. */
function readBare(record: string, start: number, dialect: CsvDialect, read: ReadFields): number {
  const { delimiter, quote, escape } = dialect;
  const hasEscapes = escape !== quote;
  let end = record.indexOf(delimiter, start);
  while (hasEscapes && end !== NONE && followsBackslash(record, end)) {
    end = record.indexOf(delimiter, end + 1);
  }
  if (end === NONE) end = record.length;

  const text = record.slice(start, end);
  read.fields.push(hasEscapes ? unescape(text, dialect, /\\[^]/g) : text);
  return end;
}

/** Adds a quoted field and returns where it ends, unless its first quote turns out to be data. */
function readQuoted(record: string, open: number, dialect: CsvDialect, read: ReadFields): number {
  let close = closingQuote(record, open, dialect);
  if (close === record.length || fieldEnd(record, close, dialect) === NONE) {
    read.fault ??= close === record.length ? 'unclosed' : 'stray';
    close = quoteAtFieldEnd(record, open, dialect);
    if (close === NONE) return NONE;
  }

  const { quote, escape } = dialect;
  const text = record.slice(open + 1, close);
  read.quoted.push(read.fields.length);
  read.fields.push(
    escape === quote
      ? text.replaceAll(quote + quote, quote)
      : unescape(text, dialect, /\\[^]|""|''/g),
  );
  return fieldEnd(record, close, dialect);
}

/** The first quote after `open` that is not escaped, or the length of the text. */
export function closingQuote(text: string, open: number, { quote, escape }: CsvDialect): number {
  let position = text.indexOf(quote, open + 1);
  while (position !== NONE) {
    if (escape !== quote && followsBackslash(text, position)) position += 1;
    else if (text[position + 1] === quote) position += 2;
    else return position;
    position = text.indexOf(quote, position);
  }
  return text.length;
}

/** The first quote that a delimiter follows, unless another quoted field opens before it. */
function quoteAtFieldEnd(record: string, open: number, dialect: CsvDialect): number {
  const { delimiter, quote, skipsSpaces } = dialect;
  let position = record.indexOf(quote, open + 1);
  for (; position !== NONE; position = record.indexOf(quote, position + 1)) {
    if (fieldEnd(record, position, dialect) !== NONE) return position;
    const isPadded = skipsSpaces && record[position - 1] === ' ';
    if (record.endsWith(delimiter, isPadded ? position - 1 : position)) break;
  }
  return NONE;
}

/** Where the field ends, if only whitespace parts its closing quote from there. */
function fieldEnd(record: string, close: number, { delimiter }: CsvDialect): number {
  let position = close + 1;
  for (; position < record.length && !record.startsWith(delimiter, position); position++) {
    if (record[position].trim() !== '') return NONE;
  }
  return position;
}

function followsBackslash(text: string, position: number): boolean {
  let run = 0;
  while (text[position - run - 1] === '\\') run++;
  return run % 2 === 1;
}

/** A backslash stays before a character that needs no protection, so that `C:\temp` survives. */
function unescape(text: string, { delimiter, quote }: CsvDialect, pairs: RegExp): string {
  return text.replace(pairs, (pair) => {
    const isEscape = pair[0] === '\\' && `\\"'${delimiter}`.includes(pair[1]);
    return isEscape || pair === quote + quote ? pair[1] : pair;
  });
}
