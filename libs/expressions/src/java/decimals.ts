import { Decimal, decimalLibrary, ValueError } from '@drover/values';
import type { BigDecimal } from 'bigdecimal.js';

import { checkDigits, isFloating, type NumberValue } from './numbers';

/** Any number as a decimal. A float or double goes through its text, so 0.1 stays 0.1. */
export function decimalOf(number: NumberValue): BigDecimal {
  if (typeof number !== 'object') return decimalLibrary().Big(number);
  if (isFloating(number)) return Decimal.parse(number.toString()).value;
  if (!(number instanceof Decimal)) return decimalLibrary().Big(number.value);
  checkDigits(number.value.scale());
  return number.value;
}

/** The result of exact arithmetic, which fails where Java's does and before it grows too long. */
export function exactDecimal(calculate: () => BigDecimal): Decimal {
  let result: BigDecimal;
  try {
    result = calculate();
  } catch (error) {
    if (error instanceof ValueError || !(error instanceof Error)) throw error;
    throw new ValueError(`${error.message.replace(/\.$/, '')}.`);
  }
  checkDigits(result.precision());
  checkDigits(result.scale());
  return new Decimal(result);
}

export function decimalPower(base: BigDecimal, exponent: number): Decimal {
  if (exponent < 0) throw new ValueError('The exponent of a decimal cannot be negative.');
  checkDigits(base.precision() * exponent);
  return exactDecimal(() => base.pow(exponent));
}

/** As `BigDecimal.movePointRight`. Negative `places` move it left. */
export function movePoint(decimal: BigDecimal, places: number): Decimal {
  checkDigits(places);
  return exactDecimal(() => decimal.movePointRight(places));
}

export function divideAtOwnScale(dividend: BigDecimal, divisor: BigDecimal): BigDecimal {
  return dividend.divide(divisor, dividend.scale(), decimalLibrary().RoundingMode.HALF_EVEN);
}
