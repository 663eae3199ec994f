import { ALWAYS_SKIP, arg, defineDirective, mapText } from '@drover/engine';

export const uppercase = defineDirective({
  name: 'uppercase',
  summary: 'Puts text in upper case.',
  args: { column: arg.column('The column to change. Values that are not text are left alone.') },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'raises letters of any script',
      recipe: 'uppercase :name',
      input: [{ name: 'Straße' }, { name: null }],
      output: [{ name: 'STRASSE' }, { name: null }],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile: ({ column }) => mapText(column, ALWAYS_SKIP, (text) => text.toUpperCase()),
});
