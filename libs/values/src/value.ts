import type { ArrayValue, List, MapValue, RecordValue, SetValue } from './collections';
import type { Decimal } from './decimal';
import type { JsonArray, JsonObject, JsonScalar } from './json/json-value';
import type { BigInteger, Double, Float, Short } from './numbers';
import type { LocalDate, LocalDateTime, LocalTime, Timestamp } from './temporal/temporal-values';

/**
 * What a cell or an expression can hold. The commonest types are JavaScript primitives:
 * a `number` is always a 32-bit integer, and a `bigint` always a 64-bit one.
 */
export type Value = null | string | boolean | number | bigint | Buffer | BoxedValue;

export type BoxedValue =
  | Short
  | BigInteger
  | Float
  | Double
  | Decimal
  | Char
  | LocalDate
  | LocalTime
  | LocalDateTime
  | Timestamp
  | JsonObject
  | JsonArray
  | JsonScalar
  | List
  | ArrayValue
  | SetValue
  | MapValue
  | RecordValue
  | OpaqueValue;

export type Kind = 'null' | 'string' | 'boolean' | 'int' | 'long' | 'bytes' | BoxedValue['kind'];

/** One UTF-16 unit, as Java's `char`. */
export class Char {
  readonly kind = 'char';

  constructor(readonly value: string) {}

  toString(): string {
    return this.value;
  }
}

/** Base of the values that only expressions understand, such as a function or a month constant. */
export abstract class OpaqueValue {
  readonly kind = 'opaque';
  abstract readonly typeName: string;

  abstract toString(): string;
}

export function isBytes(value: Value): value is Buffer {
  return value instanceof Uint8Array;
}

export function isBoxed(value: Value): value is BoxedValue {
  return typeof value === 'object' && value !== null && !isBytes(value);
}

export function kindOf(value: Value): Kind {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return 'int';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'bigint') return 'long';
  if (value === null) return 'null';
  return isBytes(value) ? 'bytes' : value.kind;
}
