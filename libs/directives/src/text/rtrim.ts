import { ALWAYS_SKIP, arg, defineDirective, mapText } from '@drover/engine';

import { trimEnd } from './support/spaces';

export const rtrim = defineDirective({
  name: 'rtrim',
  summary: 'Cuts whitespace from the end of text.',
  args: { column: arg.column('The column to change. Values that are not text are left alone.') },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'leaves the start alone',
      recipe: 'rtrim :name',
      input: [{ name: ' Ana  ' }],
      output: [{ name: ' Ana' }],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile: ({ column }) => mapText(column, ALWAYS_SKIP, trimEnd),
});
