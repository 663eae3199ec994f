import { ALWAYS_FAIL, arg, defineDirective, type Row, withText } from '@drover/engine';

import { warnOfHalfCharacter } from '../support/half-characters';

export const indexsplit = defineDirective({
  name: 'indexsplit',
  summary: 'Appends the characters between two positions.',
  details: [
    'The span stops at the end of a shorter value, and a null gives null. Wrangler deprecates this directive; `cut-character` does the same and more.',
  ],
  args: {
    column: arg.column('The text to take from. It stays.'),
    start: arg.integer('The first position to take, counted from 1.'),
    end: arg.integer('The first position not to take.'),
    destination: arg.target('The new column.'),
  },
  legacy: ['column', 'token', 'token', 'column'],
  examples: [
    {
      title: 'takes positions 3 to 5',
      recipe: 'indexsplit :code 3 6 :part',
      input: [{ code: 'NO12' }, { code: 'SE12345' }],
      output: [
        { code: 'NO12', part: '12' },
        { code: 'SE12345', part: '123' },
      ],
    },
  ],
  lineage: ({ column, destination }, columns) => columns.append(destination, [column]),
  compile({ column, start, end, destination }, { invalid, warn }) {
    if (end < start) {
      throw invalid('end', `The end, ${end}, comes before the start, ${start}.`, {
        hint: 'The end is a position, not a length.',
      });
    }
    const from = Math.max(start - 1, 0);
    const to = Math.max(end - 1, 0);
    const otherwise = { ...ALWAYS_FAIL, null: (row: Row) => row.append(destination, null) };
    return withText(column, otherwise, (text, row) => {
      const span = text.slice(from, to);
      if (!span.isWellFormed()) warnOfHalfCharacter(text, warn);
      row.append(destination, span);
    });
  },
});
