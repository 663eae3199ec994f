import { ALWAYS_SKIP, arg, defineDirective, mapText } from '@drover/engine';

import { trimStart } from './support/spaces';

export const ltrim = defineDirective({
  name: 'ltrim',
  summary: 'Cuts whitespace from the start of text.',
  args: { column: arg.column('The column to change. Values that are not text are left alone.') },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'leaves the end alone',
      recipe: 'ltrim :name',
      input: [{ name: '  Ana ' }],
      output: [{ name: 'Ana ' }],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile: ({ column }) => mapText(column, ALWAYS_SKIP, trimStart),
});
