import { BigInteger, Char, Decimal, type Value } from '@drover/values';

import { javaEquals } from '../java/equality';
import { isFloating } from '../java/numbers';
import { javaCompare, signOf } from '../java/order';
import type { ComparisonOperator } from '../syntax/tree';
import { operandText } from './arithmetic';
import {
  describeOperand,
  isDouble,
  isIntegral,
  isTruthy,
  type Operand,
  OperandError,
  shortDigitsValue,
  toDecimal,
  toDouble,
  toInteger,
  toLong,
} from './coercion';

export function areEqual(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (left === null || right === null) return false;
  if (typeof left === typeof right && typeof left !== 'object') return false;
  if (typeof left === 'boolean' || typeof right === 'boolean') {
    return isTruthy(left) === isTruthy(right);
  }
  const order = compareCoerced(left, right);
  return order === undefined ? javaEquals(left, right) : order === 0;
}

/** Negative, zero or positive; NaN when one side is null, which makes every comparison false. */
function orderOf(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  if (left === null || right === null) return left === right ? 0 : NaN;

  const order = compareCoerced(left, right) ?? javaCompare(left, right);
  if (order !== undefined) return order;
  const message = `There is no order between ${describeOperand(left)} and ${describeOperand(right)}.`;
  throw new OperandError(message, 'Convert both to one type first.');
}

/** `undefined` unless a number or a string on one side decides how to compare. */
function compareCoerced(left: Operand, right: Operand): number | undefined {
  if (typeof left === 'string') {
    if (typeof right === 'string') return signOf(left, right);
    const int = typeof right === 'number' ? shortDigitsValue(left) : undefined;
    if (int !== undefined) return int - (right as number);
  }
  if (isDouble(left) && typeof right === 'number') return compareDoubles(left.value, right);
  if (isDouble(left) && isDouble(right)) return compareDoubles(left.value, right.value);

  if (left instanceof Decimal || right instanceof Decimal) {
    return toDecimal(left).compareTo(toDecimal(right));
  }
  if (left instanceof BigInteger || right instanceof BigInteger) {
    return signOf(toInteger(left), toInteger(right));
  }
  if (isFloating(left) || isFloating(right)) return compareDoubles(toDouble(left), toDouble(right));

  const areCharacters = isCharacter(left) && isCharacter(right);
  if (!areCharacters && (isIntegral(left) || isIntegral(right))) {
    return signOf(toLong(left), toLong(right));
  }
  if (typeof left !== 'string' && typeof right !== 'string') return undefined;
  return signOf(operandText(left), operandText(right));
}

function isCharacter(value: Operand): boolean {
  return value instanceof Char || (typeof value === 'string' && value.length === 1);
}

/** NaN equals itself and is below everything. */
function compareDoubles(left: number, right: number): number {
  if (Number.isNaN(left)) return Number.isNaN(right) ? 0 : -1;
  return signOf(left, right);
}

export const COMPARISONS: Record<ComparisonOperator, (left: Value, right: Value) => boolean> = {
  '==': areEqual,
  '!=': (left, right) => !areEqual(left, right),
  '<': (left, right) => orderOf(left, right) < 0,
  '<=': (left, right) => orderOf(left, right) <= 0,
  '>': (left, right) => orderOf(left, right) > 0,
  '>=': (left, right) => orderOf(left, right) >= 0,
};
