import { arg, defineDirective } from '@drover/engine';

import { renameEach } from './support/reshapes';

export const changeColumnCase = defineDirective({
  name: 'change-column-case',
  summary: 'Puts every column name in lower or upper case.',
  args: {
    case: arg
      .identifier('`upper` or `uppercase` for upper case. Any other word, or none, is lower case.')
      .orElse('lower'),
  },
  examples: [
    {
      title: 'lowers names by default',
      recipe: 'change-column-case',
      input: [{ ID: 1, Name: 'Ana' }],
      output: [{ id: '1', name: 'Ana' }],
    },
    {
      title: 'raises names',
      recipe: 'change-column-case upper',
      input: [{ id: 1 }],
      output: [{ ID: '1' }],
    },
  ],
  lineage: (args, columns) => columns.renameEach(converterFor(args.case)),
  compile: (args) => renameEach(converterFor(args.case)),
});

function converterFor(wanted: string): (name: string) => string {
  const isUpper = ['upper', 'uppercase'].includes(wanted.toLowerCase());
  return (name) => (isUpper ? name.toUpperCase() : name.toLowerCase());
}
