import type { CsvDialect, CsvLayout } from '@drover/engine';
import { describeValue, ValueError } from '@drover/values';

import { detectDialect, detectQuoting } from './detect-dialect';
import { standardDialect } from './dialect';
import { countTitles } from './layout/count-titles';
import { betterDelimiter, describeDelimiter, spellDelimiter } from './layout/misfit';
import { type OpeningRecord, openingRecords } from './layout/opening-records';
import { QUOTE_FAULTS } from './read-fields';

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

/** Excel's `sep=;`, which a spreadsheet that saved it as a cell may have quoted and padded. */
const SEP_LINE = /^("?)sep=(\\t|[^\r\n"a-z\d])\1[,;\t| ]*(?:\r\n?|\n|$)/i;

/** The dialect and header of a file, from its start. Without a delimiter, one is detected. */
export function findLayout(
  sample: string,
  wanted: { delimiter?: string; hasHeader: boolean },
): FoundLayout {
  const sepLine = SEP_LINE.exec(sample);
  const table = sample.slice(sepLine?.[0].length);
  const sepLines = sepLine ? 1 : 0;
  const dialect = dialectOf(table, wanted.delimiter, sepLine?.[2].replace('\\t', '\t'));

  const { records, lastLine } = openingRecords(table, dialect, sepLines + 1);
  const titles = records.splice(0, wanted.hasHeader ? countTitles(records) : 0);
  const misfit = wanted.delimiter === undefined ? undefined : misfitNote(table, dialect, records);
  const notes = [sepLine && sepNote(sepLine[0]), ...titles.map(titleNote), misfit].filter(
    (note) => !!note,
  );
  if (!wanted.hasHeader) return { layout: { dialect }, preambleLines: sepLines, notes };

  const header = records.at(0);
  if (!header) return { layout: { dialect }, preambleLines: lastLine, notes };
  if (header.fault && !dialect.keepsStrayQuotes) {
    const place = `The header on line ${header.line}, ${describeValue(header.text)},`;
    const reason = misfit?.message ?? QUOTE_FAULTS[header.fault];
    throw new ValueError(`${place} is malformed CSV. ${reason}`, {
      code: 'malformed-header',
      hint: misfit?.hint ?? 'Mend the quotes on that line.',
    });
  }
  return { layout: { dialect, header: header.fields }, preambleLines: header.lastLine, notes };
}

function dialectOf(table: string, given?: string, declared?: string): CsvDialect {
  if (given !== undefined) return standardDialect(given);
  return declared === undefined ? detectDialect(table) : detectQuoting(table, declared);
}

function sepNote(text: string): LayoutNote {
  const shown = describeValue(text.replace(/[\r\n]+$/, ''));
  const message = `The line ${shown} only names the delimiter, and was skipped.`;
  return { code: 'sep-line-skipped', message, line: 1 };
}

function titleNote({ text, fields, filled, line }: OpeningRecord): LayoutNote {
  const title = filled === 1 ? fields.join('').trim() : text;
  return {
    code: 'title-skipped',
    message: `The title ${describeValue(title)} above the header was skipped.`,
    hint: 'To keep every line, parse the file without a header.',
    line,
  };
}

function misfitNote(
  table: string,
  { delimiter }: CsvDialect,
  records: readonly OpeningRecord[],
): LayoutNote | undefined {
  const better = betterDelimiter(table, delimiter, records);
  if (better === undefined) return undefined;
  // A recipe can name only one character.
  const choices = better.length === 1 ? `${spellDelimiter(better)} or 'auto'` : "'auto'";
  return {
    code: 'wrong-delimiter',
    message: `The ${describeDelimiter(delimiter)} does not fit this file, but the ${describeDelimiter(better)} does.`,
    hint: `Give parse-as-csv ${choices} as its delimiter.`,
    line: records[0].line,
  };
}
