import { ALWAYS_SKIP, arg, type Column, defineDirective, type Row, withText } from '@drover/engine';
import { describeValue } from '@drover/values';

import { rowPieces } from './support/row-pieces';

export const setRecordDelim = defineDirective({
  name: 'set-record-delim',
  summary: 'Cuts text into records, and makes a row of that one column for each.',
  details: [
    'All other columns are dropped, with a warning; `split-to-rows` keeps them. Empty pieces at the end are dropped, but text of only separators still gives one row.',
    'A row that lacks the column, or has null there, is left alone. Any other type fails the run.',
  ],
  args: {
    column: arg.column('The text to cut.'),
    separator: arg.text('A Java regex, so a dot is `\\.` and a bar is `\\|`.'),
    limit: arg.integer('The most rows to make from one value.').optional(),
  },
  legacy: ['column', 'word'],
  examples: [
    {
      title: 'makes a row of each record',
      recipe: "set-record-delim :body '\\|'",
      input: [{ body: 'a,1|b,2' }],
      output: [{ body: 'a,1' }, { body: 'b,2' }],
    },
    {
      title: 'warns of what it drops',
      recipe: "set-record-delim :body '\\|' 2",
      input: [{ file: 'x.txt', body: 'a|b|c' }],
      output: [{ body: 'a' }, { body: 'b' }],
      warnings: ['dropped-columns', 'dropped-records'],
    },
  ],
  lineage({ column }, columns) {
    columns.append(column, [column]);
    columns.dropOthers();
  },
  compile({ column, separator, limit = Infinity }, context) {
    if (limit < 0) throw context.invalid('limit', 'The limit cannot be negative.');
    const split = rowPieces(separator, context);

    return withText(column, { ...ALWAYS_SKIP, other: 'fail' }, (text, row) => {
      if (row.width > 1) {
        const hint = 'Use split-to-rows to keep them, or drop them first.';
        context.warn('dropped-columns', () => describeOthers(row, column), hint);
      }
      const pieces = split(text);
      if (pieces.length > limit) {
        const message = (): string =>
          `${describeValue(text)} has ${pieces.length} records, and the limit keeps only ${limit}.`;
        context.warn('dropped-records', message, 'Raise the limit, or leave it out.');
      }
      return pieces.slice(0, limit).map((piece) => {
        const record = row.blank();
        record.append(column, piece);
        return record;
      });
    });
  },
});

function describeOthers({ shape }: Row, column: Column): string {
  const others = shape.names.toSpliced(column.positionIn(shape), 1);
  const listed = others.map((name) => `'${name}'`).join(', ');
  return `Only '${column.name}' is kept, so the row loses ${listed}.`;
}
