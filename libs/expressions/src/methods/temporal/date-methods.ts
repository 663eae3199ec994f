import { calendarDateOf, epochDayOf, type LocalDate, type Value } from '@drover/values';
import {
  checkRange,
  clampedDateOf,
  dateOf,
  dateOfEpochDay,
  plusMonths,
} from '@drover/values/dates/arithmetic';
import {
  type CalendarDate,
  dayOfYearOf,
  lengthOfYear,
  weekdayOf,
} from '@drover/values/temporal/calendar';

import { defineMethod, type FunctionDefinition, param } from '../../contract';
import { dated, dateExample, dayOf, withDate } from './receivers';
import { MONTHS, WEEKDAYS } from './values';

function getter(
  name: string,
  summary: string,
  returns: string,
  read: (epochDay: number) => Value,
  result: string,
): FunctionDefinition {
  return defineMethod({
    name,
    summary,
    parameters: [dated],
    returns,
    call: (value) => read(dayOf(value)),
    examples: [dateExample(`${name}()`, result)],
  });
}

/** `plus<unit>` and `minus<unit>`. */
function shifts(
  unit: string,
  move: (epochDay: number, count: number) => LocalDate,
  [later, earlier]: [string, string],
): FunctionDefinition[] {
  const shift = (name: string, verb: string, sign: number, result: string): FunctionDefinition =>
    defineMethod({
      name,
      summary: `${verb} ${unit.toLowerCase()}, keeping the time of day.`,
      parameters: [dated, param.long('count')],
      returns: 'same type',
      call: (value, count) => withDate(value, move(dayOf(value), sign * Number(count))),
      examples: [dateExample(`${name}(1)`, result)],
    });
  return [shift(`plus${unit}`, 'Adds', 1, later), shift(`minus${unit}`, 'Subtracts', -1, earlier)];
}

function setter(
  name: string,
  summary: string,
  change: (date: CalendarDate, field: number) => LocalDate,
  [argument, result]: [number, string],
): FunctionDefinition {
  return defineMethod({
    name,
    summary,
    parameters: [dated, param.int('n')],
    returns: 'same type',
    call: (value, n) => withDate(value, change(calendarDateOf(dayOf(value)), n)),
    examples: [dateExample(`${name}(${argument})`, result)],
  });
}

function dateOfYearDay(year: number, day: number): LocalDate {
  checkRange('day of the year', day, 1, lengthOfYear(year));
  return dateOfEpochDay(epochDayOf(year, 1, day));
}

export const dateMethods = [
  getter('getYear', 'The year.', 'int', (day) => calendarDateOf(day).year, '2024'),
  getter('getMonthValue', 'The month, from 1.', 'int', (day) => calendarDateOf(day).month, '2'),
  getter('getDayOfMonth', 'The day of the month.', 'int', (day) => calendarDateOf(day).day, '29'),
  getter('getDayOfYear', 'The day of the year, from 1.', 'int', dayOfYearOf, '60'),
  getter(
    'getMonth',
    'The month, as a constant.',
    'month',
    (day) => MONTHS[calendarDateOf(day).month - 1],
    'FEBRUARY',
  ),
  getter(
    'getDayOfWeek',
    'The day of the week, as a constant.',
    'weekday',
    (day) => WEEKDAYS[weekdayOf(day) - 1],
    'THURSDAY',
  ),
  ...shifts('Days', (day, count) => dateOfEpochDay(day + count), ['2024-03-01', '2024-02-28']),
  ...shifts('Weeks', (day, count) => dateOfEpochDay(day + 7 * count), ['2024-03-07', '2024-02-22']),
  ...shifts('Months', plusMonths, ['2024-03-29', '2024-01-29']),
  ...shifts('Years', (day, count) => plusMonths(day, 12 * count), ['2025-02-28', '2023-02-28']),
  setter(
    'withYear',
    'Replaces the year; 29 February may become the 28th.',
    ({ month, day }, year) => clampedDateOf(year, month, day),
    [2021, '2021-02-28'],
  ),
  setter(
    'withMonth',
    'Replaces the month; a day that it lacks becomes its last.',
    ({ year, day }, month) => clampedDateOf(year, month, day),
    [4, '2024-04-29'],
  ),
  setter(
    'withDayOfMonth',
    'Replaces the day of the month, which must exist.',
    ({ year, month }, day) => dateOf(year, month, day),
    [1, '2024-02-01'],
  ),
  setter(
    'withDayOfYear',
    'Moves to that day of the same year, which must exist.',
    ({ year }, day) => dateOfYearDay(year, day),
    [366, '2024-12-31'],
  ),
];
