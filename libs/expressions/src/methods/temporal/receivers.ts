import { LocalDate, LocalDateTime, LocalTime, Timestamp } from '@drover/values';
import {
  atZone,
  checkEpochSecond,
  dateTimePlusSeconds,
  timePlusSeconds,
} from '@drover/values/dates/arithmetic';

import { type FunctionExample, instanceType } from '../../contract';

export type Dated = LocalDate | LocalDateTime | Timestamp;
export type Timed = LocalTime | LocalDateTime | Timestamp;

export const dated = instanceType(
  'date|datetime|timestamp',
  LocalDate,
  LocalDateTime,
  Timestamp,
)('value');
export const timed = instanceType(
  'time|datetime|timestamp',
  LocalTime,
  LocalDateTime,
  Timestamp,
)('value');

export function dayOf(value: Dated): number {
  return value instanceof Timestamp ? value.wallClock().epochDay : value.epochDay;
}

export function nanoOfDayOf(value: Timed): number {
  return value instanceof Timestamp ? value.wallClock().nanoOfDay : value.nanoOfDay;
}

/** The same type of value on another day. */
export function withDate(value: Dated, date: LocalDate): Dated {
  if (value instanceof LocalDate) return date;
  return withWallClock(value, new LocalDateTime(date.epochDay, nanoOfDayOf(value)));
}

/** The same type of value at another time of day. */
export function withTime(value: Timed, time: LocalTime): Timed {
  if (value instanceof LocalTime) return time;
  return withWallClock(value, new LocalDateTime(dayOf(value), time.nanoOfDay));
}

/** A timestamp moves by elapsed time, whatever its wall clock does meanwhile. */
export function plusSeconds(value: Timed, seconds: number): Timed {
  if (value instanceof LocalTime) return timePlusSeconds(value, seconds);
  if (value instanceof LocalDateTime) return dateTimePlusSeconds(value, seconds);
  return new Timestamp(checkEpochSecond(value.epochSecond + seconds), value.nano, value.zone);
}

function withWallClock(
  value: LocalDateTime | Timestamp,
  wallClock: LocalDateTime,
): LocalDateTime | Timestamp {
  return value instanceof Timestamp
    ? atZone(wallClock, value.zone, value.offsetSeconds)
    : wallClock;
}

export function dateExample(call: string, result: string): FunctionExample {
  return { expression: `datetime:GetDate('2024-02-29').${call}`, result };
}

export function timeExample(call: string, result: string): FunctionExample {
  return { expression: `datetime:GetTime('23:45:10').${call}`, result };
}

export function timestampExample(call: string, result: string): FunctionExample {
  const input = { at: '1700000000123' };
  return { setup: 'parse-timestamp :at', input, expression: `at.${call}`, result };
}
