import { Decimal } from '../decimal';
import { BigInteger, Double, Float, Short } from '../numbers';
import type { Value } from '../value';

export type Numeric = number | bigint | Short | BigInteger | Float | Double | Decimal;

export function isNumber(value: Value): value is Numeric {
  if (typeof value !== 'object') return typeof value === 'number' || typeof value === 'bigint';
  return (
    value instanceof Double ||
    value instanceof Decimal ||
    value instanceof Float ||
    value instanceof Short ||
    value instanceof BigInteger
  );
}

/** The nearest double. */
export function doubleValueOf(number: Numeric): number {
  if (typeof number !== 'object') return Number(number);
  return Number(number instanceof Decimal ? number.toString() : number.value);
}
