import type { CsvDialect } from '@drover/engine';

import { candidateDelimiters, candidateDialects, USUAL_DELIMITERS } from './detect/candidates';
import { isTypedValue } from './detect/cell-shapes';
import { excerptOf, outsideQuotes } from './detect/excerpt';
import { Trial } from './detect/trial';

/** Any text reads as one column, so a table need only be about half as convincing. */
const ONE_COLUMN_FACTOR = 0.45;
const WORDS = /^[a-z\u00c0-\uffff .'-]+(?:, [a-z\u00c0-\uffff .'-]+)?$/i;
const UNIT_SEPARATOR = '\x1f';

/** Fewer stray quotes than this are mistakes to report, not the way in which the file is written. */
const MIN_STRAY_RECORDS = 2;
const MIN_STRAY_SHARE = 0.1;

/** The dialect that best explains the start of a file. Its last record may be cut short. */
export function detectDialect(sample: string): CsvDialect {
  const lines = excerptOf(sample);
  const text = lines.join('\n');
  const dialects = candidateDelimiters(lines).flatMap((each) => candidateDialects(text, each));

  const table = isNamedColumn(lines, sample) ? undefined : bestTable(text, dialects);
  if (table && table.score > ONE_COLUMN_FACTOR) return dialectOf(table.trial);

  const column = bestColumn(text, absentDelimiter(sample));
  const isTable = table && table.score > ONE_COLUMN_FACTOR * column.cellScore();
  return dialectOf(isTable ? table.trial : column);
}

/** The quote, escape and padding of a file whose delimiter is known. */
export function detectQuoting(sample: string, delimiter: string): CsvDialect {
  const text = excerptOf(sample).join('\n');
  const table = bestTable(text, candidateDialects(text, delimiter));
  return dialectOf(table?.trial ?? bestColumn(text, delimiter));
}

function bestTable(
  text: string,
  dialects: readonly CsvDialect[],
): { trial: Trial; score: number } | undefined {
  let best: { trial: Trial; score: number } | undefined;
  for (const dialect of dialects) {
    const trial = new Trial(text, dialect);
    const toBeat = best?.score ?? 0;
    const score = trial.ceiling > toBeat ? trial.tableScore() : 0;
    if (score > toBeat) best = { trial, score };
  }
  return best;
}

function bestColumn(text: string, delimiter: string): Trial {
  return candidateDialects(text, delimiter)
    .map((dialect) => new Trial(text, dialect))
    .reduce((best, trial) => (trial.cellScore() > best.cellScore() ? trial : best));
}

/** One name above values such as `1,5` or `Roe, Ana`. A title would have a gap or a header below. */
function isNamedColumn([name = '', ...values]: readonly string[], sample: string): boolean {
  if (/[,;\t|]/.test(name) || /^.+(?:\n\n|\r\n\r\n|\r\r)/.test(sample)) return false;
  if (isTypedValue(name)) return false;
  const isValue = (value: string): boolean =>
    isTypedValue(value) || /^(?:"[^"]*"|\w+:\/\/\S+)$/.test(value);
  const isWords = (value: string): boolean => WORDS.test(value);
  const hasDelimiters = values.some((value) => /[,;]/.test(value));
  return hasDelimiters && (values.every(isValue) || values.every(isWords));
}

function absentDelimiter(sample: string): string {
  const bare = outsideQuotes(sample);
  return USUAL_DELIMITERS.find((each) => !bare.includes(each)) ?? UNIT_SEPARATOR;
}

/** Stray quotes are data when many records have them, and keeping them gives the usual width. */
function dialectOf({ dialect, records, width }: Trial): CsvDialect {
  const faulty = records.filter(({ fault }) => fault !== undefined);
  const mended = faulty.filter(({ fields, fault }) => fault === 'stray' && fields.length === width);
  const needed = Math.max(MIN_STRAY_RECORDS, records.length * MIN_STRAY_SHARE, faulty.length / 2);
  return mended.length >= needed ? { ...dialect, keepsStrayQuotes: true } : dialect;
}
