import { ALWAYS_FAIL, arg, defineDirective, type Row, withText } from '@drover/engine';
import { compileRegex } from '@drover/values/regex';

export const split = defineDirective({
  name: 'split',
  summary: 'Cuts text in two at the first match of a separator.',
  details: [
    'Without a match, `first` is the whole value and `second` is null. If nothing comes before the match, `first` gets what follows it and `second` is null. A null gives two nulls.',
    'Wrangler deprecates this directive in favour of `split-to-columns`.',
  ],
  args: {
    column: arg.column('The text to cut. It stays.'),
    separator: arg.text('A Java regex.'),
    first: arg.target('The new column for the part before the match.'),
    second: arg.target('The new column for the part after it.'),
  },
  legacy: ['column', 'word', 'column', 'column'],
  examples: [
    {
      title: 'cuts at the first space',
      recipe: "split :name ' ' :given :rest",
      input: [{ name: 'Ana de Roe' }, { name: 'Wen' }],
      output: [
        { name: 'Ana de Roe', given: 'Ana', rest: 'de Roe' },
        { name: 'Wen', given: 'Wen', rest: null },
      ],
    },
  ],
  lineage({ column, first, second }, columns) {
    columns.append(first, [column]);
    columns.append(second, [column]);
  },
  compile({ column, separator, first, second }, { fromArgument }) {
    const regex = fromArgument('separator', () => compileRegex(separator));
    const append = (row: Row, before: string | null, after: string | null): void => {
      row.append(first, before);
      row.append(second, after);
    };
    const otherwise = { ...ALWAYS_FAIL, null: (row: Row) => append(row, null, null) };
    return withText(column, otherwise, (text, row) => {
      const parts = regex.split(text, 2);
      if (parts.length === 1) append(row, text, null);
      else if (parts[0] === '') append(row, parts[1], null);
      else append(row, parts[0], parts[1]);
    });
  },
});
