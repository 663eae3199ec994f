import { arg, defineDirective } from '@drover/engine';
import { compileSed } from '@drover/values/sed';

export const findAndReplace = defineDirective({
  name: 'find-and-replace',
  summary: 'Edits text in place with a sed script.',
  details: [
    '`s/regex/replacement/flags` replaces the first match of a Java regex. The flags are an occurrence number, then `g` for every match from there on, and `I` to ignore case. Any character can take the place of `/`.',
    "The replacement is Java's: `$1` and `${name}` are groups, `$0` is the whole match, and a backslash makes the next character literal. So `\\1` is `1`, `\\n` is `n`, and `&` is itself.",
    '`y/abc/xyz/` exchanges characters one for one, without ranges. In both commands the whole value counts as one line.',
  ],
  args: {
    columns: arg.columns('The columns to change. Values that are not text are left alone.'),
    script: arg.text('`s/regex/replacement/flags` or `y/abc/xyz/`.'),
  },
  legacy: ['columns', 'text'],
  onlyConverts: true,
  examples: [
    {
      title: 'keeps only the digits of two columns',
      recipe: "find-and-replace :phone,:price 's/[^0-9]//g'",
      input: [{ phone: '(555) 010-7788', price: '$1,200' }],
      output: [{ phone: '5550107788', price: '1200' }],
    },
    {
      title: 'reorders groups',
      recipe: "find-and-replace :name 's/(\\w+), (\\w+)/$2 $1/'",
      input: [{ name: 'Roe, Ana' }],
      output: [{ name: 'Ana Roe' }],
    },
    {
      title: 'refuses a broken regex',
      recipe: "find-and-replace :name 's/(/-/'",
      error: 'invalid-argument',
    },
  ],
  lineage({ columns }, lineage) {
    for (const column of columns) lineage.update(column);
  },
  compile({ columns, script }, { fromArgument }) {
    const edit = fromArgument('script', () => compileSed(script));
    return (row) => {
      for (const column of columns) {
        const value = row.get(column);
        if (typeof value === 'string') row.set(column, edit(value));
      }
    };
  },
});
