import type { Preview } from '../workspace/load-preview';
import { effectsOf, previewTable } from './preview-table';

const BASE = ['a', 'b', 'c'].map((name) => ({ name, type: 'String' }));
const text = (value: string) => ({ value, type: 'String' });

function previewOf(step: { columns?: object; rows?: object }, detail: object, more = {}): Preview {
  const columns = { added: [], removed: [], renamed: [], ...step.columns };
  const rows = { added: 0, filtered: 0, rejected: 0, ...step.rows };
  const details = [{ headers: [], rows: [], removedRows: [], changedRowCount: 0, ...detail }];
  return { steps: [{ columns, rows }], details, limit: 100, ...more } as unknown as Preview;
}

it('keeps a dropped column in its place, with its values, beside a new one', () => {
  const row = { line: 2, values: { a: '1', c: '3', d: '4' } };
  const preview = previewOf(
    { columns: { added: ['d'], removed: ['b'] } },
    { headers: ['a', 'c', 'd'], rows: [{ ...row, changes: [{ column: 'd', after: text('4') }] }] },
    { before: { rows: [{ line: 2, values: { a: 'old', b: '2' } }] } },
  );
  const table = previewTable(preview, BASE);
  expect(table.columns.map(({ mark }) => mark)).toEqual([undefined, 'dropped', undefined, 'new']);
  expect(table.rows[0].cells).toEqual({ a: '1', b: '2', c: '3', d: '4' });
  expect(effectsOf(preview, table).map((each) => each.text)).toEqual([
    '1 column added',
    '1 column dropped',
  ]);
});

it('marks the changed cell of each row that one line became', () => {
  const changes = [{ column: 'a', before: text('x,y'), after: text('x') }];
  const rows = [changes, []].map((each) => ({ line: 2, values: {}, changes: each }));
  const table = previewTable(previewOf({}, { headers: ['a'], rows }), BASE);
  expect(table.rows.map(({ before }) => before?.get('a'))).toEqual(['x,y', undefined]);
});

it('puts removed rows among the others, but only as far as both lists go', () => {
  const rowsAt = (...lines: number[]) => lines.map((line) => ({ line, values: {}, changes: [] }));
  const detail = { headers: ['a'], rows: rowsAt(1, 3, 4), removedRows: rowsAt(2, 9) };
  const { rows } = previewTable(previewOf({}, detail, { limit: 3 }), BASE);
  expect(rows.map(({ number, removal }) => number ?? removal)).toEqual([1, 'Filtered out', 2, 3]);
});

it('keeps the columns when no row is left', () => {
  expect(previewTable(previewOf({ rows: { filtered: 5 } }, {}), BASE).columns).toEqual(BASE);
});
