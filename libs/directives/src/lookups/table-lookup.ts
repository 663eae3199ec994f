import { arg, defineDirective, type Host, Reshape, withText } from '@drover/engine';
import { describeValue } from '@drover/values';

import { outsideStep } from './support/outside-step';

const host: Partial<Host> = {
  readTable: () =>
    Promise.resolve({ columns: ['code', 'name', 'capital'], rows: [['NO', 'Norway', 'Oslo']] }),
};

export const tableLookup = defineDirective({
  name: 'table-lookup',
  summary: 'Appends the fields of the table row that has the column’s text as its key.',
  details: [
    'The table’s first column is the key, which must match exactly. Each other one is appended as text, named `<column>_<field>`. A key that the table lacks appends nothing, and of rows with the same key the last counts.',
    'An unknown table fails the run.',
  ],
  args: {
    column: arg.column('The key to look up.'),
    table: arg.text('The name of the table.'),
  },
  legacy: ['column', 'word'],
  examples: [
    {
      title: 'looks codes up in a table of `code, name, capital`',
      recipe: "table-lookup :land 'countries'",
      host,
      input: [{ land: 'NO' }, { land: 'XX' }],
      output: [{ land: 'NO', land_name: 'Norway', land_capital: 'Oslo' }, { land: 'XX' }],
    },
    {
      title: 'fails on a null key',
      recipe: "table-lookup :land 'countries'",
      host,
      input: [{ land: null }],
      error: 'null-value',
    },
  ],
  lineage: ({ column }, columns) => columns.generate(`${column.name}_`, [column]),
  compile: ({ column, table }, context) =>
    outsideStep(async () => {
      const { columns, rows } = await context.host.readTable(table);
      const naming = Reshape.appending(columns.slice(1).map((name) => `${column.name}_${name}`));
      const rowsByKey = new Map(rows.map((cells) => [cells[0], cells]));
      const hidden = rows.filter((cells) => rowsByKey.get(cells[0]) !== cells);
      const repeatedKeys = new Set(hidden.map(([key]) => key));

      return withText(column, { missing: 'skip', null: 'fail', other: 'fail' }, (key, row) => {
        const cells = rowsByKey.get(key);
        if (!cells) return;
        if (repeatedKeys.has(key)) {
          const message = (): string =>
            `The table '${table}' has several rows for ${describeValue(key)}; the last was used.`;
          context.warn('repeated-key', message);
        }
        for (let index = 1; index < columns.length; index++)
          row.stage(index - 1, cells[index] ?? null);
        row.reshape(naming);
      });
    }),
});
