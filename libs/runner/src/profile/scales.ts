import {
  Decimal,
  isBoxed,
  isBytes,
  LocalDate,
  LocalDateTime,
  LocalTime,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
  type Value,
} from '@drover/values';
import { doubleValueOf, isNumber } from '@drover/values/convert';

type Filled = NonNullable<Value>;

/** One way to put values on a line, for a range and a histogram. */
export interface Scale {
  readonly name: 'number' | 'date' | 'time' | 'length';
  /** No bin is narrower than ten to this power. */
  readonly finestExponent?: number;
  /** `undefined` for a value that has no place on it. */
  measure(value: Filled): number | undefined;
  /** Orders the texts of two values that measure the same, if they can still differ. */
  breakTie?(first: string, second: string): number;
  edgeText(measure: number): string;
}

const NUMERIC_TEXT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/;
const LONGEST_NUMERIC_TEXT = 100;
const NANOS_PER_MILLI = 1e6;
const NANOS_PER_HOUR = 3600 * NANOS_PER_SECOND;
const MILLIS_PER_DAY = SECONDS_PER_DAY * 1000;

const NUMBER: Scale = {
  name: 'number',
  measure(value) {
    let number = NaN;
    if (typeof value !== 'string') number = isNumber(value) ? doubleValueOf(value) : NaN;
    else if (value.length <= LONGEST_NUMERIC_TEXT && NUMERIC_TEXT.test(value))
      number = Number(value);
    return Number.isFinite(number) ? number : undefined;
  },
  // Long integers and decimals have more digits than a double.
  breakTie: (first, second) => Decimal.parse(first).value.compareTo(Decimal.parse(second).value),
  edgeText: String,
};

/** In days. An instant is placed in UTC. */
const DATE: Scale = {
  name: 'date',
  finestExponent: -5,
  measure(value) {
    if (!isBoxed(value)) return undefined;
    if (value.kind === 'date') return value.epochDay;
    if (value.kind === 'datetime') return value.epochDay + value.nanoOfDay / (24 * NANOS_PER_HOUR);
    if (value.kind !== 'timestamp') return undefined;
    return (value.epochSecond + value.nano / NANOS_PER_SECOND) / SECONDS_PER_DAY;
  },
  edgeText(days) {
    const day = Math.floor(days);
    const millis = Math.min(Math.round((days - day) * MILLIS_PER_DAY), MILLIS_PER_DAY - 1);
    const edge =
      millis === 0 ? new LocalDate(day) : new LocalDateTime(day, millis * NANOS_PER_MILLI);
    return edge.toString();
  },
};

/** In hours. */
const TIME: Scale = {
  name: 'time',
  finestExponent: -4,
  measure: (value) => (value instanceof LocalTime ? value.nanoOfDay / NANOS_PER_HOUR : undefined),
  edgeText(hours) {
    const millis = Math.round((hours * NANOS_PER_HOUR) / NANOS_PER_MILLI);
    return hours >= 24 ? '24:00' : new LocalTime(millis * NANOS_PER_MILLI).toString();
  },
};

/** In UTF-16 units, as `string:length` counts, or in bytes. */
export const LENGTH: Scale = {
  name: 'length',
  finestExponent: 0,
  measure: (value) => (typeof value === 'string' || isBytes(value) ? value.length : undefined),
  edgeText: String,
};

/** In order of preference. */
export const SCALES: readonly Scale[] = [NUMBER, DATE, TIME, LENGTH];
