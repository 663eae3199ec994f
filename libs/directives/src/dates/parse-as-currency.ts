import { ALWAYS_SKIP, arg, defineDirective, withText } from '@drover/engine';
import { describeValue, Double, javaTrim } from '@drover/values';
import { CurrencyFormat } from '@drover/values/currency';

import { rejectValue } from '../support/rejection';
import { warnOfTrailingText } from './support/date-steps';
import { localeArgument } from './support/locale-argument';

const LOCALE_HINT = 'Check that the locale fits the data.';

export const parseAsCurrency = defineDirective({
  name: 'parse-as-currency',
  summary: 'Reads an amount of money as a double.',
  details: [
    'The symbol and the sign must stand exactly where `format-as-currency` puts them, or the row is rejected with code 1. Blank text and values of other types are skipped.',
    'Grouping marks may fall anywhere, and text after the amount is ignored. A last group that is not of three digits gives a warning, as does ignored text.',
  ],
  args: {
    column: arg.column('The column to parse.'),
    target: arg.target('The column to set.'),
    locale: localeArgument,
  },
  examples: [
    {
      title: 'reads dollars, and rejects a bare number',
      recipe: 'parse-as-currency :price :amount',
      input: [{ price: '$1,234.50' }, { price: '($3.00)' }, { price: '12.50' }],
      output: [
        { price: '$1,234.50', amount: '1234.5' },
        { price: '($3.00)', amount: '-3.0' },
      ],
      types: { amount: 'Double' },
      rejected: [1],
    },
    {
      title: 'warns when a decimal point is taken for a grouping mark',
      recipe: "parse-as-currency :price :price 'de_DE'",
      input: [{ price: '1.234,50 €' }, { price: '12.50 €' }],
      output: [{ price: '1234.5' }, { price: '1250.0' }],
      warnings: ['odd-grouping'],
    },
  ],
  lineage: ({ column, target }, columns) => columns.set(target, [column]),
  compile({ column, target, locale }, { fromArgument, warn }) {
    const format = fromArgument('locale', () => new CurrencyFormat(locale));
    const misfit = `Amounts in ${locale} are written as ${format.format(1234.5)} or ${format.format(-1234.5)}.`;

    return withText(column, ALWAYS_SKIP, (text, row) => {
      const reading = format.parse(text);
      if (!reading) return javaTrim(text) === '' ? undefined : rejectValue(1, column, text, misfit);

      const amount = new Double(reading.amount);
      if (reading.oddGrouping) {
        warn(
          'odd-grouping',
          () => `${describeValue(text)} was read as ${amount.toString()}.`,
          LOCALE_HINT,
        );
      }
      if (reading.end < text.length) warnOfTrailingText(warn, text, reading.end, LOCALE_HINT);
      row.set(target, amount);
      return undefined;
    });
  },
});
