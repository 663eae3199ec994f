import {
  calendarDateOf,
  epochDayOf,
  floorMod,
  NANOS_PER_SECOND,
  weekdayOf,
} from '../temporal/calendar';
import type { LocalDateTime, Timestamp } from '../temporal/temporal-values';

/** The numbers that a date pattern can name. Weeks start on Sunday; week 1 holds the first day. */
export enum Field {
  Era,
  Year,
  YearOfEra,
  Quarter,
  Month,
  DayOfMonth,
  DayOfYear,
  /** Monday is 1. */
  Weekday,
  /** Sunday is 1. */
  DayInWeek,
  /** 2 on the second Tuesday of a month. */
  WeekdayInMonth,
  /** The day's place in a week that starts on the 1st, 8th, 15th and so on. */
  DayInAlignedWeek,
  WeekOfMonth,
  Week,
  WeekYear,
  HalfDay,
  Hour,
  /** 1 to 24. */
  ClockHour,
  HourOfHalfDay,
  /** 1 to 12. */
  ClockHourOfHalfDay,
  Minute,
  Second,
  Milli,
  Nano,
  MilliOfDay,
  NanoOfDay,
}

export const ALL_FIELDS = Object.values(Field).filter((each) => typeof each === 'number');

/** A wall clock, taken apart once for all the fields of a pattern. */
export class Moment {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly secondOfDay: number;

  constructor(
    readonly epochDay: number,
    readonly nanoOfDay: number,
    /** Where the wall clock comes from, if it has a zone. */
    readonly timestamp?: Timestamp,
  ) {
    const { year, month, day } = calendarDateOf(epochDay);
    this.year = year;
    this.month = month;
    this.day = day;
    this.secondOfDay = Math.floor(nanoOfDay / NANOS_PER_SECOND);
  }

  static of(value: Timestamp | LocalDateTime): Moment {
    if (value.kind === 'datetime') return new Moment(value.epochDay, value.nanoOfDay);
    const { epochDay, nanoOfDay } = value.wallClock();
    return new Moment(epochDay, nanoOfDay, value);
  }
}

export function sundayOnOrBefore(epochDay: number): number {
  return epochDay - floorMod(epochDay + 4, 7);
}

/** The first day of week 1. */
export function startOfWeekYear(weekYear: number): number {
  return sundayOnOrBefore(epochDayOf(weekYear, 1, 1));
}

const weeksFrom = (start: number, { epochDay }: Moment): number =>
  Math.floor((epochDay - start) / 7) + 1;
const weekYearOf = ({ epochDay, year }: Moment): number =>
  epochDay >= startOfWeekYear(year + 1) ? year + 1 : year;
const hourOf = ({ secondOfDay }: Moment): number => Math.floor(secondOfDay / 3600);
const nanoOf = (moment: Moment): number => moment.nanoOfDay - moment.secondOfDay * NANOS_PER_SECOND;

export const FIELD_READERS: Readonly<Record<Field, (moment: Moment) => number>> = {
  [Field.Era]: ({ year }) => (year > 0 ? 1 : 0),
  [Field.Year]: ({ year }) => year,
  [Field.YearOfEra]: ({ year }) => (year > 0 ? year : 1 - year),
  [Field.Quarter]: ({ month }) => Math.ceil(month / 3),
  [Field.Month]: ({ month }) => month,
  [Field.DayOfMonth]: ({ day }) => day,
  [Field.DayOfYear]: ({ epochDay, year }) => epochDay - epochDayOf(year, 1, 1) + 1,
  [Field.Weekday]: ({ epochDay }) => weekdayOf(epochDay),
  [Field.DayInWeek]: ({ epochDay }) => epochDay - sundayOnOrBefore(epochDay) + 1,
  [Field.WeekdayInMonth]: ({ day }) => Math.ceil(day / 7),
  [Field.DayInAlignedWeek]: ({ day }) => ((day - 1) % 7) + 1,
  [Field.WeekOfMonth]: (moment) =>
    weeksFrom(sundayOnOrBefore(moment.epochDay - moment.day + 1), moment),
  [Field.Week]: (moment) => weeksFrom(startOfWeekYear(weekYearOf(moment)), moment),
  [Field.WeekYear]: weekYearOf,
  [Field.HalfDay]: (moment) => (hourOf(moment) < 12 ? 0 : 1),
  [Field.Hour]: hourOf,
  [Field.ClockHour]: (moment) => hourOf(moment) || 24,
  [Field.HourOfHalfDay]: (moment) => hourOf(moment) % 12,
  [Field.ClockHourOfHalfDay]: (moment) => hourOf(moment) % 12 || 12,
  [Field.Minute]: ({ secondOfDay }) => Math.floor(secondOfDay / 60) % 60,
  [Field.Second]: ({ secondOfDay }) => secondOfDay % 60,
  [Field.Milli]: (moment) => Math.floor(nanoOf(moment) / 1e6),
  [Field.Nano]: nanoOf,
  [Field.MilliOfDay]: ({ nanoOfDay }) => Math.floor(nanoOfDay / 1e6),
  [Field.NanoOfDay]: ({ nanoOfDay }) => nanoOfDay,
};
