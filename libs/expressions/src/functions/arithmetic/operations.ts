import { Decimal, Double, Float, Short, type Value } from '@drover/values';
import type { BigDecimal } from 'bigdecimal.js';

import { doubleValueOf, javaEquals, type NumberValue } from '../../contract';
import { decimalOf, divideAtOwnScale, exactDecimal } from '../../java/decimals';
import { isFloating, truncate } from '../../java/numbers';
import { javaCompare } from '../../java/order';
import { widenAll } from '../../java/widening';
import { narrowInteger } from '../../operators/arithmetic';
import { toInteger } from '../../operators/coercion';

/** One operation, for each kind of number. */
export interface Operation {
  integers(a: bigint, b: bigint): bigint;
  /** `wrap` gives an operand in its own type, float or double. */
  doubles(a: number, b: number, wrap: (value: number) => Float | Double): number;
  decimals(a: BigDecimal, b: BigDecimal): BigDecimal;
}

export const SUM: Operation = {
  integers: (a, b) => a + b,
  doubles: (a, b) => a + b,
  decimals: (a, b) => a.add(b).stripTrailingZeros(),
};

export const DIFFERENCE: Operation = {
  integers: (a, b) => a - b,
  doubles: (a, b) => a - b,
  decimals: (a, b) => a.subtract(b).stripTrailingZeros(),
};

export const PRODUCT: Operation = {
  integers: (a, b) => a * b,
  doubles: (a, b) => a * b,
  decimals: (a, b) => a.multiply(b),
};

export const REMAINDER: Operation = {
  integers: (a, b) => a % b,
  doubles: (a, b) => a % b,
  decimals: (a, b) => a.remainder(b),
};

export const LEAST_COMMON_MULTIPLE: Operation = {
  integers: integerLcm,
  doubles: (a, b, wrap) => decimalLcm(decimalOf(wrap(a)), decimalOf(wrap(b))).numberValue(),
  decimals: decimalLcm,
};

/** Applies the operation from left to right, in the widest type. Integers never overflow. */
export function fold(operation: Operation, numbers: readonly NumberValue[]): Value {
  if (numbers.length === 0) return null;
  const widened = widenAll(numbers);
  const [first] = widened;
  if (first instanceof Decimal) {
    const decimals = widened.map(decimalOf);
    return exactDecimal(() => decimals.reduce((a, b) => operation.decimals(a, b)));
  }
  if (isFloating(first)) {
    const wrap = (value: number): Float | Double =>
      first instanceof Float ? new Float(value) : new Double(value);
    return widened.reduce((a, b) =>
      wrap(operation.doubles(doubleValueOf(a), doubleValueOf(b), wrap)),
    );
  }

  const result = widened.map(toInteger).reduce((a, b) => operation.integers(a, b));
  const staysShort = first instanceof Short && BigInt.asIntN(16, result) === result;
  return staysShort ? new Short(Number(result)) : narrowInteger(result, first, first);
}

/** The greatest number for a `direction` of 1, and the least for -1. */
export function extreme(numbers: readonly NumberValue[], direction: number): Value {
  if (numbers.length === 0) return null;
  const widened = widenAll(numbers);
  return (
    widened.find((number) => isFloating(number) && Number.isNaN(number.value)) ??
    widened.reduce((best, each) => ((javaCompare(each, best) ?? 0) * direction > 0 ? each : best))
  );
}

export function quotient(a: NumberValue, b: NumberValue): Value {
  if (!(a instanceof Decimal || b instanceof Decimal)) {
    return new Double(doubleValueOf(a) / doubleValueOf(b));
  }
  return exactDecimal(() => divideAtOwnScale(decimalOf(a), decimalOf(b)).stripTrailingZeros());
}

export function areAllEqual(numbers: readonly NumberValue[]): Value {
  if (numbers.length === 0) return null;
  const decimals = numbers.filter((number) => number instanceof Decimal);
  const widened = widenAll(numbers);
  return (
    decimals.every((decimal) => javaEquals(decimal, decimals[0])) &&
    widened.every((number) => javaCompare(number, widened[0]) === 0)
  );
}

/** A running mean, which is a decimal from the first decimal on. */
export function average(values: readonly (NumberValue | null)[]): Value {
  const numbers = values.filter((value) => value !== null);
  let mean: Double | Decimal = new Double(0);
  for (const [index, number] of numbers.entries()) mean = nextMean(mean, number, index + 1);
  return numbers.length === 0 ? null : new Double(doubleValueOf(mean));
}

function nextMean(mean: Double | Decimal, number: NumberValue, count: number): Double | Decimal {
  if (mean instanceof Double && !(number instanceof Decimal)) {
    return new Double(mean.value + (doubleValueOf(number) - mean.value) / count);
  }
  const previous = decimalOf(mean);
  const difference = decimalOf(number).subtract(previous);
  return exactDecimal(() => previous.add(divideAtOwnScale(difference, decimalOf(count))));
}

function integerLcm(a: bigint, b: bigint): bigint {
  if (a === 0n || b === 0n) return 0n;
  let [divisor, rest] = [a, b];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  const multiple = (a / divisor) * b;
  return multiple < 0n ? -multiple : multiple;
}

function decimalLcm(a: BigDecimal, b: BigDecimal): BigDecimal {
  if (a.signum() === 0 || b.signum() === 0) return decimalOf(0);
  const scale = Math.max(a.scale(), b.scale());
  const [first, second] = [a, b].map((each) => truncate(new Decimal(each.movePointRight(scale))));
  const multiple = decimalOf(integerLcm(first, second)).scaleByPowerOfTen(-scale);
  return multiple.setScale(Math.min(a.scale(), b.scale()));
}
