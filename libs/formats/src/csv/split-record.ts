import type { CsvDialect } from '@drover/engine';
import { lazyModule } from '@drover/values';
import type { ParseResult } from 'papaparse';

import { isStandardDialect } from './dialect';
import { QUOTE_FAULTS, readFields } from './read-fields';
import { RecordScanner } from './record-scanner';

const papa = lazyModule<typeof import('papaparse')>('papaparse');

export class MalformedRecord {
  constructor(readonly reason: string) {}
}

/** The general CSV reader: the fields of one record in any dialect. */
export class RecordSplitter {
  private parser: import('papaparse').Parser | undefined;

  constructor(private readonly dialect: CsvDialect) {}

  split(record: string): string[] | MalformedRecord {
    const { dialect } = this;
    if (isStandardDialect(dialect)) return this.splitStandard(record);

    // Papa Parse knows neither padding, nor an escaped backslash, nor stray quotes.
    const { fields, fault } = readFields(record, dialect);
    return fault && !dialect.keepsStrayQuotes ? new MalformedRecord(QUOTE_FAULTS[fault]) : fields;
  }

  private splitStandard(record: string): string[] | MalformedRecord {
    this.parser ??= new (papa().Parser)({ delimiter: this.dialect.delimiter, newline: '\n' });

    // Papa Parse allows spaces after a closing quote only before a delimiter or a line end.
    const { data, errors } = this.parser.parse(`${record}\n`, 0, false) as ParseResult<string[]>;
    if (errors.length === 0) return data[0];
    const fault = errors[0].code === 'MissingQuotes' ? 'unclosed' : 'stray';
    return new MalformedRecord(QUOTE_FAULTS[fault]);
  }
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
