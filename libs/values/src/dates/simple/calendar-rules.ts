import { epochDayOf, floorMod } from '../../temporal/calendar';
import { Field, startOfWeekYear, sundayOnOrBefore } from '../fields';

// A pattern can give a day or an hour in more ways than one. As in Java's `Calendar`, the way that
// is completed last in the pattern wins, so the choice is made once for all texts.

/** Works out a number from the values of the fields. Values out of range roll over. */
export type Rule = (values: Int32Array) => number;

const yearOf: Rule = (values) =>
  values[Field.Era] === 0 ? 1 - values[Field.YearOfEra] : values[Field.YearOfEra];

function dayInMonth(values: Int32Array, monthsLater: number, day: number): number {
  const months = values[Field.Month] - 1 + monthsLater;
  return epochDayOf(yearOf(values) + Math.floor(months / 12), floorMod(months, 12) + 1, day);
}

function dayInWeek(firstSunday: number, week: number, values: Int32Array): number {
  return firstSunday + 7 * (week - 1) + floorMod(values[Field.Weekday], 7);
}

const byDayOfMonth: Rule = (values) => dayInMonth(values, 0, values[Field.DayOfMonth]);
const byDayOfYear: Rule = (values) => epochDayOf(yearOf(values), 1, values[Field.DayOfYear]);
const byWeekOfMonth: Rule = (values) =>
  dayInWeek(sundayOnOrBefore(dayInMonth(values, 0, 1)), values[Field.WeekOfMonth], values);
const byWeek: Rule = (values) =>
  dayInWeek(startOfWeekYear(yearOf(values)), values[Field.Week], values);
const byWeekYear: Rule = (values) =>
  dayInWeek(startOfWeekYear(values[Field.WeekYear]), values[Field.Week], values);

const byWeekdayInMonth: Rule = (values) => {
  const nth = values[Field.WeekdayInMonth];
  const latest = nth >= 0 ? dayInMonth(values, 0, 7 * nth) : dayInMonth(values, 1, 7 * (nth + 1));
  return latest - floorMod(latest + 4 - values[Field.Weekday], 7);
};

/** The rule for days since 1970, given the pattern's fields in order. */
export function dayRule(fields: readonly Field[]): Rule {
  const place = (field: Field): number => fields.lastIndexOf(field);
  if (place(Field.WeekYear) > place(Field.YearOfEra)) return byWeekYear;

  const weekRules = new Map([
    [Field.WeekOfMonth, byWeekOfMonth],
    [Field.WeekdayInMonth, byWeekdayInMonth],
    [Field.Week, byWeek],
  ]);
  const week = Math.max(...[...weekRules.keys()].map(place));
  const weekday = place(Field.Weekday);
  const day = Math.max(place(Field.DayOfMonth), place(Field.DayOfYear));
  const weekAndWeekday = week >= 0 && weekday >= 0 ? Math.max(week, weekday) : -1;

  if (day > weekAndWeekday) return fields[day] === Field.DayOfYear ? byDayOfYear : byDayOfMonth;
  return weekRules.get(fields[week]) ?? (weekday >= 0 ? byWeekdayInMonth : byDayOfMonth);
}

/** The rule for the hour of the day, given the pattern's fields in order. */
export function hourRule(fields: readonly Field[]): Rule {
  const place = (field: Field): number => fields.lastIndexOf(field);
  const ofDay = Math.max(place(Field.Hour), place(Field.ClockHour));
  const ofHalf = Math.max(place(Field.HourOfHalfDay), place(Field.ClockHourOfHalfDay));
  const half = place(Field.HalfDay);
  const halfAndHour = ofHalf >= 0 && half >= 0 ? Math.max(ofHalf, half) : -1;

  if (ofDay > halfAndHour) {
    if (fields[ofDay] === Field.Hour) return (values) => values[Field.Hour];
    return (values) => (values[Field.ClockHour] === 24 ? 0 : values[Field.ClockHour]);
  }
  if (fields[ofHalf] !== Field.ClockHourOfHalfDay) {
    return (values) => 12 * values[Field.HalfDay] + values[Field.HourOfHalfDay];
  }
  return (values) => {
    const hour = values[Field.ClockHourOfHalfDay];
    return 12 * values[Field.HalfDay] + (hour === 12 ? 0 : hour);
  };
}
