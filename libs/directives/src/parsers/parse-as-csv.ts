import {
  arg,
  type Column,
  type CsvDialect,
  type CsvLayout,
  defineDirective,
  type Otherwise,
  type StepContext,
  withText,
} from '@drover/engine';
import { detectDialect } from '@drover/formats/csv/detect-dialect';
import { standardDialect } from '@drover/formats/csv/dialect';
import { headerNames } from '@drover/formats/csv/header-names';
import { decodeJavaEscapes, ValueError } from '@drover/values';

import { CsvColumns } from './support/csv-columns';
import { CsvParser } from './support/csv-parser';

const OTHERWISE: Otherwise = { missing: 'skip', null: 'skip', other: 'fail' };

export const parseAsCsv = defineDirective({
  name: 'parse-as-csv',
  summary: 'Splits text into columns at a delimiter, as CSV.',
  details: [
    'The fields are appended as text, named by the header or `<column>_1`, `<column>_2` and so on. The column itself stays. Nothing is trimmed.',
    'A `"` quotes a field only as its first character, and is doubled inside quotes. A record with an unclosed quote, or with text after a closing one, is rejected with code 1. A value that holds several records gives a row for each.',
    'In a header, names are trimmed and each run of whitespace becomes `_`. A blank name is `<column>_<position>`, and a repeated one gets a suffix from `_2` on.',
    'When a recipe starts with this directive, a file is read as [CSV records](../../files.md).',
  ],
  args: {
    column: arg.column('The column to parse.'),
    delimiter: arg
      .text("One character, an escape such as `\\t`, or `'auto'` to detect it. A comma by default.")
      .orElse(','),
    header: arg.boolean('Whether the first record names the columns.').orElse(false),
  },
  legacy: ['column', 'word'],
  examples: [
    {
      title: 'numbers the fields',
      recipe: "parse-as-csv :body ','",
      input: [{ body: '7,"Roe, Ana",' }],
      output: [{ body: '7,"Roe, Ana",', body_1: '7', body_2: 'Roe, Ana', body_3: '' }],
    },
    {
      title: 'takes names from a header',
      recipe: ["parse-as-csv :body ';' true", 'drop :body'],
      input: [{ body: 'sku;unit price' }, { body: 'A1;4,50' }],
      output: [{ sku: 'A1', unit_price: '4,50' }],
    },
    {
      title: 'keeps the extra fields of a wide row, and warns',
      recipe: ['parse-as-csv :body true', 'drop :body'],
      input: [{ body: 'id,name' }, { body: '7,Roe, Ana' }],
      output: [{ id: '7', name: 'Roe', body_3: ' Ana' }],
      warnings: ['wide-row'],
    },
    {
      title: 'rejects a record with an unclosed quote',
      recipe: 'parse-as-csv :body',
      input: [{ body: '7,"Roe' }],
      output: [],
      rejected: [1],
    },
  ],
  reads: ({ column, delimiter, header }) => ({
    unit: 'csv-record',
    column: column.name,
    delimiter: delimiterOf(delimiter),
    hasHeader: header,
  }),
  lineage: ({ column, header }, columns) =>
    columns.generate(header ? '' : `${column.name}_`, [column]),
  compile({ column, delimiter, header }, context) {
    const character = context.fromArgument('delimiter', () => delimiterOf(delimiter));
    // In a file, the reader finds the dialect and the header, so no row depends on an earlier one.
    if (!context.readsCsvFile && (header || character === undefined)) context.keepsState();

    let layout: CsvLayout | undefined;
    let parser: CsvParser | undefined;
    const parseText = withText(column, OTHERWISE, (text, row) => {
      if (text === '') return undefined;
      parser ??= new CsvParser(
        column,
        dialectOf(character, text),
        new CsvColumns(column.name, context.warn),
        header,
      );
      return parser.parseText(text, row);
    });
    return (row) => {
      const present = context.csvLayout();
      if (present !== layout) {
        layout = present;
        parser = layout && parserForFile(column, layout, context.warn);
      }
      return parser?.parseBytes(row) ? undefined : parseText(row);
    };
  },
});

function parserForFile(
  column: Column,
  { dialect, header }: CsvLayout,
  warn: StepContext['warn'],
): CsvParser {
  const names = header && headerNames(header, column.name).names;
  return new CsvParser(column, dialect, new CsvColumns(column.name, warn, names), false);
}

/** The delimiter is the first character of the text; `undefined` stands for 'auto'. */
function delimiterOf(text: string): string | undefined {
  if (text.toLowerCase() === 'auto') return undefined;

  const [character = ''] = text.startsWith('\\') ? decodeJavaEscapes(text) : text;
  if (!['', '"', '\n', '\r', '\ufeff'].includes(character)) return character;
  const hint = "Try ',', ';', '\\t' or 'auto'.";
  throw new ValueError('The delimiter cannot be empty, a double quote or a line break.', { hint });
}

function dialectOf(delimiter: string | undefined, firstValue: string): CsvDialect {
  return delimiter === undefined ? detectDialect(firstValue) : standardDialect(delimiter);
}
