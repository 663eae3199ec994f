import { arg, defineDirective } from '@drover/engine';
import { compileSed } from '@drover/values/sed';

import { renameEach } from './support/reshapes';

const MOST_REMEMBERED_NAMES = 10_000;

export const columnsReplace = defineDirective({
  name: 'columns-replace',
  summary: 'Renames every column with a sed script.',
  details: ['The script is written as for `find-and-replace`.'],
  args: { script: arg.text('`s/regex/replacement/flags` or `y/abc/xyz/`.') },
  legacy: ['word'],
  examples: [
    {
      title: 'takes a prefix off',
      recipe: "columns-replace 's/^body_//'",
      input: [{ body_id: '7', body_city: 'Oslo', source: 'web' }],
      output: [{ id: '7', city: 'Oslo', source: 'web' }],
    },
    {
      title: 'refuses an unfinished script',
      recipe: "columns-replace 's/^body_'",
      error: 'invalid-argument',
    },
  ],
  lineage: ({ script }, columns) => columns.renameEach(compileSed(script)),
  compile: ({ script }, { fromArgument }) =>
    renameEach(remembering(fromArgument('script', () => compileSed(script)))),
});

/** Ragged rows bring a new list of names on every row, but mostly of the same names. */
function remembering(rename: (name: string) => string): (name: string) => string {
  const renamed = new Map<string, string>();
  return (name) => {
    let result = renamed.get(name);
    if (result === undefined) {
      if (renamed.size >= MOST_REMEMBERED_NAMES) renamed.clear();
      renamed.set(name, (result = rename(name)));
    }
    return result;
  };
}
