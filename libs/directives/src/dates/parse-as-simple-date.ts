import { arg, defineDirective, type StepContext, withValue } from '@drover/engine';
import { describeValue, epochDayOf, SECONDS_PER_DAY } from '@drover/values';
import { type LenientReading, SimpleDateFormat } from '@drover/values/dates/simple-date-format';

import { rejectValue } from '../support/rejection';
import { SKIP_OR_REJECT, TEXT_OR_TIMESTAMP, warnOfTrailingText } from './support/date-steps';

const YEAR_100 = epochDayOf(100, 1, 1) * SECONDS_PER_DAY;

export const parseAsSimpleDate = defineDirective({
  name: 'parse-as-simple-date',
  summary: 'Reads text as a timestamp in UTC, leniently, by a pattern.',
  details: [
    "The pattern is one of Java's `SimpleDateFormat`. Numbers may have any width unless two fields touch, names any letter case, and fields that the pattern lacks come from 1970-01-01 00:00. A zone or an offset in the text is applied.",
    '`yy` falls from 80 years ago to 20 years ahead, and `S` counts milliseconds, so `.5` is 5 ms.',
    'These give a warning: a field out of range, which rolls over; text after the date, which is ignored; a year of two digits for `yyyy`; and 12 for `hh` without `a`, which is midnight.',
    'Text that does not fit is rejected with code 1, and a value of another type with code 2. A timestamp is left alone.',
  ],
  args: {
    column: arg.column('The column to parse.'),
    pattern: arg.text('The layout of the text, such as `MM/dd/yyyy HH:mm`.'),
  },
  legacy: ['column', 'text'],
  onlyConverts: true,
  examples: [
    {
      title: 'reads a date, and rejects other text',
      recipe: "parse-as-simple-date :day 'MM/dd/yyyy'",
      input: [{ day: '4/9/2031' }, { day: 'soon' }],
      output: [{ day: '2031-04-09T00:00Z[UTC]' }],
      types: { day: 'Timestamp_micros' },
      rejected: [1],
    },
    {
      title: 'applies a zone',
      recipe: "parse-as-simple-date :sent 'd MMM yyyy HH:mm z'",
      input: [{ sent: '15 Jul 2024 08:00 EDT' }],
      output: [{ sent: '2024-07-15T12:00Z[UTC]' }],
    },
    {
      title: 'rolls over a day that does not exist, and warns',
      recipe: "parse-as-simple-date :day 'yyyy-MM-dd'",
      input: [{ day: '2023-02-30' }],
      output: [{ day: '2023-03-02T00:00Z[UTC]' }],
      warnings: ['date-rolled-over'],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column, pattern }, { fromArgument, startedAt, warn }) {
    const format = fromArgument('pattern', () => new SimpleDateFormat(pattern, startedAt));
    const misfit = `It does not fit the date pattern '${pattern}'.`;

    return withValue(column, TEXT_OR_TIMESTAMP, SKIP_OR_REJECT, (text, row) => {
      if (typeof text !== 'string') return undefined;
      const reading = format.parse(text);
      if (!reading) return rejectValue(1, column, text, misfit);

      const { timestamp, end } = reading;
      if (reading.rolledOver || reading.twelveAsMidnight || timestamp.epochSecond < YEAR_100) {
        warnOfSurprise(warn, text, reading);
      }
      if (end < text.length) warnOfTrailingText(warn, text, end, 'Extend the pattern to read it.');
      row.set(column, timestamp);
      return undefined;
    });
  },
});

function warnOfSurprise(warn: StepContext['warn'], text: string, reading: LenientReading): void {
  const result = reading.timestamp.toString();
  const readAs = (): string => `${describeValue(text)} was read as ${result}.`;
  if (reading.rolledOver) {
    const hint = 'Check that the pattern fits the data, or reject such rows first with dq:isDate.';
    warn('date-rolled-over', () => `${describeValue(text)} rolled over to ${result}.`, hint);
  } else if (reading.twelveAsMidnight) {
    warn('twelve-as-midnight', readAs, 'Use HH for a 24-hour clock, or add a for AM and PM.');
  } else if (!text.includes(result.slice(0, 4))) {
    warn('short-year', readAs, 'Use yy, which reads years of both two and four digits.');
  }
}
