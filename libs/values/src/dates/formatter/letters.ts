import { Field } from '../fields';
import {
  ERA_NAMES,
  HALF_DAY_NAMES,
  MONTH_NAMES,
  SHORT_MONTH_NAMES,
  SHORT_WEEKDAY_NAMES,
  WEEKDAY_NAMES,
} from '../names';
import { unknownLetter, wrongCount } from '../pattern-pieces';
import type { Element, NumberElement } from './elements';

/** What a run of one letter means; `undefined` when it cannot be that long. */
type Meaning = (count: number) => Element | undefined;

const MAX_WIDTH = 19;
/** Java 8 has no stand-alone names for quarters. */
const QUARTER_DIGITS = ['1', '2', '3', '4'];

function number(
  field: Field,
  minWidth: number,
  maxWidth: number,
  style: NumberElement['style'] = 'unsigned',
): Element | undefined {
  if (minWidth > maxWidth) return undefined;
  return { kind: 'number', field, minWidth, maxWidth, style, reservedWidth: 0 };
}

function digits(field: Field, maxCount = 2): Meaning {
  return (count) =>
    count === 1 ? number(field, 1, MAX_WIDTH, 'signed') : number(field, count, maxCount);
}

function year(field: Field): Meaning {
  return (count) => {
    if (count === 2) return number(field, 2, 2, 'short-year');
    return number(field, count, MAX_WIDTH, count < 4 ? 'signed' : 'year');
  };
}

/** Up to three letters give the short name, four the full one and five the narrow one. */
function names(
  field: Field,
  first: number,
  short: readonly string[],
  full: readonly string[],
  narrow = full.map((name) => name[0]),
): Meaning {
  return (count) => {
    const form = [short, full, narrow].at(Math.max(count - 3, 0));
    return form && { kind: 'name', field, first, names: form };
  };
}

function digitsOrNames(asDigits: Meaning, asNames: Meaning): Meaning {
  return (count) => (count <= 2 ? asDigits(count) : asNames(count));
}

function offset(count: number, zero?: string): Element | undefined {
  if (count > 5) return undefined;
  const separator = count === 3 || count === 5 ? ':' : '';
  if (count === 1) return { kind: 'offset', zero: zero ?? '+00', separator, precision: 'hours' };
  const precision = count <= 3 ? 'minutes' : 'seconds';
  return { kind: 'offset', zero: zero ?? `+00${separator}00`, separator, precision };
}

const gmtOffset: Meaning = (count) =>
  count === 1 || count === 4 ? { kind: 'gmt-offset', long: count === 4 } : undefined;

const month = digitsOrNames(
  digits(Field.Month),
  names(Field.Month, 1, SHORT_MONTH_NAMES, MONTH_NAMES),
);
const weekday = names(Field.Weekday, 1, SHORT_WEEKDAY_NAMES, WEEKDAY_NAMES);
const quarter = digitsOrNames(
  digits(Field.Quarter),
  names(
    Field.Quarter,
    1,
    ['Q1', 'Q2', 'Q3', 'Q4'],
    ['1st quarter', '2nd quarter', '3rd quarter', '4th quarter'],
  ),
);
const halfDay = names(Field.HalfDay, 0, HALF_DAY_NAMES, HALF_DAY_NAMES);

const MEANINGS = new Map<string, Meaning>([
  ['G', names(Field.Era, 0, ERA_NAMES, ['Before Christ', 'Anno Domini'])],
  ['u', year(Field.Year)],
  ['y', year(Field.YearOfEra)],
  ['Y', year(Field.WeekYear)],
  ['Q', quarter],
  [
    'q',
    digitsOrNames(digits(Field.Quarter), names(Field.Quarter, 1, QUARTER_DIGITS, QUARTER_DIGITS)),
  ],
  ['M', month],
  ['L', month],
  ['w', (count) => number(Field.Week, count, 2)],
  ['W', (count) => number(Field.WeekOfMonth, count, 1)],
  ['D', digits(Field.DayOfYear, 3)],
  ['d', digits(Field.DayOfMonth)],
  ['F', digits(Field.DayInAlignedWeek, 1)],
  ['E', weekday],
  ['e', digitsOrNames((count) => number(Field.DayInWeek, count, count), weekday)],
  ['c', digitsOrNames((count) => number(Field.DayInWeek, count, 1), weekday)],
  ['a', (count) => (count === 1 ? halfDay(count) : undefined)],
  ['H', digits(Field.Hour)],
  ['k', digits(Field.ClockHour)],
  ['K', digits(Field.HourOfHalfDay)],
  ['h', digits(Field.ClockHourOfHalfDay)],
  ['m', digits(Field.Minute)],
  ['s', digits(Field.Second)],
  ['S', (count) => number(Field.Nano, count, Math.min(count, 9), 'fraction')],
  ['n', (count) => number(Field.Nano, count, MAX_WIDTH)],
  ['A', (count) => number(Field.MilliOfDay, count, MAX_WIDTH)],
  ['N', (count) => number(Field.NanoOfDay, count, MAX_WIDTH)],
  ['V', (count) => (count === 2 ? { kind: 'zone-id' } : undefined)],
  ['z', (count) => (count <= 4 ? { kind: 'zone-name', long: count === 4 } : undefined)],
  ['O', gmtOffset],
  ['X', (count) => offset(count, 'Z')],
  ['x', (count) => offset(count)],
  ['Z', (count) => (count < 4 ? offset(2) : (gmtOffset(count) ?? offset(count, 'Z')))],
]);

export function elementOf(letter: string, count: number): Element {
  const meaning = MEANINGS.get(letter);
  if (!meaning) throw unknownLetter(letter);
  const element = meaning(count);
  if (!element) throw wrongCount(letter, count);
  return element;
}
