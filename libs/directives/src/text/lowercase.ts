import { ALWAYS_SKIP, arg, defineDirective, mapText } from '@drover/engine';

export const lowercase = defineDirective({
  name: 'lowercase',
  summary: 'Puts text in lower case.',
  args: { column: arg.column('The column to change. Values that are not text are left alone.') },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'lowers letters of any script',
      recipe: 'lowercase :name',
      input: [{ name: 'ÅSA Berg' }, { name: 7 }],
      output: [{ name: 'åsa berg' }, { name: '7' }],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile: ({ column }) => mapText(column, ALWAYS_SKIP, (text) => text.toLowerCase()),
});
