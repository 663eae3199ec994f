import { calendarDateOf, NANOS_PER_SECOND } from '@drover/values';
import { clockOf } from '@drover/values/dates/arithmetic';
import {
  dayOfYearOf,
  lengthOfMonth,
  lengthOfYear,
  weekdayOf,
} from '@drover/values/temporal/calendar';

import { defineFunction, type FunctionDefinition } from '../../contract';
import { A_DATE, A_TIME, date, time } from './parameters';

function datePart(
  name: string,
  summary: string,
  read: (epochDay: number) => number,
  result: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [date],
    returns: 'int',
    call: ({ epochDay }) => read(epochDay),
    examples: [{ expression: `datetime:${name}(${A_DATE})`, result, type: 'Int' }],
  });
}

function timePart(
  name: string,
  summary: string,
  read: (nanoOfDay: number) => number,
  result: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [time],
    returns: 'int',
    call: ({ nanoOfDay }) => read(nanoOfDay),
    examples: [{ expression: `datetime:${name}(${A_TIME})`, result, type: 'Int' }],
  });
}

function daysInMonth(epochDay: number): number {
  const { year, month } = calendarDateOf(epochDay);
  return lengthOfMonth(year, month);
}

// A week belongs to the year of its Monday.
function weekOfYear(epochDay: number): number {
  return Math.ceil(dayOfYearOf(epochDay - weekdayOf(epochDay) + 1) / 7);
}

export const partFunctions = [
  datePart('YearFromDate', 'The year.', (day) => calendarDateOf(day).year, '2024'),
  datePart('MonthFromDate', 'The month, from 1.', (day) => calendarDateOf(day).month, '2'),
  datePart('MonthDayFromDate', 'The day of the month.', (day) => calendarDateOf(day).day, '29'),
  datePart('YeardayFromDate', 'The day of the year, from 1.', dayOfYearOf, '60'),
  datePart(
    'YearweekFromDate',
    "The week of the year, where week 1 begins on the first Monday and earlier days are in the previous year's last week.",
    weekOfYear,
    '9',
  ),
  datePart('DaysInMonth', 'The number of days in the month.', daysInMonth, '29'),
  datePart(
    'DaysInYear',
    'The number of days in the year.',
    (day) => lengthOfYear(calendarDateOf(day).year),
    '366',
  ),
  timePart('HoursFromTime', 'The hour of the day.', (nanos) => clockOf(nanos).hour, '23'),
  timePart('MinutesFromTime', 'The minute of the hour.', (nanos) => clockOf(nanos).minute, '45'),
  timePart('SecondsFromTime', 'The second of the minute.', (nanos) => clockOf(nanos).second, '10'),
  timePart(
    'MidnightSecondsFromTime',
    'The whole seconds since midnight.',
    (nanos) => Math.floor(nanos / NANOS_PER_SECOND),
    '85510',
  ),
  timePart(
    'MilliSecondsFromTime',
    'The fraction of the second, in milliseconds.',
    (nanos) => Math.floor(clockOf(nanos).nano / 1e6),
    '123',
  ),
  timePart(
    'MicroSecondsFromTime',
    'The fraction of the second, in microseconds.',
    (nanos) => Math.floor(clockOf(nanos).nano / 1e3),
    '123456',
  ),
  timePart(
    'NanoSecondsFromTime',
    'The fraction of the second, in nanoseconds.',
    (nanos) => clockOf(nanos).nano,
    '123456000',
  ),
];
