import { LocalDateTime } from '@drover/values';
import {
  checkRange,
  dateOf,
  dateOfEpochDay,
  dateTimeOfSecond,
  localSecondOf,
  timeOf,
} from '@drover/values/dates/arithmetic';

import { defineFunction, overload, param, type Parameter } from '../../contract';
import { A_DATE, A_DATETIME, A_TIME, date, datetime, time } from './parameters';
import { readDate, readDateTime, readTime } from './read-text';

const JULIAN_DAY_OF_1970 = 2_440_588;

const text = param.string('text').nullGives(null);
const component = (name: string): Parameter<number> => param.int(name).nullGives(null);

export const constructionFunctions = [
  defineFunction({
    name: 'GetDate',
    summary:
      'Reads `yyyy-MM-dd`, which a space and a time may follow; a day up to 31 that the month lacks becomes its last.',
    warns: true,
    overloads: [overload([text], 'date', readDate)],
    examples: [
      { expression: "datetime:GetDate('2023-02-30')", result: '2023-02-28', type: 'Date' },
      { expression: "datetime:GetDate('09/04/2023')", fails: true },
    ],
  }),
  defineFunction({
    name: 'GetTime',
    summary: 'Reads `HH:mm:ss`, with a fraction of up to six digits.',
    parameters: [text],
    returns: 'time',
    call: readTime,
    examples: [{ expression: "datetime:GetTime('23:59:59.25')", result: '23:59:59.250' }],
  }),
  defineFunction({
    name: 'GetDateTime',
    summary: 'Reads a date and a time split by a space, or joins a date and a time.',
    warns: true,
    overloads: [
      overload([text], 'datetime', readDateTime),
      overload(
        [date, time],
        'datetime',
        ({ epochDay }, { nanoOfDay }) => new LocalDateTime(epochDay, nanoOfDay),
      ),
    ],
    examples: [
      { expression: A_DATETIME, result: '2024-02-29T23:45:10', type: 'Datetime' },
      {
        expression: `datetime:GetDateTime(${A_DATE}, ${A_TIME})`,
        result: '2024-02-29T23:45:10.123456',
      },
      { expression: 'datetime:GetDateTime(null)', result: null },
    ],
  }),
  defineFunction({
    name: 'DateFromComponents',
    summary: 'Makes a date, which must exist.',
    parameters: [component('year'), component('month'), component('day')],
    returns: 'date',
    call: dateOf,
    examples: [
      { expression: 'datetime:DateFromComponents(2020, 2, 29)', result: '2020-02-29' },
      { expression: 'datetime:DateFromComponents(2023, 2, 29)', fails: true },
    ],
  }),
  defineFunction({
    name: 'TimeFromComponents',
    summary: 'Makes a time, which must exist.',
    parameters: [component('hour'), component('minute'), component('second'), component('micros')],
    returns: 'time',
    call: (hour, minute, second, micros) =>
      timeOf(hour, minute, second, checkRange('microsecond', micros, 0, 999_999) * 1000),
    examples: [
      { expression: 'datetime:TimeFromComponents(9, 5, 0, 250000)', result: '09:05:00.250' },
    ],
  }),
  defineFunction({
    name: 'DateTimeFromTime',
    summary: 'Replaces the time of a datetime; a null time leaves it as it is.',
    parameters: [param.time('time').orNull(), datetime],
    returns: 'datetime',
    call: (newTime, { epochDay, nanoOfDay }) =>
      new LocalDateTime(epochDay, newTime?.nanoOfDay ?? nanoOfDay),
    examples: [
      {
        expression: `datetime:DateTimeFromTime(datetime:GetTime('08:00:00'), ${A_DATETIME})`,
        result: '2024-02-29T08:00',
      },
    ],
  }),
  defineFunction({
    name: 'DateFromJulianDay',
    summary: 'The date of a Julian day number; null counts as 0.',
    parameters: [param.long('day').nullAs(0n)],
    returns: 'date',
    call: (day) => dateOfEpochDay(Number(day) - JULIAN_DAY_OF_1970),
    examples: [{ expression: 'datetime:DateFromJulianDay(2440588)', result: '1970-01-01' }],
  }),
  defineFunction({
    name: 'JulianDayFromDate',
    summary: 'The Julian day number of a date.',
    parameters: [date],
    returns: 'long',
    call: ({ epochDay }) => BigInt(epochDay + JULIAN_DAY_OF_1970),
    examples: [
      { expression: `datetime:JulianDayFromDate(${A_DATE})`, result: '2460370', type: 'Long' },
    ],
  }),
  defineFunction({
    name: 'DateTimeFromEpoch',
    summary: 'The datetime in UTC that many seconds after 1970.',
    parameters: [param.long('seconds').nullGives(null)],
    returns: 'datetime',
    call: (seconds) => dateTimeOfSecond(Number(seconds), 0),
    examples: [
      { expression: 'datetime:DateTimeFromEpoch(1700000000)', result: '2023-11-14T22:13:20' },
    ],
  }),
  defineFunction({
    name: 'EpochFromDateTime',
    summary: 'The whole seconds from 1970 to a datetime in UTC.',
    parameters: [datetime],
    returns: 'long',
    call: (value) => BigInt(localSecondOf(value)),
    examples: [{ expression: `datetime:EpochFromDateTime(${A_DATETIME})`, result: '1709250310' }],
  }),
  defineFunction({
    name: 'EpochFromTimestamp',
    summary: 'The whole seconds from 1970 to a timestamp.',
    parameters: [param.timestamp('timestamp').nullGives(null)],
    returns: 'long',
    call: ({ epochSecond }) => BigInt(epochSecond),
    examples: [
      {
        setup: 'parse-timestamp :at',
        input: { at: '61500' },
        expression: 'datetime:EpochFromTimestamp(at)',
        result: '61',
      },
    ],
  }),
];
