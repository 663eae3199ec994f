import { ALWAYS_SKIP, arg, defineDirective, withText } from '@drover/engine';
import { compileRegex } from '@drover/values/regex';

import { numberedNames } from './support/numbered-names';

export const extractRegexGroups = defineDirective({
  name: 'extract-regex-groups',
  summary: 'Appends each group of each match of a regex, as `<column>_<match>_<group>`.',
  details: [
    'Matches and groups count from 1, and named groups go by their number. A group that took no part is null. Values that are not text are left alone.',
  ],
  args: {
    column: arg.column('The text to search. It stays.'),
    regex: arg.text('A Java regex with at least one group.'),
  },
  legacy: ['column', 'word'],
  examples: [
    {
      title: 'takes amounts and their units',
      recipe: "extract-regex-groups :size '(\\d+)(cm|kg)?'",
      input: [{ size: '40cm x 3' }, { size: 'large' }],
      output: [
        { size: '40cm x 3', size_1_1: '40', size_1_2: 'cm', size_2_1: '3', size_2_2: null },
        { size: 'large' },
      ],
    },
  ],
  lineage: ({ column }, columns) => columns.generate(`${column.name}_`, [column]),
  compile({ column, regex }, { fromArgument }) {
    const pattern = fromArgument('regex', () => compileRegex(regex));
    const namesByMatch: ((group: number) => string)[] = [];
    return withText(column, ALWAYS_SKIP, (text, row) => {
      const matches = pattern.findAll(text);
      for (let index = 0; index < matches.length; index++) {
        const nameOf = (namesByMatch[index] ??= numberedNames(`${column.name}_${index + 1}`));
        for (let group = 0; group < pattern.groupCount; group++) {
          row.append(nameOf(group), matches[index].group(group + 1));
        }
      }
    });
  },
});
