import type { Input, Reading, Warning } from '@drover/engine';
import { caseKey } from '@drover/values';

import type { Batch } from './batch';

/** How a file becomes rows. */
export type Cut =
  /** By line, unless the recipe's first directive or the file's kind calls for something else. */
  | { readonly by: 'content'; readonly mustBe?: 'parquet' }
  /** One row for the whole file, unless the recipe starts by parsing CSV or a binary document. */
  | { readonly by: 'nothing'; readonly as: 'text' | 'bytes' }
  /** By line, whatever the recipe does. */
  | { readonly by: 'line' }
  /** At each match of a Java regex. */
  | { readonly by: 'pattern'; readonly pattern: string };

export interface InputOptions {
  /** The name of the one column of a row of text or bytes. */
  readonly column: string;
  readonly cut: Cut;
  /** What the recipe's first directive asks for. */
  readonly reading?: Reading;
  /** Detected when absent. */
  readonly charset?: string;
  /** The most rows to read. A CSV header counts as one, as it does in Wrangler. */
  readonly limit?: number;
}

export type NoteTaker = (note: Pick<Warning, 'code' | 'message' | 'hint' | 'line'>) => void;

/** A file that is ready to give its rows. */
export interface OpenedInput {
  readonly input: Input;
  /** The lines before the first row: titles and a header. */
  readonly skipped: number;
  readonly batches: AsyncIterable<Batch> | Iterable<Batch>;
}

/** The recipe's wish, if it is about the file's column and the cut leaves room for it. */
export function readingInForce({ column, cut, reading }: InputOptions): Reading | undefined {
  if (!reading || caseKey(reading.column) !== caseKey(column)) return undefined;
  if (cut.by === 'content') return reading;
  const overridesWhole = reading.unit === 'csv-record' || reading.unit === 'binary-document';
  return cut.by === 'nothing' && overridesWhole ? reading : undefined;
}
