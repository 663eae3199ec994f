import {
  calendarDateOf,
  fitsInt,
  SECONDS_PER_DAY,
  Timestamp,
  UTC,
  type Value,
  ValueError,
} from '@drover/values';
import { epochMilliOf, timestampOfMillis } from '@drover/values/dates/arithmetic';
import {
  ERA_NAMES,
  MONTH_NAMES,
  SHORT_MONTH_NAMES,
  SHORT_WEEKDAY_NAMES,
  WEEKDAY_NAMES,
} from '@drover/values/dates/names';
import { dayOfYearOf, weekdayOf } from '@drover/values/temporal/calendar';

import {
  defineFunction,
  type FunctionDefinition,
  type FunctionExample,
  param,
} from '../../contract';
import { isDate, isTime } from './shapes';

const timestamp = param.timestamp('timestamp');
const text = param.string('text').nullGives(false);

function example(call: string, result: string | RegExp): FunctionExample {
  const setup = "parse-as-simple-date :day 'yyyy-MM-dd'";
  return { setup, input: { day: '2021-09-05' }, expression: `date:${call}`, result };
}

function dayPart(
  name: string,
  summary: string,
  read: (epochDay: number) => Value,
  result: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [timestamp],
    returns: typeof read(0) === 'string' ? 'string' : 'int',
    call: (value) => read(value.wallClock().epochDay),
    examples: [example(`${name}(day)`, result)],
  });
}

function secondsTo(unit: string, seconds: number, result: string): FunctionDefinition {
  const name = `SECONDS_TO_${unit.toUpperCase()}`;
  return defineFunction({
    name,
    summary: `The whole ${unit} in that many seconds, cut toward zero.`,
    parameters: [param.int('seconds')],
    returns: 'int',
    call: (count) => (count / seconds) | 0,
    examples: [{ expression: `date:${name}(1300000)`, result }],
  });
}

const monthOf = (epochDay: number): number => calendarDateOf(epochDay).month;
const eraOf = (epochDay: number): number => (calendarDateOf(epochDay).year > 0 ? 1 : 0);

/** Counts days on the wall clock of the first zone, so that a day of 23 hours is whole. */
function daysBetween(from: Timestamp, to: Timestamp): number {
  const start = from.wallClock();
  const end = new Timestamp(to.epochSecond, to.nano, from.zone).wallClock();
  const days = end.epochDay - start.epochDay;
  const isLastDayPartial = Math.sign(days) * (end.nanoOfDay - start.nanoOfDay) < 0;
  if (!fitsInt(days)) throw new ValueError('The number of days is too large for an int.');
  return isLastDayPartial ? days - Math.sign(days) : days;
}

export const title = 'Parts of timestamps, and the shapes of dates';

export const functions = [
  defineFunction({
    name: 'UNIXTIMESTAMP_MILLIS',
    summary: 'The whole milliseconds since 1970.',
    parameters: [timestamp],
    returns: 'long',
    call: epochMilliOf,
    examples: [example('UNIXTIMESTAMP_MILLIS(day)', '1630800000000')],
  }),
  defineFunction({
    name: 'UNIXTIMESTAMP_SECONDS',
    summary: 'The whole seconds since 1970.',
    parameters: [timestamp],
    returns: 'long',
    call: ({ epochSecond }) => BigInt(epochSecond),
    examples: [example('UNIXTIMESTAMP_SECONDS(day)', '1630800000')],
  }),
  dayPart('YEAR', 'The year.', (day) => calendarDateOf(day).year, '2021'),
  dayPart('MONTH', 'The month, from 1.', monthOf, '9'),
  dayPart(
    'MONTH_SHORT',
    "The month's short name.",
    (day) => SHORT_MONTH_NAMES[monthOf(day) - 1],
    'Sep',
  ),
  dayPart('MONTH_LONG', "The month's name.", (day) => MONTH_NAMES[monthOf(day) - 1], 'September'),
  dayPart('DAY_OF_YEAR', 'The day of the year, from 1.', dayOfYearOf, '248'),
  dayPart('DAY_OF_WEEK', 'The day of the week; Monday is 1.', weekdayOf, '7'),
  dayPart(
    'DAY_OF_WEEK_SHORT',
    "The weekday's short name.",
    (day) => SHORT_WEEKDAY_NAMES[weekdayOf(day) - 1],
    'Sun',
  ),
  dayPart(
    'DAY_OF_WEEK_LONG',
    "The weekday's name.",
    (day) => WEEKDAY_NAMES[weekdayOf(day) - 1],
    'Sunday',
  ),
  dayPart('ERA', '1 for AD and 0 for BC.', eraOf, '1'),
  dayPart('ERA_SHORT', '`AD` or `BC`.', (day) => ERA_NAMES[eraOf(day)], 'AD'),
  dayPart('ERA_LONG', 'The same as `ERA_SHORT`.', (day) => ERA_NAMES[eraOf(day)], 'AD'),
  defineFunction({
    name: 'DAYS_BETWEEN',
    summary: 'The whole days from one timestamp to another, cut toward zero.',
    parameters: [param.timestamp('from'), param.timestamp('to')],
    returns: 'int',
    call: daysBetween,
    examples: [example('DAYS_BETWEEN(day, day.plusHours(47))', '1')],
  }),
  defineFunction({
    name: 'DAYS_BETWEEN_NOW',
    summary: 'The whole days from a timestamp to now, cut toward zero.',
    parameters: [timestamp],
    returns: 'int',
    call: (from) => daysBetween(from, timestampOfMillis(Date.now(), UTC)),
    examples: [example('DAYS_BETWEEN_NOW(day)', /^\d{4,}$/)],
  }),
  secondsTo('minutes', 60, '21666'),
  secondsTo('hours', 3600, '361'),
  secondsTo('days', SECONDS_PER_DAY, '15'),
  secondsTo('weeks', 7 * SECONDS_PER_DAY, '2'),
  defineFunction({
    name: 'isDate',
    summary:
      'Whether the text has the shape of a date in a common layout, perhaps with a time; 31 February passes.',
    parameters: [text],
    returns: 'boolean',
    call: isDate,
    examples: [
      { expression: "date:isDate('19-Aug-2022 7:15 PM')", result: 'true' },
      { expression: "date:isDate('2022-13-01')", result: 'false' },
    ],
  }),
  defineFunction({
    name: 'isTime',
    summary: 'Whether the text is a time of day, on a clock of 24 hours or with AM or PM.',
    parameters: [text],
    returns: 'boolean',
    call: isTime,
    examples: [
      { expression: "date:isTime('7:15:09 PM EST')", result: 'true' },
      { expression: "date:isTime('24:00')", result: 'false' },
    ],
  }),
];
