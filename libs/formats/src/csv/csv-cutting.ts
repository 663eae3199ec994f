import type { CsvDialect } from '@drover/engine';

import type { Cutting } from '../input/cut-batches';
import { MAX_RECORD_BYTES } from '../limits';
import { isCommonDialect } from './dialect';
import { RecordScanner } from './record-scanner';

/** Cuts at the ends of records, and skips those that have no filled field. */
export function csvCutting(dialect: CsvDialect): Cutting {
  // The scanner sees bytes as characters, so it needs the delimiter in the same form.
  const delimiter = Buffer.from(dialect.delimiter).toString('latin1');
  const emptyQuotes = dialect.quote.repeat(2);
  const mayBeInBlank = new Uint8Array(256);
  for (const byte of Buffer.from(` \t${dialect.delimiter}${dialect.quote}`)) mayBeInBlank[byte] = 1;

  const isEmptyField = (field: string): boolean => field.trim() === '' || field === emptyQuotes;
  return {
    maxRowBytes: MAX_RECORD_BYTES,
    simpleDelimiter: isCommonDialect(dialect) ? delimiter.charCodeAt(0) : undefined,
    scan: (characters, isFinal) =>
      new RecordScanner(characters, isFinal, { ...dialect, delimiter }),
    isBlank(characters, start, end) {
      for (let index = start; index < end; index++) {
        if (mayBeInBlank[characters.charCodeAt(index)] === 0) return false;
      }
      const record = characters.slice(start, end);
      // A line of just "" is how a file of one column holds an empty cell.
      return record !== emptyQuotes && record.split(delimiter).every(isEmptyField);
    },
  };
}
