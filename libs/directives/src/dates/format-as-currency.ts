import { arg, defineDirective } from '@drover/engine';
import { describeValue, Double, typeNameOf } from '@drover/values';
import { CurrencyFormat } from '@drover/values/currency';

import { localeArgument } from './support/locale-argument';

export const formatAsCurrency = defineDirective({
  name: 'format-as-currency',
  summary: 'Writes a double as an amount of money.',
  details: [
    'The exact binary value is rounded, with a tie going to the even digit, so 2.675 gives `$2.67`. Null is skipped; so is a value of any other type than double, with a warning.',
    "`en_US`, `en_CA`, `en_AU`, `en_GB`, `en_IE`, `de_DE`, `es_ES`, `fr_FR`, `it_IT`, `pt_BR` and `ja_JP` have Java 8's formats. Other locales follow the locale data of Node.js, and a language alone stands for its most likely country.",
  ],
  args: {
    column: arg.column('The column to format.'),
    target: arg.target('The column to set.'),
    locale: localeArgument,
  },
  examples: [
    {
      title: 'writes dollars, with a loss in parentheses',
      recipe: 'format-as-currency :total :total',
      input: [{ total: 1234.5 }, { total: -2.675 }],
      output: [{ total: '$1,234.50' }, { total: '($2.67)' }],
    },
    {
      title: 'follows a locale',
      recipe: "format-as-currency :total :shown 'de_DE'",
      input: [{ total: 1234.5 }],
      output: [{ total: '1234.5', shown: '1.234,50 €' }],
    },
    {
      title: 'skips an integer, and warns',
      recipe: 'format-as-currency :total :shown',
      input: [{ total: 12 }],
      output: [{ total: '12' }],
      warnings: ['not-a-double'],
    },
  ],
  lineage: ({ column, target }, columns) => columns.set(target, [column]),
  compile({ column, target, locale }, { fromArgument, warn }) {
    const format = fromArgument('locale', () => new CurrencyFormat(locale));
    return (row) => {
      const value = row.get(column) ?? null;
      if (value instanceof Double) {
        row.set(target, format.format(value.value));
      } else if (value !== null && value !== '') {
        const message = (): string =>
          `${describeValue(value)} (${typeNameOf(value)}) was not formatted.`;
        warn('not-a-double', message, 'Convert the column to double first, with set-type.');
      }
    };
  },
});
