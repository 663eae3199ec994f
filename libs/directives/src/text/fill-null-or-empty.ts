import { arg, defineDirective } from '@drover/engine';

export const fillNullOrEmpty = defineDirective({
  name: 'fill-null-or-empty',
  summary: 'Puts a fixed value wherever a column is null, empty or absent.',
  args: {
    column: arg.column('The column to fill.'),
    value: arg.text('The text to put in the gaps.'),
  },
  legacy: ['column', 'text'],
  examples: [
    {
      title: 'fills gaps and leaves other values alone',
      recipe: "fill-null-or-empty :size 'unknown'",
      input: [{ size: 'XL' }, { size: '' }, { size: null }, {}],
      output: [{ size: 'XL' }, { size: 'unknown' }, { size: 'unknown' }, { size: 'unknown' }],
    },
    {
      title: 'refuses an empty filler',
      recipe: "fill-null-or-empty :size ''",
      error: 'invalid-argument',
    },
  ],
  lineage: ({ column }, columns) => columns.set(column, [column]),
  compile({ column, value }, { invalid }) {
    if (value === '') {
      throw invalid('value', 'The filler cannot be empty.', {
        hint: "Try a marker such as 'n/a'.",
      });
    }
    return (row) => {
      // Wrangler adds the column when a row lacks it, and saved recipes rely on that.
      if (row.isNullOrEmpty(column)) row.set(column, value);
    };
  },
});
