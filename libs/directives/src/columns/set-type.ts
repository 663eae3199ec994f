import { arg, type Column, defineDirective, type StepContext } from '@drover/engine';
import type { PropertyValue } from '@drover/language';
import {
  type ConversionOptions,
  converterTo,
  roundingModeNamed,
  targetTypeNamed,
} from '@drover/values/convert';

export const setType = defineDirective({
  name: 'set-type',
  summary: 'Converts a column to another type, in place.',
  details: [
    'The types are `string`, `boolean` (`bool`), `short`, `int` (`integer`, `i32`), `long` (`i64`), `float`, `double`, `decimal` and `bytes`, in any letter case. Null and blank text are left as they are. A value that cannot be converted, or does not fit, fails the run.',
    'Text for a whole number is a sign and digits, with no spaces. A number loses its fraction, with a warning. Only the word `true`, in any case, and numbers above 0 are true. Bytes hold text as UTF-8 and numbers big-endian.',
    "`prop:{locale='de-DE'}` reads numbers as people write them there: with that decimal mark; grouped by the local mark, spaces or apostrophes; with a currency sign or code; negative by brackets or a minus on either side. Grouping in the wrong place fails, since it points to the wrong locale.",
    'For `decimal`, a scale rounds to that many decimals and `prop:{precision=n}` to that many digits. With both, a value with more than precision - scale digits before the point fails.',
  ],
  args: {
    column: arg.column('The column to convert.'),
    type: arg.identifier('The new type.'),
    scale: arg.integer('For `decimal`: how many decimals to keep. May be negative.').optional(),
    rounding: arg
      .text(
        'For `decimal`: `UP`, `DOWN`, `CEILING`, `FLOOR`, `HALF_UP`, `HALF_DOWN`, `HALF_EVEN` (the default), or `UNNECESSARY`, which fails rather than lose a digit.',
      )
      .optional(),
    options: arg.properties('`locale`, for any type of number, and `precision`, for `decimal`.'),
  },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'reads whole numbers and leaves gaps alone',
      recipe: 'set-type :quantity int',
      input: [{ quantity: '' }, { quantity: null }, { quantity: '007' }],
      output: [{ quantity: '' }, { quantity: null }, { quantity: '7' }],
      types: { quantity: 'Int' },
    },
    {
      title: 'rounds to two decimals',
      recipe: "set-type :price decimal 2 'HALF_UP'",
      input: [{ price: '2.345' }, { price: 7 }],
      output: [{ price: '2.35' }, { price: '7.00' }],
      types: { price: 'Decimal' },
    },
    {
      title: 'reads numbers as written in Germany',
      recipe: "set-type :amount decimal prop:{locale='de-DE'}",
      input: [{ amount: '1.234,50 €' }, { amount: '(17,00)' }, { amount: 'EUR 2 000-' }],
      output: [{ amount: '1234.50' }, { amount: '-17.00' }, { amount: '-2000' }],
    },
    {
      title: 'cuts off a fraction, and warns',
      recipe: 'set-type :weight int',
      input: [{ weight: 3.9 }],
      output: [{ weight: '3' }],
      warnings: ['fraction-cut'],
    },
    {
      title: 'takes `yes` for false, and warns',
      recipe: 'set-type :paid boolean',
      input: [{ paid: 'TRUE' }, { paid: 'yes' }],
      output: [{ paid: 'true' }, { paid: 'false' }],
      warnings: ['turned-false'],
    },
    {
      title: 'fails on a number that does not fit',
      recipe: 'set-type :id int',
      input: [{ id: 9000000000n }],
      error: 'out-of-range',
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile(args, context) {
    const { column, type, options } = args;
    const target = context.fromArgument('type', () => targetTypeNamed(type));
    const digits = target === 'decimal' ? decimalOptionsOf(args, context) : {};
    const locale = options.get('locale')?.toString();
    const convert = context.fromArgument('options', () =>
      converterTo(target, { ...digits, locale, warn: context.warn }),
    );
    return (row) => {
      const value = row.get(column);
      if (value !== undefined) row.set(column, convert(value));
    };
  },
});

interface DecimalArguments {
  readonly column: Column;
  readonly scale: number | undefined;
  readonly rounding: string | undefined;
  readonly options: ReadonlyMap<string, PropertyValue>;
}

function decimalOptionsOf(
  { column, scale, rounding, options }: DecimalArguments,
  context: StepContext<'rounding' | 'options'>,
): Pick<ConversionOptions, 'scale' | 'precision' | 'rounding'> {
  const precision = precisionOf(options.get('precision'), context);
  if (rounding === undefined) return { scale, precision };

  const mode = context.fromArgument('rounding', () => roundingModeNamed(rounding));
  if (scale === undefined && precision === undefined) {
    const hint = `Give a scale before it: set-type :${column.name} decimal 2 '${mode}'`;
    throw context.invalid('rounding', 'A rounding mode needs a scale or a precision.', { hint });
  }
  return { scale, precision, rounding: mode };
}

function precisionOf(
  written: PropertyValue | undefined,
  { invalid }: StepContext<'options'>,
): number | undefined {
  if (written === undefined) return undefined;
  if (typeof written === 'number' && written >= 1) return Math.trunc(written);
  throw invalid('options', 'The precision must be a number of digits, from 1 up.');
}
