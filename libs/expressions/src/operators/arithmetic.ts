import {
  BigInteger,
  Decimal,
  Double,
  fitsInt,
  fitsLong,
  Float,
  Short,
  type Value,
} from '@drover/values';
import type { BigDecimal } from 'bigdecimal.js';

import { checkDigits, checkedBigInteger, isFloating, wholeValueOf } from '../java/numbers';
import { checkLength, javaText } from '../java/text';
import type { ArithmeticOperator } from '../syntax/tree';
import {
  describeOperand,
  isDouble,
  isFractional,
  isIntegral,
  type Operand,
  OperandError,
  operatorPrecision,
  shortDigitsValue,
  toDecimal,
  toDouble,
  toInteger,
  toLong,
} from './coercion';

/** One operator, for each kind of number. */
interface Operation {
  /** May give anything that is not an int, and then `integers` decides. */
  ints(left: number, right: number): number;
  integers(left: bigint, right: bigint): bigint;
  doubles(left: number, right: number): number;
  decimals(left: BigDecimal, right: BigDecimal): BigDecimal;
}

const SUM: Operation = {
  ints: (left, right) => left + right,
  integers: (left, right) => left + right,
  doubles: (left, right) => left + right,
  decimals: (left, right) => left.add(right, operatorPrecision()),
};

const DIFFERENCE: Operation = {
  ints: (left, right) => left - right,
  integers: (left, right) => left - right,
  doubles: (left, right) => left - right,
  decimals: (left, right) => left.subtract(right, operatorPrecision()),
};

const PRODUCT: Operation = {
  ints: (left, right) => left * right,
  integers: (left, right) => left * right,
  doubles: (left, right) => left * right,
  decimals: (left, right) => left.multiply(right, operatorPrecision()),
};

const QUOTIENT: Operation = {
  ints: (left, right) => Math.trunc(left / right),
  integers: (left, right) => left / (right || divisionByZero()),
  doubles: (left, right) => (right === 0 ? divisionByZero() : left / right),
  decimals: (left, right) => left.divideWithMathContext(nonZero(right), operatorPrecision()),
};

const REMAINDER: Operation = {
  ints: (left, right) => (right > 0 ? ((left % right) + right) % right : NaN),
  integers(left, right) {
    if (right < 0n) throw new OperandError('The right side of % cannot be a negative integer.');
    return ((left % (right || divisionByZero())) + right) % right;
  },
  doubles: (left, right) => (right === 0 ? divisionByZero() : left % right),
  decimals(left, right) {
    const divisor = nonZero(right);
    try {
      return left.remainder(divisor, operatorPrecision());
    } catch {
      throw new OperandError('The quotient behind this remainder has more than 34 digits.');
    }
  },
};

function divisionByZero(): never {
  throw new OperandError('It divides by zero.', 'Test the divisor first: b == 0 ? null : a / b.');
}

function nonZero(divisor: BigDecimal): BigDecimal {
  return divisor.signum() === 0 ? divisionByZero() : divisor;
}

/** Ints and doubles are nearly all operands, so they skip the general rules. */
function calculate(operation: Operation, left: Operand, right: Operand): Value {
  if (isDouble(left) && isDouble(right)) {
    return new Double(operation.doubles(left.value, right.value));
  }
  if (isDouble(left) && typeof right === 'number') {
    return new Double(operation.doubles(left.value, right));
  }
  if (typeof left === 'number' && isDouble(right)) {
    return new Double(operation.doubles(left, right.value));
  }

  const leftInt = typeof left === 'string' ? shortDigitsValue(left) : left;
  const rightInt = typeof right === 'string' ? shortDigitsValue(right) : right;
  if (typeof leftInt === 'number' && typeof rightInt === 'number') {
    const result = operation.ints(leftInt, rightInt);
    if ((result | 0) === result) return result | 0;
  }
  return calculateCoerced(operation, left, right);
}

function calculateCoerced(operation: Operation, left: Operand, right: Operand): Value {
  if (left instanceof Decimal || right instanceof Decimal) {
    const result = new Decimal(operation.decimals(toDecimal(left), toDecimal(right)));
    checkDigits(result.value.scale());
    return isIntegral(left) || isIntegral(right) ? narrowDecimal(result) : result;
  }
  if (isFractional(left) || isFractional(right)) {
    return new Double(operation.doubles(toDouble(left), toDouble(right)));
  }
  return narrowInteger(operation.integers(toInteger(left), toInteger(right)), left, right);
}

function narrowDecimal(decimal: Decimal): Value {
  const whole = wholeValueOf(decimal);
  if (whole === undefined || !fitsLong(whole)) return decimal;
  return fitsInt(whole) ? Number(whole) : whole;
}

/** The narrowest of int, long and bigint that holds the result and is as wide as both operands. */
export function narrowInteger(result: bigint, left: Value, right: Value): Value {
  if (left instanceof BigInteger || right instanceof BigInteger || !fitsLong(result)) {
    return checkedBigInteger(result);
  }
  const isLong = typeof left === 'bigint' || typeof right === 'bigint' || !fitsInt(result);
  return isLong ? result : Number(result);
}

/** The text that an operator takes for a value. */
export function operandText(value: Operand): string {
  if (typeof value === 'string') return value;
  return value instanceof Double && Number.isNaN(value.value) ? '' : javaText(value);
}

function add(left: Operand, right: Operand): Value {
  if (typeof left !== 'string' && typeof right !== 'string') return calculate(SUM, left, right);
  const joined = operandText(left) + operandText(right);
  checkLength(joined.length);
  return joined;
}

export const ARITHMETIC: Record<ArithmeticOperator, (left: Operand, right: Operand) => Value> = {
  '+': add,
  '-': (left, right) => calculate(DIFFERENCE, left, right),
  '*': (left, right) => calculate(PRODUCT, left, right),
  '/': (left, right) => calculate(QUOTIENT, left, right),
  '%': (left, right) => calculate(REMAINDER, left, right),
  '&': (left, right) => toLong(left) & toLong(right),
  '|': (left, right) => toLong(left) | toLong(right),
  '^': (left, right) => toLong(left) ^ toLong(right),
};

export function negate(value: Operand): Value {
  if (typeof value === 'boolean') return !value;
  if (isFloating(value)) {
    return value instanceof Float ? new Float(-value.value) : new Double(-value.value);
  }
  if (value instanceof Decimal) return new Decimal(value.value.negate());
  if (value instanceof Short) return value.value === -0x8000 ? 0x8000 : new Short(0 - value.value);
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof BigInteger) {
    return calculate(DIFFERENCE, 0, value);
  }
  throw new OperandError(`A minus sign cannot go before ${describeOperand(value)}.`);
}
