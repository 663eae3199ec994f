import { arg, defineDirective } from '@drover/engine';

import { jsonObjectOf } from './support/json-object';

export const writeAsJsonObject = defineDirective({
  name: 'write-as-json-object',
  summary: 'Sets a column to a JSON object of some others.',
  details: [
    'Members have the order and spelling of the list. Null and missing columns are left out. Numbers are bare, JSON values are embedded, dates and times are text, and bytes are base64.',
  ],
  args: {
    destination: arg.target('The column to write. It is overwritten if it exists.'),
    columns: arg.columns('The columns that become members.'),
  },
  legacy: ['column', 'columns'],
  examples: [
    {
      title: 'gathers the listed columns',
      recipe: 'write-as-json-object :order :paid,:id',
      input: [{ id: 7, name: 'Ana', paid: true }],
      output: [{ id: '7', name: 'Ana', paid: 'true', order: '{"paid":true,"id":7}' }],
      types: { order: 'Record' },
    },
  ],
  lineage: ({ destination, columns }, lineage) => lineage.set(destination, columns),
  compile:
    ({ destination, columns }) =>
    (row) => {
      row.set(destination, jsonObjectOf(columns.map((column) => [column.name, row.get(column)])));
    },
});
