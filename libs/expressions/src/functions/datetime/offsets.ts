import {
  type LocalDate,
  LocalDateTime,
  LocalTime,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
} from '@drover/values';
import {
  dateOfEpochDay,
  dateTimePlusSeconds,
  plusMonths,
  timePlusSeconds,
} from '@drover/values/dates/arithmetic';

import { defineFunction, param } from '../../contract';
import { today } from './clock';
import { A_DATE, A_DATETIME, A_TIME, date, datetime, offset, time } from './parameters';

const dateOffsets = [offset('years'), offset('months'), offset('days')] as const;
const timeOffsets = [offset('hours'), offset('minutes'), offset('seconds')] as const;

function plusComponents(epochDay: number, years: number, months: number, days: number): LocalDate {
  const afterYears = plusMonths(epochDay, 12 * years);
  return dateOfEpochDay(plusMonths(afterYears.epochDay, months).epochDay + days);
}

export const offsetFunctions = [
  defineFunction({
    name: 'DateOffsetByDays',
    summary: 'Adds days to a date.',
    parameters: [date, offset('days')],
    returns: 'date',
    call: ({ epochDay }, days) => dateOfEpochDay(epochDay + days),
    examples: [{ expression: `datetime:DateOffsetByDays(${A_DATE}, -29)`, result: '2024-01-31' }],
  }),
  defineFunction({
    name: 'DateOffsetByComponents',
    summary: 'Adds years, then months, then days to a date.',
    parameters: [date, ...dateOffsets],
    returns: 'date',
    call: ({ epochDay }, years, months, days) => plusComponents(epochDay, years, months, days),
    examples: [
      { expression: `datetime:DateOffsetByComponents(${A_DATE}, 1, 2, -3)`, result: '2025-04-25' },
    ],
  }),
  defineFunction({
    name: 'DateFromDaysSince',
    summary: 'Adds days to a date, which is today when it is missing or null.',
    parameters: [offset('days'), param.date('date').orNull().optional()],
    returns: 'date',
    call: (days, since) => dateOfEpochDay((since ?? today()).epochDay + days),
    examples: [{ expression: `datetime:DateFromDaysSince(2, ${A_DATE})`, result: '2024-03-02' }],
  }),
  defineFunction({
    name: 'DaysSinceFromDate',
    summary: 'The days from the first date to the second.',
    parameters: [param.date('from').nullGives(null), param.date('to').nullGives(null)],
    returns: 'long',
    call: (from, to) => BigInt(to.epochDay - from.epochDay),
    examples: [
      {
        expression: `datetime:DaysSinceFromDate(${A_DATE}, datetime:GetDate('2024-03-10'))`,
        result: '10',
        type: 'Long',
      },
    ],
  }),
  defineFunction({
    name: 'SecondsSinceFromDateTime',
    summary: 'The seconds from the second datetime to the first, rounded down.',
    parameters: [param.datetime('to').nullGives(null), param.datetime('from').nullGives(null)],
    returns: 'long',
    call(to, from) {
      const withinDay = Math.floor((to.nanoOfDay - from.nanoOfDay) / NANOS_PER_SECOND);
      return BigInt((to.epochDay - from.epochDay) * SECONDS_PER_DAY + withinDay);
    },
    examples: [
      {
        expression: `datetime:SecondsSinceFromDateTime(${A_DATETIME}, datetime:GetDateTime('2024-02-29 23:44:00'))`,
        result: '70',
      },
    ],
  }),
  defineFunction({
    name: 'TimeFromMidnightSeconds',
    summary: 'The time that many seconds after midnight, wrapping at the next one.',
    parameters: [offset('seconds')],
    returns: 'time',
    call: (seconds) => timePlusSeconds(new LocalTime(0), seconds),
    examples: [{ expression: 'datetime:TimeFromMidnightSeconds(3725)', result: '01:02:05' }],
  }),
  defineFunction({
    name: 'TimeOffsetByComponents',
    summary: 'Adds hours, minutes and seconds to a time, wrapping at midnight.',
    parameters: [time, ...timeOffsets],
    returns: 'time',
    call: (start, hours, minutes, seconds) =>
      timePlusSeconds(start, hours * 3600 + minutes * 60 + seconds),
    examples: [
      {
        expression: `datetime:TimeOffsetByComponents(${A_TIME}, 1, -5, 0)`,
        result: '00:40:10.123456',
      },
    ],
  }),
  defineFunction({
    name: 'DateTimeOffsetBySeconds',
    summary: 'Adds seconds to a datetime.',
    parameters: [datetime, param.long('seconds').nullAs(0n)],
    returns: 'datetime',
    call: (start, seconds) => dateTimePlusSeconds(start, Number(seconds)),
    examples: [
      {
        expression: `datetime:DateTimeOffsetBySeconds(${A_DATETIME}, 890)`,
        result: '2024-03-01T00:00',
      },
    ],
  }),
  defineFunction({
    name: 'DateTimeFromSecondsSince',
    summary: 'Adds seconds to a datetime, which is given second.',
    parameters: [param.long('seconds').nullAs(0n), datetime],
    returns: 'datetime',
    call: (seconds, start) => dateTimePlusSeconds(start, Number(seconds)),
    examples: [
      {
        expression: `datetime:DateTimeFromSecondsSince(-10, ${A_DATETIME})`,
        result: '2024-02-29T23:45',
      },
    ],
  }),
  defineFunction({
    name: 'DateTimeOffsetByComponents',
    summary: 'Adds years, months, days, hours, minutes and seconds to a datetime, in that order.',
    parameters: [datetime, ...dateOffsets, ...timeOffsets],
    returns: 'datetime',
    call(start, years, months, days, hours, minutes, seconds) {
      const { epochDay } = plusComponents(start.epochDay, years, months, days);
      const onThatDay = new LocalDateTime(epochDay, start.nanoOfDay);
      return dateTimePlusSeconds(onThatDay, hours * 3600 + minutes * 60 + seconds);
    },
    examples: [
      {
        expression: `datetime:DateTimeOffsetByComponents(${A_DATETIME}, 1, 0, 0, 0, 15, -10)`,
        result: '2025-03-01T00:00',
      },
    ],
  }),
];
