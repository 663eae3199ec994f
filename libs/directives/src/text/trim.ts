import { ALWAYS_SKIP, arg, defineDirective, mapText } from '@drover/engine';

import { trimEnd, trimStart } from './support/spaces';

export const trim = defineDirective({
  name: 'trim',
  summary: 'Cuts whitespace from both ends of text.',
  details: ['Unicode spaces count as whitespace, but U+200B and U+FEFF do not.'],
  args: { column: arg.column('The column to change. Values that are not text are left alone.') },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'cuts spaces, tabs and no-break spaces',
      recipe: 'trim :name',
      input: [{ name: ' Ana Roe\t' }, { name: '\u00a0Wen' }],
      output: [{ name: 'Ana Roe' }, { name: 'Wen' }],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile: ({ column }) => mapText(column, ALWAYS_SKIP, (text) => trimEnd(trimStart(text))),
});
