import { defineDirective } from '@drover/engine';
import { javaTrim } from '@drover/values';

import { renameEach } from './support/reshapes';

export const cleanseColumnNames = defineDirective({
  name: 'cleanse-column-names',
  summary: 'Trims and lowers every column name, and turns all but `a-z`, `0-9` and `_` into `_`.',
  args: {},
  examples: [
    {
      title: 'makes names safe to use anywhere',
      recipe: 'cleanse-column-names',
      input: [{ ' Unit Price ': '4', Größe: 'XL' }],
      output: [{ unit_price: '4', gr__e: 'XL' }],
    },
  ],
  lineage: (_args, columns) => columns.renameEach(cleanse),
  compile: () => renameEach(cleanse),
});

function cleanse(name: string): string {
  const lowered = javaTrim(name).toLowerCase();
  return lowered.replace(/[^a-z0-9_]/gu, '_');
}
