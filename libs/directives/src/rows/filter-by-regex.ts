import {
  type Accepted,
  ALWAYS_FAIL,
  arg,
  defineDirective,
  REMOVE,
  withValue,
} from '@drover/engine';
import { textOf, type Value } from '@drover/values';
import { isNumber } from '@drover/values/convert/numeric';
import { compileRegex } from '@drover/values/regex';

const TEXT_OR_NUMBER: Accepted<NonNullable<Value>> = {
  description: 'text or a number',
  accepts: (value): value is NonNullable<Value> => typeof value === 'string' || isNumber(value),
};

export const filterByRegex = defineDirective({
  name: 'filter-by-regex',
  summary: 'Removes the rows whose whole value matches a regex, or those whose value does not.',
  details: [
    'A number is tested by its text. A row that lacks the column stays; a null or another type fails the run.',
    "As in Wrangler, the regexes `''` and `'null'` remove nothing. Write `'(null)'` to match that word.",
  ],
  args: {
    mode: arg.choice('Which rows to remove: `if-matched` or `if-not-matched`.', 'identifier', [
      'if-matched',
      'if-not-matched',
    ]),
    column: arg.column('The column to test.'),
    regex: arg.text('A Java regex, which must match all of the value.'),
  },
  examples: [
    {
      title: 'keeps only five-digit codes',
      recipe: "filter-by-regex if-not-matched :zip '\\d{5}'",
      input: [{ zip: '02134' }, { zip: '02134-1000' }, { zip: 94110 }],
      output: [{ zip: '02134' }, { zip: '94110' }],
    },
    {
      title: 'removes values that hold a word anywhere',
      recipe: "filter-by-regex if-matched :name '(?i).*test.*'",
      input: [{ name: 'A Test user' }, { name: 'Ana' }],
      output: [{ name: 'Ana' }],
    },
  ],
  lineage: ({ column }, columns) => columns.read([column]),
  compile({ mode, column, regex }, { fromArgument }) {
    if (regex === '' || regex.toLowerCase() === 'null') return () => undefined;
    const pattern = fromArgument('regex', () => compileRegex(regex));
    const removesMatches = mode === 'if-matched';
    return withValue(column, TEXT_OR_NUMBER, { ...ALWAYS_FAIL, missing: 'skip' }, (value) =>
      pattern.matches(textOf(value)) === removesMatches ? REMOVE : undefined,
    );
  },
});
