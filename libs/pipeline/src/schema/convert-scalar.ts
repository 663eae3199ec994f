import {
  Double,
  isBytes,
  LocalDate,
  LocalDateTime,
  LocalTime,
  textOf,
  Timestamp,
  typeNameOf,
  type Value,
  ValueError,
} from '@drover/values';
import { converterTo, utf8Bytes, type Warn } from '@drover/values/convert';

import {
  parseIsoDate,
  parseIsoDateTime,
  parseIsoTime,
  parseIsoTimestamp,
  timestampOf,
} from './iso-temporal';
import type { FieldType } from './schema';

export type Converter<From = Value> = (value: From) => Value;

type Filled = NonNullable<Value>;
type ScalarType = Exclude<FieldType, { kind: 'array' | 'map' | 'record' | 'union' }>;

export function scalarConverter(type: ScalarType, warn: Warn): Converter<Filled> {
  switch (type.kind) {
    case 'string':
      return converterTo('string', { warn });
    case 'bytes':
      return (value) => (isBytes(value) ? value : utf8Bytes(textOf(value)));
    case 'boolean':
    case 'float':
      return trimming(converterTo(type.kind, { warn }));
    case 'double': {
      const convert = trimming(converterTo('double', { warn }));
      return (value) => (value instanceof Double ? value : convert(value));
    }
    case 'int':
    case 'long':
      return trimming(converterTo(type.kind, { warn: refuseLoss }));
    case 'decimal':
      return trimming(converterTo('decimal', { ...type, rounding: 'UNNECESSARY' }));
    case 'enum':
      return (value) => symbolAmong(type.symbols, textOf(value));
    case 'null':
      return (value) => refuseType(value, 'null');
    case 'date':
      return toDate;
    case 'datetime':
      return toDateTime;
    case 'time-millis':
    case 'time-micros':
      return toTime;
    case 'timestamp-millis':
    case 'timestamp-micros':
      return toTimestamp;
  }
}

/** The hints of `set-type` speak of its own arguments, which a schema does not have. */
function trimming(convert: Converter): Converter<Filled> {
  return (value) => {
    try {
      return convert(typeof value === 'string' ? value.trim() : value);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const message = error.message.replace(', and the rounding mode is UNNECESSARY', '');
      const hint = "Change the field's type, or clean the value in a recipe first.";
      throw new ValueError(message, { code: error.details.code, hint });
    }
  };
}

function refuseLoss(code: string): never {
  throw new ValueError('It would lose a part of its value.', { code });
}

function symbolAmong(symbols: readonly string[], text: string): string {
  if (symbols.includes(text)) return text;
  throw new ValueError(`It is not one of ${symbols.join(', ')}.`);
}

function toDate(value: Filled): Value {
  if (value instanceof LocalDate) return value;
  if (typeof value === 'string') return parseIsoDate(value.trim());
  const wallClock = value instanceof Timestamp ? value.wallClock() : value;
  const isMidnight = wallClock instanceof LocalDateTime && wallClock.nanoOfDay === 0;
  return isMidnight ? new LocalDate(wallClock.epochDay) : refuseType(value, 'a date');
}

function toTime(value: Filled): Value {
  if (value instanceof LocalTime) return value;
  return typeof value === 'string' ? parseIsoTime(value.trim()) : refuseType(value, 'a time');
}

function toDateTime(value: Filled): Value {
  if (value instanceof LocalDateTime) return value;
  if (value instanceof LocalDate) return new LocalDateTime(value.epochDay, 0);
  if (typeof value === 'string') return parseIsoDateTime(value.trim());
  return refuseType(value, 'a datetime');
}

function toTimestamp(value: Filled): Value {
  if (value instanceof Timestamp) return value;
  if (value instanceof LocalDateTime) return timestampOf(value);
  if (value instanceof LocalDate) return timestampOf(new LocalDateTime(value.epochDay, 0));
  if (typeof value === 'string') return parseIsoTimestamp(value.trim());
  return refuseType(value, 'a timestamp');
}

function refuseType(value: Filled, wanted: string): never {
  const message = `A value of type ${typeNameOf(value)} cannot become ${wanted}.`;
  throw new ValueError(message, { code: 'wrong-type' });
}
