import { randomUUID } from 'node:crypto';

import { arg, defineDirective } from '@drover/engine';

export const generateUuid = defineDirective({
  name: 'generate-uuid',
  summary: 'Sets a column to a new random UUID in each row.',
  args: { column: arg.target('The column to set.') },
  legacy: ['column'],
  examples: [
    {
      title: 'adds a version 4 UUID',
      recipe: 'generate-uuid :id',
      input: [{ name: 'Ana' }],
      output: [{ name: 'Ana', id: /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[\da-f]{4}-[\da-f]{12}$/ }],
    },
  ],
  lineage: ({ column }, columns) => columns.set(column, []),
  compile:
    ({ column }) =>
    (row) =>
      row.set(column, randomUUID()),
});
