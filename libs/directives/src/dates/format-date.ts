import { arg, defineDirective, type Otherwise, withValue } from '@drover/engine';
import { LocalDate, SECONDS_PER_DAY, Timestamp, UTC, type Value } from '@drover/values';
import { DateTimePrinter } from '@drover/values/dates/date-time-printer';

const OTHERWISE: Otherwise = { missing: 'fail', null: 'skip', other: 'fail' };

const TIMESTAMP_OR_DATE = {
  description: 'a timestamp or a date',
  accepts: (value: Value) => value instanceof Timestamp || value instanceof LocalDate,
};

export const formatDate = defineDirective({
  name: 'format-date',
  summary: 'Writes a timestamp or a date as text, by a pattern.',
  details: [
    "The pattern is one of Java's `DateTimeFormatter`; weeks start on Sunday, and week 1 holds 1 January. A timestamp is shown in its own zone, and a date as midnight in UTC.",
    'Null is left alone. Any other type fails the run; for a datetime, use `format-datetime`.',
  ],
  args: {
    column: arg.column('The column to format.'),
    pattern: arg.text('The layout of the text, such as `yyyy-MM-dd`.'),
  },
  legacy: ['column', 'text'],
  onlyConverts: true,
  examples: [
    {
      title: 'changes the layout of a date',
      recipe: ["parse-as-simple-date :day 'MM/dd/yyyy'", "format-date :day 'EEE, d MMMM yyyy'"],
      input: [{ day: '04/09/2031' }],
      output: [{ day: 'Wed, 9 April 2031' }],
    },
    {
      title: 'fails on text that has not been parsed',
      recipe: "format-date :day 'yyyy'",
      input: [{ day: '2031-04-09' }],
      error: 'wrong-type',
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column, pattern }, { fromArgument }) {
    const printer = fromArgument('pattern', () => new DateTimePrinter(pattern));
    return withValue(column, TIMESTAMP_OR_DATE, OTHERWISE, (value, row) => {
      const timestamp =
        value instanceof Timestamp
          ? value
          : new Timestamp(value.epochDay * SECONDS_PER_DAY, 0, UTC);
      row.set(column, printer.format(timestamp));
    });
  },
});
