import { ALWAYS_FAIL, arg, defineDirective, withText } from '@drover/engine';

import { rowPieces } from './support/row-pieces';

export const splitToRows = defineDirective({
  name: 'split-to-rows',
  summary: 'Cuts text at a separator, and makes a copy of the row for each piece.',
  details: [
    'Empty pieces at the end are dropped, but text of only separators still gives one row. A row that lacks the column is left alone; a null fails the run.',
  ],
  args: {
    column: arg.column('The text to cut. Each piece takes its place.'),
    separator: arg.text('A Java regex, so a dot is `\\.` and a bar is `\\|`.'),
  },
  legacy: ['column', 'word'],
  examples: [
    {
      title: 'gives each tag its own row',
      recipe: "split-to-rows :tag ',\\s*'",
      input: [{ id: '7', tag: 'red, large' }],
      output: [
        { id: '7', tag: 'red' },
        { id: '7', tag: 'large' },
      ],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column, separator }, context) {
    const split = rowPieces(separator, context);
    return withText(column, { ...ALWAYS_FAIL, missing: 'skip' }, (text, row) => {
      const pieces = split(text);
      if (pieces.length === 1) {
        row.set(column, pieces[0]);
        return undefined;
      }
      return pieces.map((piece) => {
        const copy = row.copy();
        copy.set(column, piece);
        return copy;
      });
    });
  },
});
