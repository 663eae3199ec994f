import {
  epochDayOf,
  lengthOfMonth,
  lengthOfYear,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
} from '../../temporal/calendar';
import { LocalDateTime } from '../../temporal/temporal-values';
import { MAX_YEAR } from '../arithmetic';
import {
  Field,
  ALL_FIELDS,
  FIELD_READERS,
  Moment,
  startOfWeekYear,
  sundayOnOrBefore,
} from '../fields';
import type { ParsedFields } from './parsed-fields';

export interface SmartReading {
  readonly dateTime: LocalDateTime;
  /** The text named a day past the end of its month, or a week past the end of its year. */
  readonly clamped: boolean;
  /** The text named a zone or an offset other than UTC, which the result does not keep. */
  readonly discardedZone: boolean;
}

/** Why a text gives no datetime. */
export type Misfit = 'no-fit' | 'no-date' | 'no-hour' | 'out-of-range' | 'contradiction';

interface Day {
  readonly epochDay: number;
  readonly clamped: boolean;
}

const NANOS_PER_DAY = SECONDS_PER_DAY * NANOS_PER_SECOND;

/** Makes a datetime of the fields by Java's "smart" rules, using them up. */
export function resolveFields(fields: ParsedFields): SmartReading | Misfit {
  const day = resolveDay(fields);
  if (typeof day === 'string') return day;
  const nanos = resolveTime(fields);
  if (typeof nanos === 'string') return nanos;

  const nanoOfDay = nanos === NANOS_PER_DAY ? 0 : nanos;
  if (fields.present !== 0 && !agrees(fields, new Moment(day.epochDay, nanoOfDay)))
    return 'contradiction';
  const dateTime = new LocalDateTime(day.epochDay + (nanos === NANOS_PER_DAY ? 1 : 0), nanoOfDay);
  return { dateTime, clamped: day.clamped, discardedZone: fields.hasOtherZone };
}

function resolveDay(fields: ParsedFields): Day | Misfit {
  if (fields.has(Field.YearOfEra)) {
    const yearOfEra = fields.take(Field.YearOfEra);
    if (yearOfEra < 1) return 'out-of-range';
    const isBeforeYear1 = fields.has(Field.Era)
      ? fields.take(Field.Era) === 0
      : fields.has(Field.Year) && fields.get(Field.Year) < 1;
    if (!fields.set(Field.Year, isBeforeYear1 ? 1 - yearOfEra : yearOfEra)) return 'contradiction';
  }
  if (Math.abs(fields.get(Field.Year)) > MAX_YEAR) return 'out-of-range';
  if (!fields.has(Field.Year)) return resolveWeekDay(fields);

  if (fields.has(Field.Month) && fields.has(Field.DayOfMonth)) {
    const year = fields.take(Field.Year);
    const month = fields.take(Field.Month);
    const day = fields.take(Field.DayOfMonth);
    if (!isWithin(month, 1, 12) || !isWithin(day, 1, 31)) return 'out-of-range';
    const lastDay = lengthOfMonth(year, month);
    return { epochDay: epochDayOf(year, month, Math.min(day, lastDay)), clamped: day > lastDay };
  }
  if (!fields.has(Field.DayOfYear)) return resolveWeekDay(fields);
  const year = fields.take(Field.Year);
  const day = fields.take(Field.DayOfYear);
  if (!isWithin(day, 1, lengthOfYear(year))) return 'out-of-range';
  return { epochDay: epochDayOf(year, 1, day), clamped: false };
}

function resolveWeekDay(fields: ParsedFields): Day | Misfit {
  if (!fields.has(Field.DayInWeek) && !fields.has(Field.Weekday)) return 'no-date';
  const sinceSunday = fields.has(Field.DayInWeek)
    ? fields.get(Field.DayInWeek) - 1
    : fields.get(Field.Weekday) % 7;
  if (!isWithin(sinceSunday, 0, 6)) return 'out-of-range';

  if (fields.has(Field.Year) && fields.has(Field.Month) && fields.has(Field.WeekOfMonth)) {
    const month = fields.take(Field.Month);
    const week = fields.take(Field.WeekOfMonth);
    if (!isWithin(month, 1, 12) || !isWithin(week, 0, 6)) return 'out-of-range';
    const start = sundayOnOrBefore(epochDayOf(fields.take(Field.Year), month, 1));
    return { epochDay: start + 7 * (week - 1) + sinceSunday, clamped: false };
  }
  if (!fields.has(Field.WeekYear) || !fields.has(Field.Week)) return 'no-date';
  const year = fields.take(Field.WeekYear);
  const week = fields.take(Field.Week);
  if (Math.abs(year) > MAX_YEAR || !isWithin(week, 1, 53)) return 'out-of-range';
  const sunday = startOfWeekYear(year) + 7 * (week - 1);
  const clamped = sunday >= startOfWeekYear(year + 1);
  return { epochDay: sunday + sinceSunday - (clamped ? 7 : 0), clamped };
}

/** Nanoseconds since midnight; a whole day of them for 24:00. */
function resolveTime(fields: ParsedFields): number | Misfit {
  if (fields.has(Field.NanoOfDay) || fields.has(Field.MilliOfDay)) return resolveCountOfDay(fields);

  if (!foldClockHour(fields, Field.ClockHour, Field.Hour, 24)) return 'out-of-range';
  if (!foldClockHour(fields, Field.ClockHourOfHalfDay, Field.HourOfHalfDay, 12))
    return 'out-of-range';
  if (fields.has(Field.HalfDay) && fields.has(Field.HourOfHalfDay)) {
    const hour = fields.take(Field.HourOfHalfDay);
    if (!isWithin(hour, 0, 11)) return 'out-of-range';
    if (!fields.set(Field.Hour, fields.take(Field.HalfDay) * 12 + hour)) return 'contradiction';
  }

  const skipsMinute = fields.has(Field.Second) && !fields.has(Field.Minute);
  const skipsSecond = fields.has(Field.Nano) && !fields.has(Field.Second);
  if (!fields.has(Field.Hour) || skipsMinute || skipsSecond) return 'no-hour';

  const hour = fields.take(Field.Hour);
  const minute = fields.take(Field.Minute);
  const second = fields.take(Field.Second);
  const nano = fields.take(Field.Nano);
  const nanos = (hour * 3600 + minute * 60 + second) * NANOS_PER_SECOND + nano;
  const isValid = hour >= 0 && isWithin(minute, 0, 59) && isWithin(second, 0, 59);
  return isValid && nano < NANOS_PER_SECOND && nanos <= NANOS_PER_DAY ? nanos : 'out-of-range';
}

function resolveCountOfDay(fields: ParsedFields): number | Misfit {
  const belowMilli = fields.take(Field.Nano) % 1e6;
  const nanos = fields.has(Field.NanoOfDay)
    ? fields.take(Field.NanoOfDay)
    : fields.take(Field.MilliOfDay) * 1e6 + belowMilli;
  return nanos < NANOS_PER_DAY ? nanos : 'out-of-range';
}

/** Turns an hour that is counted from 1 into one that is counted from 0. */
function foldClockHour(fields: ParsedFields, from: Field, to: Field, hours: number): boolean {
  if (!fields.has(from)) return true;
  const hour = fields.take(from);
  return isWithin(hour, 0, hours) && fields.set(to, hour % hours);
}

function agrees(fields: ParsedFields, moment: Moment): boolean {
  return ALL_FIELDS.every(
    (field) => !fields.has(field) || fields.get(field) === FIELD_READERS[field](moment),
  );
}

function isWithin(value: number, min: number, max: number): boolean {
  return value >= min && value <= max;
}
