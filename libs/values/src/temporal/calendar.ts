export const SECONDS_PER_DAY = 86_400;
export const NANOS_PER_SECOND = 1_000_000_000;

const DAYS_PER_400_YEARS = 146_097;
/** From 1 March of year 0 to 1 January 1970. Years that start in March end with the leap day. */
const DAYS_BEFORE_EPOCH = 719_468;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Days since 1970-01-01 in the Gregorian calendar. The month is 1 to 12; any day rolls over. */
export function epochDayOf(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const marchMonth = month > 2 ? month - 3 : month + 9;
  return daysBeforeYear(marchYear) + daysBeforeMonth(marchMonth) + day - 1 - DAYS_BEFORE_EPOCH;
}

export function calendarDateOf(epochDay: number): CalendarDate {
  const days = epochDay + DAYS_BEFORE_EPOCH;
  let marchYear = Math.floor((400 * (days + 2)) / DAYS_PER_400_YEARS);
  if (daysBeforeYear(marchYear) > days) marchYear--;

  const dayOfYear = days - daysBeforeYear(marchYear);
  const marchMonth = Math.floor((5 * dayOfYear + 2) / 153);
  const day = dayOfYear - daysBeforeMonth(marchMonth) + 1;
  return marchMonth < 10
    ? { year: marchYear, month: marchMonth + 3, day }
    : { year: marchYear + 1, month: marchMonth - 9, day };
}

export function lengthOfYear(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 366 : 365;
}

export function lengthOfMonth(year: number, month: number): number {
  if (month === 2) return lengthOfYear(year) === 366 ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf(epochDay: number): number {
  return floorMod(epochDay + 3, 7) + 1;
}

export function dayOfYearOf(epochDay: number): number {
  return epochDay - epochDayOf(calendarDateOf(epochDay).year, 1, 1) + 1;
}

/** The remainder that is never negative. */
export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

function daysBeforeYear(marchYear: number): number {
  const leapDays =
    Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return 365 * marchYear + leapDays;
}

// From March on, month lengths repeat every five months, which hold 153 days.
function daysBeforeMonth(marchMonth: number): number {
  return Math.floor((153 * marchMonth + 2) / 5);
}
