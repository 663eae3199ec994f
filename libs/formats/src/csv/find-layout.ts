import type { CsvLayout } from '@drover/engine';
import { ValueError } from '@drover/values';

import { detectDialect } from './detect-dialect';
import { standardDialect } from './dialect';
import { RecordScanner } from './record-scanner';
import { MalformedRecord, RecordSplitter } from './split-record';

export interface LayoutNote {
  code: string;
  message: string;
  hint?: string;
  line: number;
}

export interface FoundLayout {
  layout: CsvLayout;
  /** The physical lines at the start that are not data, the header's among them. */
  preambleLines: number;
  notes: LayoutNote[];
}

/** The dialect and header of a file, from its start. Without a delimiter, one is detected. */
export function findLayout(
  sample: string,
  wanted: { delimiter?: string; hasHeader: boolean },
): FoundLayout {
  const { delimiter, hasHeader } = wanted;
  const dialect = delimiter === undefined ? detectDialect(sample) : standardDialect(delimiter);
  if (!hasHeader) return { layout: { dialect }, preambleLines: 0, notes: [] };

  const scanner = new RecordScanner(sample, true, dialect);
  const record = sample.slice(0, scanner.findEnd(0));
  const header = new RecordSplitter(dialect).split(record);
  if (header instanceof MalformedRecord) {
    throw new ValueError(`The header is malformed CSV. ${header.reason}`);
  }
  return { layout: { dialect, header }, preambleLines: scanner.innerLines + 1, notes: [] };
}
