import {
  ArrayValue,
  BigInteger,
  Char,
  Decimal,
  Double,
  fitsInt,
  fitsLong,
  Float,
  isBytes,
  JsonArray,
  JsonObject,
  JsonScalar,
  List,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Short,
  Timestamp,
  type Value,
} from '@drover/values';

import { isNumber, wholeValueOf } from '../java/numbers';
import { instanceType, parameterType } from './parameter';
import { RowValue } from './this-and-ctx';

function asInt(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  return value instanceof Short ? value.value : undefined;
}

function asLong(value: Value): bigint | undefined {
  if (typeof value === 'bigint') return value;
  const int = asInt(value);
  return int === undefined ? undefined : BigInt(int);
}

function asFloat(value: Value): number | undefined {
  if (value instanceof Float) return value.value;
  const whole = typeof value === 'bigint' ? Number(value) : asInt(value);
  return whole === undefined ? undefined : Math.fround(whole);
}

function asDouble(value: Value): number | undefined {
  if (value instanceof Double || value instanceof Float) return value.value;
  if (typeof value === 'bigint') return Number(value);
  if (value instanceof BigInteger) return Number(value.value);
  return value instanceof Decimal ? value.value.numberValue() : asInt(value);
}

function narrowToInt(value: Value): number | undefined {
  const whole = wholeValueOf(value);
  return whole !== undefined && fitsInt(whole) ? Number(whole) : undefined;
}

function narrowToLong(value: Value): bigint | undefined {
  const whole = wholeValueOf(value);
  return whole !== undefined && fitsLong(whole) ? whole : undefined;
}

/**
 * The types of parameter. Nothing is coerced: a string is never a number, nor a number a string.
 * For another type, use `parameterType` or `instanceType`.
 */
export const param = {
  any: parameterType<NonNullable<Value>>('any', (value) => value),
  string: parameterType('string', (value) => (typeof value === 'string' ? value : undefined)),
  /** No literal is a char, so a string of one character serves as one. */
  char: parameterType(
    'char',
    (value) => (value instanceof Char ? value.value : undefined),
    (value) => (typeof value === 'string' && value.length === 1 ? value : undefined),
  ),
  /** A string, or a char as a string. */
  text: parameterType('string', (value) => {
    if (typeof value === 'string') return value;
    return value instanceof Char ? value.value : undefined;
  }),
  boolean: parameterType('boolean', (value) => (typeof value === 'boolean' ? value : undefined)),
  short: parameterType('short', (value) => (value instanceof Short ? value.value : undefined)),
  /** Also a short, and a long or whole decimal that fits. */
  int: parameterType('int', asInt, narrowToInt),
  /** Also a short, an int, and a whole decimal that fits. */
  long: parameterType('long', asLong, narrowToLong),
  /** Also a short, an int and a long. */
  float: parameterType('float', asFloat),
  /** Any number, a decimal too, so put an overload for decimals before one for doubles. */
  double: parameterType('double', asDouble),
  decimal: instanceType('decimal', Decimal),
  /** Any number, with its type kept. */
  number: parameterType('number', (value) => (isNumber(value) ? value : undefined)),
  bytes: parameterType('bytes', (value) => (isBytes(value) ? value : undefined)),
  date: instanceType('date', LocalDate),
  time: instanceType('time', LocalTime),
  datetime: instanceType('datetime', LocalDateTime),
  timestamp: instanceType('timestamp', Timestamp),
  json: instanceType('json', JsonObject, JsonArray, JsonScalar),
  array: instanceType('array', ArrayValue),
  sequence: instanceType('array|list', ArrayValue, List),
  /** `this`. */
  row: parameterType('row', (value) => (value instanceof RowValue ? value.row : undefined)),
};
