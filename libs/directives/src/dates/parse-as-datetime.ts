import { arg, defineDirective } from '@drover/engine';
import { describeValue, LocalDateTime, textOf } from '@drover/values';
import { DateTimeParser, type Misfit } from '@drover/values/dates/date-time-parser';

import { rejectValue } from '../support/rejection';

const REASONS: Record<Misfit, (pattern: string) => string> = {
  'no-fit': (pattern) => `It does not fit the date pattern '${pattern}'.`,
  'no-date': (pattern) => `The pattern '${pattern}' gives no full date.`,
  'no-hour': (pattern) =>
    `The pattern '${pattern}' gives no time of day: it needs H, or h with a. For a date alone, use parse-as-simple-date.`,
  'out-of-range': (pattern) => `Read as '${pattern}', one of its fields is out of range.`,
  contradiction: (pattern) => `Read as '${pattern}', its fields contradict each other.`,
};

export const parseAsDatetime = defineDirective({
  name: 'parse-as-datetime',
  summary: 'Reads a value as a datetime without a zone, exactly by a pattern.',
  details: [
    "The pattern is one of Java's `DateTimeFormatter`, and must give a full date and an hour; `hh` needs `a`. Widths and the letter case of names must be as in the pattern, and a weekday must agree with the date. `yy` is 2000 to 2099, and `24:00` is the next midnight.",
    'A day from 29 to 31 that the month lacks becomes its last day, and a zone or an offset is read and discarded. Both give a warning, unless the zone is UTC.',
    'Any value is read by its text form, and rejected with code 2 if that does not fit. A datetime is left alone.',
  ],
  args: {
    column: arg.column('The column to parse.'),
    pattern: arg.text('The layout of the text, such as `yyyy-MM-dd HH:mm[:ss]`.'),
  },
  onlyConverts: true,
  examples: [
    {
      title: 'reads a datetime, and rejects other widths',
      recipe: "parse-as-datetime :at 'yyyy-MM-dd HH:mm[:ss]'",
      input: [{ at: '2031-04-09 17:05' }, { at: '2031-4-9 17:05' }],
      output: [{ at: '2031-04-09T17:05' }],
      types: { at: 'Datetime' },
      rejected: [2],
    },
    {
      title: 'takes the last day of a month that is too short, and warns',
      recipe: "parse-as-datetime :at 'dd.MM.yyyy HH:mm'",
      input: [{ at: '31.04.2031 08:00' }],
      output: [{ at: '2031-04-30T08:00' }],
      warnings: ['date-clamped'],
    },
    {
      title: 'discards an offset, and warns',
      recipe: "parse-as-datetime :at 'yyyy-MM-dd HH:mmXXX'",
      input: [{ at: '2031-04-09 10:00+02:00' }],
      output: [{ at: '2031-04-09T10:00' }],
      warnings: ['offset-discarded'],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column, pattern }, { fromArgument, warn }) {
    const parser = fromArgument('pattern', () => new DateTimeParser(pattern));

    return (row) => {
      const value = row.get(column) ?? null;
      if (value === null || value instanceof LocalDateTime) return undefined;
      const reading = parser.parse(textOf(value));
      if (typeof reading === 'string')
        return rejectValue(2, column, value, REASONS[reading](pattern));

      const { dateTime } = reading;
      if (reading.clamped) {
        warn(
          'date-clamped',
          () => `${describeValue(value)} does not exist, and became ${dateTime.toString()}.`,
        );
      }
      if (reading.discardedZone) {
        const hint = 'Use parse-as-simple-date, which applies it.';
        warn(
          'offset-discarded',
          () => `The zone or offset of ${describeValue(value)} was discarded.`,
          hint,
        );
      }
      row.set(column, dateTime);
      return undefined;
    };
  },
});
