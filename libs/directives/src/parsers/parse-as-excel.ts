import {
  arg,
  defineDirective,
  type Otherwise,
  type Row,
  type StepContext,
  withValue,
} from '@drover/engine';
import { readSheet, type Sheet } from '@drover/formats/xlsx/read-sheet';
import { SheetHeader } from '@drover/formats/xlsx/sheet-header';
import { caseKey } from '@drover/values';

import { dropping } from '../columns/support/reshapes';
import { BYTES } from '../support/accepted-bytes';
import { rejectionFor } from '../support/rejection';
import { SAMPLE_WORKBOOK } from './support/sample-workbook';

const OTHERWISE: Otherwise = { missing: 'skip', null: { reject: 1 }, other: { reject: 1 } };

type Warn = StepContext['warn'];

export const parseAsExcel = defineDirective({
  name: 'parse-as-excel',
  summary: 'Replaces the row with the rows of a sheet in an .xlsx workbook.',
  details: [
    'Each row that is not empty gives `fwd` and `bkd` (its position from the top and from the bottom, from 0), then its cells, then the other columns of the input row. The column itself is dropped.',
    'Cells are named `A`, `B` and so on, or by the header. A blank header cell keeps its letter, and a repeated one gets a suffix from `_2` on.',
    'Cells are text: numbers as a `Double` shows them (`4.0`), dates and times as the sheet formats them, errors as `#N/A` and the like, and formulas as their stored result.',
    'Any problem rejects the row with code 1: an unknown sheet, an older .xls file, a damaged file, or one that unpacks to more than 1 GiB.',
  ],
  args: {
    column: arg.column('The bytes of the workbook.'),
    sheet: arg.text("The sheet's name, or its index from `'0'`. The first by default.").orElse('0'),
    header: arg.boolean('Whether the first row names the columns.').orElse(false),
  },
  examples: [
    {
      title: 'names cells by their letters',
      recipe: 'parse-as-excel :body',
      input: [{ body: SAMPLE_WORKBOOK }],
      output: [
        { fwd: '0', bkd: '1', A: 'sku', B: 'qty' },
        { fwd: '1', bkd: '0', A: 'A1', B: '4.0' },
      ],
    },
    {
      title: 'takes names from a header',
      recipe: "parse-as-excel :body 'Stock' true",
      input: [{ file: 'stock.xlsx', body: SAMPLE_WORKBOOK }],
      output: [{ fwd: '1', bkd: '0', sku: 'A1', qty: '4.0', file: 'stock.xlsx' }],
    },
    {
      title: 'rejects a workbook without that sheet',
      recipe: "parse-as-excel :body 'Sales'",
      input: [{ body: SAMPLE_WORKBOOK }],
      output: [],
      rejected: [1],
    },
  ],
  reads: ({ column }) => ({ unit: 'binary-document', column: column.name }),
  lineage({ column }, columns) {
    columns.generate('', [column]);
    columns.drop([column]);
  },
  compile({ column, sheet, header }, { warn }) {
    const removal = dropping([column]);
    return withValue(column, BYTES, OTHERWISE, (bytes, row) =>
      readSheet(bytes, sheet).then(
        (found) => {
          const others = row.copy();
          others.reshape(removal);
          return sheetRows(found, header, others, warn);
        },
        (error: unknown) => rejectionFor(error, 1, column, bytes),
      ),
    );
  },
});

function* sheetRows(sheet: Sheet, hasHeader: boolean, others: Row, warn: Warn): Generator<Row> {
  const { rows } = sheet;
  const first = hasHeader ? 1 : 0;
  const header = new SheetHeader(hasHeader ? (rows.at(0) ?? []) : [], ['fwd', 'bkd']);
  warnOfLosses(sheet, header, first, warn);

  const otherCells = others.entries();
  for (let position = first; position < rows.length; position++) {
    const row = others.blank();
    row.append('fwd', position);
    row.append('bkd', rows.length - 1 - position);
    rows[position].forEach((cell, index) => row.append(header.nameOf(index), cell ?? null));

    const sheetShape = row.shape;
    for (const [name, value] of otherCells) {
      if (sheetShape.positionOf(caseKey(name)) < 0) row.append(name, value);
      else warn('replaced-column', () => `The sheet's column '${name}' replaced the row's own.`);
    }
    yield row;
  }
}

function warnOfLosses(sheet: Sheet, { repeat }: SheetHeader, first: number, warn: Warn): void {
  const { name, rows, uncalculatedCell } = sheet;
  if (rows.length <= first)
    warn('empty-document', () => `The sheet '${name}' has no rows of data.`);
  if (repeat) {
    warn('repeated-header', () => `A second column '${repeat.name}' became '${repeat.renamed}'.`);
  }
  if (uncalculatedCell !== undefined) {
    const message = `The formula in ${uncalculatedCell} has no stored result, so it reads as empty.`;
    warn(
      'uncalculated-formula',
      () => message,
      'Open the workbook in a spreadsheet program and save it.',
    );
  }
}
