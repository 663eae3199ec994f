import type { CsvDialect } from '@drover/engine';

import { readFields, type ReadFields } from '../read-fields';
import { RecordScanner } from '../record-scanner';

/** Enough for a long preamble and some of the table below it. */
const MAX_RECORDS = 120;

export interface OpeningRecord extends ReadFields {
  readonly text: string;
  /** The number of its cells that are not blank. */
  readonly filled: number;
  /** The physical lines on which it starts and ends. */
  readonly line: number;
  readonly lastLine: number;
}

/** The first records that hold anything, of a text that starts on `firstLine`. */
export function openingRecords(
  sample: string,
  dialect: CsvDialect,
  firstLine: number,
): { records: OpeningRecord[]; lastLine: number } {
  const scanner = new RecordScanner(sample, true, dialect);
  const records: OpeningRecord[] = [];
  let lastLine = firstLine - 1;
  for (let start = 0; start < sample.length && records.length < MAX_RECORDS;) {
    const end = scanner.findEnd(start);
    const text = sample.slice(start, end);
    const read = readFields(text, dialect);
    const filled = read.fields.filter((field) => field.trim() !== '').length;
    const line = lastLine + 1;
    lastLine = line + scanner.innerLines;
    if (filled > 0) records.push({ ...read, text, filled, line, lastLine });
    start = scanner.nextStart(end);
  }
  return { records, lastLine };
}
