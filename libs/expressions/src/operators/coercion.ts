import {
  BigInteger,
  Char,
  Decimal,
  decimalLibrary,
  Double,
  fitsLong,
  Float,
  javaTrim,
  kindOf,
  OpaqueValue,
  Short,
  type Value,
  ValueError,
} from '@drover/values';
import { parseJavaDouble } from '@drover/values/convert/parse-floating';
import type { BigDecimal, MathContext } from 'bigdecimal.js';

import { describeBuilt } from '../java/extent';
import { checkDigits, doubleValueOf, isFloating, isNumber, longValueOf } from '../java/numbers';

export type Operand = NonNullable<Value>;

/** An operator cannot take its operands. Unlike a failing call, `empty` does not forgive this. */
export class OperandError extends ValueError {
  constructor(message: string, hint?: string, column?: string) {
    super(message, { code: 'invalid-operand', hint, column });
  }
}

const INTEGER = /^[+-]?\d+$/;
const FRACTIONAL = /^[+-]?\d*(?:\.\d*(?:[eE][+-]?\d+)?|[eE][+-]?\d+)$/;
const CONVERT_FIRST = 'Convert the column first, with set-type.';

/** The name that the reference gives to the value's type. */
export function typeOf(value: Value): string {
  return value instanceof OpaqueValue ? value.typeName.toLowerCase() : kindOf(value);
}

export function describeOperand(value: Value): string {
  return value === null ? 'null' : `the ${typeOf(value)} ${describeBuilt(value)}`;
}

/** Reading `kind` is several times quicker than `instanceof` with an imported class. */
export function isDouble(value: Operand): value is Double {
  return typeof value === 'object' && (value as Partial<Double>).kind === 'double';
}

/** A short, an int, a long or a char. */
export function isIntegral(value: Value): boolean {
  if (typeof value === 'number' || typeof value === 'bigint') return true;
  return value instanceof Short || value instanceof Char;
}

/** Whether the operand makes arithmetic use doubles. */
export function isFractional(value: Operand): boolean {
  return typeof value === 'string' ? FRACTIONAL.test(value) : isFloating(value);
}

export function isTruthy(value: Operand): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string') return value !== '' && value !== 'false';
  return !isNumber(value) || Boolean(doubleValueOf(value));
}

/** Digits that surely fit an int, as one. Cells of text are common operands, so this is quick. */
export function shortDigitsValue(text: string): number | undefined {
  if (text.length > 9) return undefined;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

export function toInteger(value: Operand): bigint {
  if (value instanceof BigInteger) return value.value;
  if (isNumber(value)) return longValueOf(value);
  if (typeof value === 'boolean') return value ? 1n : 0n;
  if (value instanceof Char) return BigInt(value.value.charCodeAt(0));
  if (typeof value !== 'string') throw notA('a number', value);
  if (value !== '' && !INTEGER.test(value)) throw notA('a whole number', value);
  checkDigits(value.length);
  return BigInt(value);
}

export function toLong(value: Operand): bigint {
  if (isNumber(value)) return longValueOf(value);
  const integer = toInteger(value);
  if (!fitsLong(integer)) throw notA('a number that fits a long', value);
  return integer;
}

export function toDouble(value: Operand): number {
  if (typeof value === 'number') return value;
  if (value instanceof Double) return value.value;
  if (value instanceof Float) return Number(value.toString());
  if (typeof value === 'string') return parseDouble(value);
  return isNumber(value) ? doubleValueOf(value) : Number(toInteger(value));
}

function parseDouble(text: string): number {
  return javaTrim(text) === '' ? NaN : parsed(text, parseJavaDouble);
}

/** 34 digits, rounded half to even. */
export function operatorPrecision(): MathContext {
  return decimalLibrary().MathContext.DECIMAL128;
}

export function toDecimal(value: Operand): BigDecimal {
  if (value instanceof Decimal) return value.value;
  const isBlank = value === '' || (isFloating(value) && Number.isNaN(value.value));
  if (isBlank) return decimalLibrary().Big(0);
  if (typeof value !== 'string' && !isFloating(value))
    return decimalLibrary().Big(toInteger(value));

  const decimal = parsed(value.toString(), (text) => Decimal.parse(text)).value;
  checkDigits(decimal.scale());
  return decimal.round(operatorPrecision());
}

function parsed<Result>(text: string, parse: (text: string) => Result): Result {
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof ValueError ? notA('a number', text) : error;
  }
}

function notA(wanted: string, value: Operand): OperandError {
  return new OperandError(`Expected ${wanted}, but got ${describeOperand(value)}.`, CONVERT_FIRST);
}
