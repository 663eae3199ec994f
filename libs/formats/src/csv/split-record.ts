import type { CsvDialect } from '@drover/engine';
import { lazyModule } from '@drover/values';
import type { ParseResult } from 'papaparse';

import { RecordScanner } from './record-scanner';

const papa = lazyModule<typeof import('papaparse')>('papaparse');

export class MalformedRecord {
  constructor(readonly reason: string) {}
}

/** The general CSV reader: the fields of one record in any dialect. */
export class RecordSplitter {
  private readonly needsRespelling: RegExp | undefined;
  private parser: import('papaparse').Parser | undefined;

  constructor(private readonly dialect: CsvDialect) {
    const isStandard = dialect.escape === dialect.quote && !dialect.skipsSpaces;
    this.needsRespelling = isStandard ? undefined : fieldStartPattern(dialect);
  }

  split(record: string): string[] | MalformedRecord {
    const { delimiter, quote } = this.dialect;
    this.parser ??= new (papa().Parser)({ delimiter, quoteChar: quote, newline: '\n' });

    // Papa Parse allows spaces after a closing quote only before a delimiter or a line end.
    const line = `${this.respell(record)}\n`;
    const { data, errors } = this.parser.parse(line, 0, false) as ParseResult<string[]>;
    if (errors.length === 0) return data[0];

    const isUnclosed = errors[0].code === 'MissingQuotes';
    return new MalformedRecord(
      isUnclosed
        ? 'A quote opens a field and is never closed.'
        : 'Text follows the closing quote of a field. A quote inside quotes must be doubled.',
    );
  }

  /** Papa Parse knows neither padding after a delimiter nor an escaped backslash. */
  private respell(record: string): string {
    if (!this.needsRespelling) return record;
    const { quote, escape } = this.dialect;
    return record.replace(this.needsRespelling, (_match, before: string, inner?: string) => {
      if (inner === undefined) return before;
      const doubled = escape === quote ? inner : inner.replace(/\\[^]/g, unescapeWith(quote));
      return `${before}${quote}${doubled}${quote}`;
    });
  }
}

function unescapeWith(quote: string): (pair: string) => string {
  return (pair) => {
    if (pair[1] === quote) return quote + quote;
    return pair === '\\\\' ? '\\' : pair;
  };
}

/** Matches the start of each field, with its padding and its quoted text if it has them. */
function fieldStartPattern({ delimiter, quote, escape, skipsSpaces }: CsvDialect): RegExp {
  const literal = Array.from(
    delimiter,
    (each) => `\\u{${each.codePointAt(0)?.toString(16) ?? ''}}`,
  );
  const plain = escape === quote ? `[^${quote}]*` : `[^${quote}\\\\]*`;
  const escaped = escape === quote ? quote + quote : `(?:\\\\[^]|${quote}${quote})`;
  const quoted = `${quote}(${plain}(?:${escaped}${plain})*)${quote}`;
  const padding = skipsSpaces ? ' *' : '';
  // The delimiter is tried first, as an empty match at the start would pass over it.
  const start = `(${literal.join('')}(?<!^ )|^)`;
  return new RegExp(`${start}${padding}(?:${quoted})?`, 'gu');
}

/** The records in a text, less its empty lines. */
export function* recordsOf(text: string, dialect: CsvDialect): Generator<string> {
  const scanner = new RecordScanner(text, true, dialect);
  for (let start = 0; start < text.length;) {
    const end = scanner.findEnd(start);
    if (end > start) yield text.slice(start, end);
    start = scanner.nextStart(end);
  }
}
