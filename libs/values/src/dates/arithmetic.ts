import {
  calendarDateOf,
  epochDayOf,
  floorMod,
  lengthOfMonth,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
} from '../temporal/calendar';
import {
  LocalDate,
  LocalDateTime,
  LocalTime,
  Timestamp,
  type Zone,
} from '../temporal/temporal-values';
import { ValueError } from '../value-error';

/** Java goes on to a billion years, but beyond this a count of seconds is no longer exact. */
export const MAX_YEAR = 280_000_000;
export const MAX_EPOCH_SECOND = epochDayOf(MAX_YEAR, 12, 31) * SECONDS_PER_DAY;

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nano: number;
}

export function checkRange(name: string, value: number, min: number, max: number): number {
  if (value >= min && value <= max) return value;
  throw new ValueError(`The ${name} must be from ${min} to ${max}, not ${value}.`);
}

export function checkEpochSecond(epochSecond: number): number {
  if (Math.abs(epochSecond) <= MAX_EPOCH_SECOND) return epochSecond;
  throw new ValueError('The date is too far in the past or the future.');
}

export function dateOfEpochDay(epochDay: number): LocalDate {
  checkEpochSecond(epochDay * SECONDS_PER_DAY);
  return new LocalDate(epochDay);
}

/** Fails for a day that does not exist. */
export function dateOf(year: number, month: number, day: number): LocalDate {
  checkRange('month', month, 1, 12);
  checkRange('day', day, 1, lengthOfMonth(year, month));
  return dateOfEpochDay(epochDayOf(year, month, day));
}

/** A day past the end of the month becomes its last day. */
export function clampedDateOf(year: number, month: number, day: number): LocalDate {
  return dateOf(year, month, Math.min(day, lengthOfMonth(year, month)));
}

export function plusMonths(epochDay: number, months: number): LocalDate {
  const { year, month, day } = calendarDateOf(epochDay);
  const total = year * 12 + month - 1 + months;
  const newYear = checkRange('year', Math.floor(total / 12), -MAX_YEAR, MAX_YEAR);
  return clampedDateOf(newYear, floorMod(total, 12) + 1, day);
}

/** Fails for a time that does not exist. */
export function timeOf(hour: number, minute: number, second: number, nano: number): LocalTime {
  checkRange('hour', hour, 0, 23);
  checkRange('minute', minute, 0, 59);
  checkRange('second', second, 0, 59);
  checkRange('nanosecond', nano, 0, NANOS_PER_SECOND - 1);
  return new LocalTime((hour * 3600 + minute * 60 + second) * NANOS_PER_SECOND + nano);
}

/** The inverse of `timeOf`. */
export function clockOf(nanoOfDay: number): Clock {
  const seconds = Math.floor(nanoOfDay / NANOS_PER_SECOND);
  return {
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    nano: nanoOfDay - seconds * NANOS_PER_SECOND,
  };
}

/** Wraps at midnight. */
export function timePlusSeconds({ nanoOfDay }: LocalTime, seconds: number): LocalTime {
  const moved = nanoOfDay + (seconds % SECONDS_PER_DAY) * NANOS_PER_SECOND;
  return new LocalTime(floorMod(moved, SECONDS_PER_DAY * NANOS_PER_SECOND));
}

/** Whole seconds since 1970, as if the wall clock were in UTC. */
export function localSecondOf({ epochDay, nanoOfDay }: LocalDateTime): number {
  return epochDay * SECONDS_PER_DAY + Math.floor(nanoOfDay / NANOS_PER_SECOND);
}

export function dateTimeOfSecond(localSecond: number, nano: number): LocalDateTime {
  const { epochDay } = dateOfEpochDay(Math.floor(localSecond / SECONDS_PER_DAY));
  const secondOfDay = localSecond - epochDay * SECONDS_PER_DAY;
  return new LocalDateTime(epochDay, secondOfDay * NANOS_PER_SECOND + nano);
}

export function dateTimePlusSeconds(dateTime: LocalDateTime, seconds: number): LocalDateTime {
  const nano = floorMod(dateTime.nanoOfDay, NANOS_PER_SECOND);
  return dateTimeOfSecond(localSecondOf(dateTime) + seconds, nano);
}

export function timestampOfMillis(epochMilli: number, zone: Zone): Timestamp {
  return new Timestamp(Math.floor(epochMilli / 1000), floorMod(epochMilli, 1000) * 1e6, zone);
}

export function epochMilliOf({ epochSecond, nano }: Timestamp): bigint {
  const milli = Math.floor(nano / 1e6);
  const epochMilli = epochSecond * 1000 + milli;
  if (Number.isSafeInteger(epochMilli)) return BigInt(epochMilli);
  return BigInt(epochSecond) * 1000n + BigInt(milli);
}

/**
 * Reads a wall clock in a zone. A time in a daylight-saving gap moves forward by the gap. A time
 * that happens twice takes `preferredOffset` if that is one of the two, and else the earlier.
 */
export function atZone(dateTime: LocalDateTime, zone: Zone, preferredOffset?: number): Timestamp {
  const local = localSecondOf(dateTime);
  const before = zone.offsetAt(local - SECONDS_PER_DAY);
  const after = zone.offsetAt(local + SECONDS_PER_DAY);
  const fits = (offset: number): boolean => zone.offsetAt(local - offset) === offset;

  let offset = before;
  if (before !== after && fits(after) && (preferredOffset === after || !fits(before)))
    offset = after;
  return new Timestamp(local - offset, floorMod(dateTime.nanoOfDay, NANOS_PER_SECOND), zone);
}
