import type { LocalDate } from '@drover/values';
import { dateOfEpochDay } from '@drover/values/dates/arithmetic';
import { WEEKDAY_NAMES } from '@drover/values/dates/names';
import { floorMod, weekdayOf } from '@drover/values/temporal/calendar';

import { defineFunction, intValueOf, param } from '../../contract';
import { A_DATE, date } from './parameters';

const SUNDAY = 7;

const WEEKDAYS_BY_NAME = new Map(
  WEEKDAY_NAMES.flatMap((name, index) =>
    [name, name.slice(0, 3)].map((form) => [form.toUpperCase(), index + 1] as const),
  ),
);

const weekday = param.string('weekday').orNull();

function weekdayNamed(name: string): number {
  return WEEKDAYS_BY_NAME.get(name.toUpperCase()) ?? SUNDAY;
}

function nthWeekday(start: LocalDate, name: string | null, steps: number): LocalDate {
  if (name === null || steps === 0) return start;
  const direction = Math.sign(steps);
  const firstStep = floorMod(direction * (weekdayNamed(name) - weekdayOf(start.epochDay)), 7) || 7;
  return dateOfEpochDay(start.epochDay + direction * firstStep + 7 * (steps - direction));
}

export const weekdayFunctions = [
  defineFunction({
    name: 'WeekdayFromDate',
    summary:
      'The day of the week from 1 to 7, counted from a first day, which is Sunday by default.',
    parameters: [date, param.string('firstDay').nullAs('Sunday').optional()],
    returns: 'int',
    call: ({ epochDay }, firstDay = 'Sunday') =>
      floorMod(weekdayOf(epochDay) - weekdayNamed(firstDay), 7) + 1,
    examples: [
      { expression: `datetime:WeekdayFromDate(${A_DATE})`, result: '5' },
      { expression: `datetime:WeekdayFromDate(${A_DATE}, 'Monday')`, result: '4' },
    ],
  }),
  defineFunction({
    name: 'NextWeekdayFromDate',
    summary:
      'The first such weekday after the date; a weekday is an English name or its first three letters, and any other text is Sunday.',
    parameters: [date, weekday],
    returns: 'date',
    call: (start, name) => nthWeekday(start, name, 1),
    examples: [
      { expression: `datetime:NextWeekdayFromDate(${A_DATE}, 'saturday')`, result: '2024-03-02' },
    ],
  }),
  defineFunction({
    name: 'PreviousWeekdayFromDate',
    summary: 'The last such weekday before the date.',
    parameters: [date, weekday],
    returns: 'date',
    call: (start, name) => nthWeekday(start, name, -1),
    examples: [
      { expression: `datetime:PreviousWeekdayFromDate(${A_DATE}, 'Thu')`, result: '2024-02-22' },
    ],
  }),
  defineFunction({
    name: 'NthWeekdayFromDate',
    summary: 'The nth such weekday after the date, or before it when n is negative.',
    parameters: [date, weekday, param.number('n').nullAs(0)],
    returns: 'date',
    call: (start, name, n) => nthWeekday(start, name, intValueOf(n)),
    examples: [
      { expression: `datetime:NthWeekdayFromDate(${A_DATE}, 'mon', -2)`, result: '2024-02-19' },
    ],
  }),
];
