import { arg, defineDirective } from '@drover/engine';

import { renameEach } from './support/reshapes';

export const setHeaders = defineDirective({
  name: 'set-headers',
  summary: 'Renames columns by position.',
  details: [
    'Surplus names are ignored, and surplus columns keep their names.',
    '`set-columns a,b` and `set columns a,b` mean the same, and need no colons.',
  ],
  args: { names: arg.names('The new names, from the first column on.') },
  examples: [
    {
      title: 'names the first columns',
      recipe: 'set-headers :id, :name',
      input: [{ body_1: '7', body_2: 'Ana', body_3: 'Porto' }],
      output: [{ id: '7', name: 'Ana', body_3: 'Porto' }],
    },
    {
      title: 'has an older spelling',
      recipe: 'set-columns id,name',
      input: [{ body_1: '7', body_2: 'Ana' }],
      output: [{ id: '7', name: 'Ana' }],
    },
  ],
  lineage: ({ names }, columns) => columns.renameFirst(names),
  compile: ({ names }) => renameEach((name, position) => names.at(position) ?? name),
});
