import { arg, type Column, defineDirective, type Row, type StepContext } from '@drover/engine';
import { cellOfJson } from '@drover/formats/json/json-cell';
import { ArrayValue, JsonArray, List, SetValue, type Value } from '@drover/values';

export const flatten = defineDirective({
  name: 'flatten',
  summary: 'Makes a row for each item of an array.',
  details: [
    'Several arrays are unrolled side by side, and the shorter ones give null. Other values repeat, and a missing column is appended as null. If all the arrays are empty, one row stays, with nulls.',
    'It goes one level deep. JSON items are typed as by `parse-as-json`.',
  ],
  args: { columns: arg.columns('The columns that hold arrays or lists.') },
  legacy: ['columns'],
  examples: [
    {
      title: 'unrolls arrays side by side',
      recipe: ['parse-as-json :o', 'flatten :o_sku,:o_qty'],
      input: [{ o: '{"id": 7, "sku": ["a", "b"], "qty": [2]}' }],
      output: [
        { o_id: '7', o_sku: 'a', o_qty: '2' },
        { o_id: '7', o_sku: 'b', o_qty: null },
      ],
    },
    {
      title: 'keeps a row that has nothing to unroll',
      recipe: ['parse-as-json :o', 'flatten :o_tags'],
      input: [{ o: '{"tags": []}' }, { o: '{"tags": null}' }, { o: '{"id": 7}' }],
      output: [{ o_tags: null }, { o_tags: null }, { o_id: '7' }],
    },
  ],
  lineage(args, columns) {
    for (const column of args.columns) columns.update(column);
  },
  compile({ columns }, { warn }) {
    return (row) => {
      const cells = columns.map((column) => row.get(column));
      if (cells.every((cell) => cell === undefined)) return undefined;

      const length = cells.reduce<number>((most, cell) => Math.max(most, lengthOf(cell)), 0);
      if (length > 1) return unroll(row, columns, cells, length, warn);
      setItems(row, columns, cells, 0, warn);
      return undefined;
    };
  },
});

type Cell = Value | undefined;
type Warn = StepContext['warn'];

function isSequence(cell: Cell): cell is List | ArrayValue | SetValue {
  return cell instanceof List || cell instanceof ArrayValue || cell instanceof SetValue;
}

function lengthOf(cell: Cell): number {
  return cell instanceof JsonArray || isSequence(cell) ? cell.items.length : 1;
}

function itemOf(cell: Cell, index: number, warn: Warn): Value {
  if (cell instanceof JsonArray) return cellOfJson(cell.items[index] ?? null, warn);
  return (isSequence(cell) ? cell.items[index] : cell) ?? null;
}

function setItems(
  row: Row,
  columns: readonly Column[],
  cells: readonly Cell[],
  index: number,
  warn: Warn,
): void {
  columns.forEach((column, position) => row.set(column, itemOf(cells[position], index, warn)));
}

function* unroll(
  row: Row,
  columns: readonly Column[],
  cells: readonly Cell[],
  length: number,
  warn: Warn,
): Generator<Row> {
  for (let index = 0; index < length; index++) {
    const copy = row.copy();
    setItems(copy, columns, cells, index, warn);
    yield copy;
  }
}
