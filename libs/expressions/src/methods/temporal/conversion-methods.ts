import {
  calendarDateOf,
  LocalDate,
  LocalDateTime,
  LocalTime,
  NANOS_PER_SECOND,
  Timestamp,
  UTC,
} from '@drover/values';
import { epochMilliOf, timeOf } from '@drover/values/dates/arithmetic';
import { lengthOfMonth, lengthOfYear } from '@drover/values/temporal/calendar';

import { defineMethod, instanceType, param } from '../../contract';
import { dateExample, dayOf, nanoOfDayOf, timeExample, timestampExample } from './receivers';
import { CalendarConstant, Instant } from './values';

const date = param.date('date');
const timestamp = param.timestamp('timestamp');
const dateAndTime = instanceType('datetime|timestamp', LocalDateTime, Timestamp)('value');
const instant = instanceType('instant', Instant)('instant');
const constant = instanceType('month|weekday', CalendarConstant)('constant');

export const conversionMethods = [
  defineMethod({
    name: 'lengthOfMonth',
    summary: 'The number of days in the month.',
    parameters: [date],
    returns: 'int',
    call({ epochDay }) {
      const { year, month } = calendarDateOf(epochDay);
      return lengthOfMonth(year, month);
    },
    examples: [dateExample('lengthOfMonth()', '29')],
  }),
  defineMethod({
    name: 'lengthOfYear',
    summary: 'The number of days in the year.',
    parameters: [date],
    returns: 'int',
    call: ({ epochDay }) => lengthOfYear(calendarDateOf(epochDay).year),
    examples: [dateExample('lengthOfYear()', '366')],
  }),
  defineMethod({
    name: 'isLeapYear',
    summary: 'Whether the year has 366 days.',
    parameters: [date],
    returns: 'boolean',
    call: ({ epochDay }) => lengthOfYear(calendarDateOf(epochDay).year) === 366,
    examples: [dateExample('isLeapYear()', 'true')],
  }),
  defineMethod({
    name: 'toEpochDay',
    summary: 'The days since 1970-01-01.',
    parameters: [date],
    returns: 'long',
    call: ({ epochDay }) => BigInt(epochDay),
    examples: [dateExample('toEpochDay()', '19782')],
  }),
  defineMethod({
    name: 'atStartOfDay',
    summary: 'Midnight at the start of the day.',
    parameters: [date],
    returns: 'datetime',
    call: ({ epochDay }) => new LocalDateTime(epochDay, 0),
    examples: [dateExample('atStartOfDay()', '2024-02-29T00:00')],
  }),
  defineMethod({
    name: 'atTime',
    summary: 'That time on the day.',
    parameters: [date, param.int('hour'), param.int('minute'), param.int('second').optional()],
    returns: 'datetime',
    call: ({ epochDay }, hour, minute, second = 0) =>
      new LocalDateTime(epochDay, timeOf(hour, minute, second, 0).nanoOfDay),
    examples: [dateExample('atTime(9, 30)', '2024-02-29T09:30')],
  }),
  defineMethod({
    name: 'toSecondOfDay',
    summary: 'The whole seconds since midnight.',
    parameters: [param.time('time')],
    returns: 'int',
    call: ({ nanoOfDay }) => Math.floor(nanoOfDay / NANOS_PER_SECOND),
    examples: [timeExample('toSecondOfDay()', '85510')],
  }),
  defineMethod({
    name: 'toLocalDate',
    summary: 'The date on the wall clock.',
    parameters: [dateAndTime],
    returns: 'date',
    call: (value) => new LocalDate(dayOf(value)),
    examples: [timestampExample('toLocalDate()', '2023-11-14')],
  }),
  defineMethod({
    name: 'toLocalTime',
    summary: 'The time on the wall clock.',
    parameters: [dateAndTime],
    returns: 'time',
    call: (value) => new LocalTime(nanoOfDayOf(value)),
    examples: [timestampExample('toLocalTime()', '22:13:20.123')],
  }),
  defineMethod({
    name: 'toLocalDateTime',
    summary: 'The wall clock, without the zone.',
    parameters: [timestamp],
    returns: 'datetime',
    call: (value) => value.wallClock(),
    examples: [timestampExample('toLocalDateTime()', '2023-11-14T22:13:20.123')],
  }),
  defineMethod({
    name: 'toEpochSecond',
    summary: 'The whole seconds since 1970.',
    parameters: [timestamp],
    returns: 'long',
    call: ({ epochSecond }) => BigInt(epochSecond),
    examples: [timestampExample('toEpochSecond()', '1700000000')],
  }),
  defineMethod({
    name: 'toInstant',
    summary: 'The instant, without the zone.',
    parameters: [timestamp],
    returns: 'instant',
    call: ({ epochSecond, nano }) => new Instant(new Timestamp(epochSecond, nano, UTC)),
    examples: [timestampExample('toInstant().toString()', '2023-11-14T22:13:20.123Z')],
  }),
  defineMethod({
    name: 'toEpochMilli',
    summary: 'The whole milliseconds since 1970.',
    parameters: [instant],
    returns: 'long',
    call: ({ utc }) => epochMilliOf(utc),
    examples: [timestampExample('toInstant().toEpochMilli()', '1700000000123')],
  }),
  defineMethod({
    name: 'getEpochSecond',
    summary: 'The whole seconds since 1970.',
    parameters: [instant],
    returns: 'long',
    call: ({ utc }) => BigInt(utc.epochSecond),
    examples: [timestampExample('toInstant().getEpochSecond()', '1700000000')],
  }),
  defineMethod({
    name: 'name',
    summary: 'The English name of a month or a weekday, in capitals.',
    parameters: [constant],
    returns: 'string',
    call: ({ name }) => name,
    examples: [dateExample('getMonth().name()', 'FEBRUARY')],
  }),
  defineMethod({
    name: 'getValue',
    summary: 'The number of a month or a weekday; January and Monday are 1.',
    parameters: [constant],
    returns: 'int',
    call: ({ value }) => value,
    examples: [dateExample('getDayOfWeek().getValue()', '4')],
  }),
];
