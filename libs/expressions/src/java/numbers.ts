import { BigInteger, Decimal, Double, Float, type Value, ValueError } from '@drover/values';
import { doubleValueOf, isNumber, type Numeric } from '@drover/values/convert/numeric';

export { doubleValueOf, isNumber };
export type NumberValue = Numeric;

const MIN_INT = -0x80000000;
const MAX_INT = 0x7fffffff;
const MIN_LONG = -(2n ** 63n);
const MAX_LONG = 2n ** 63n - 1n;

/** Arithmetic on longer numbers would take seconds for each row. */
const MOST_DIGITS = 10_000;

export function isFloating(value: Value): value is Double | Float {
  return value instanceof Double || value instanceof Float;
}

/** Fails before a number of about this many digits is made. */
export function checkDigits(digits: number): void {
  if (Math.abs(digits) <= MOST_DIGITS) return;
  const message = `The number would have more than ${MOST_DIGITS} digits.`;
  throw new ValueError(message, { code: 'value-too-large' });
}

/** The value of a long, a bigint or a decimal without a fraction. */
export function wholeValueOf(value: Value): bigint | undefined {
  if (typeof value === 'bigint') return value;
  if (value instanceof BigInteger) return value.value;
  if (!(value instanceof Decimal)) return undefined;

  const whole = truncate(value);
  return value.value.compareTo(whole) === 0 ? whole : undefined;
}

/** As Java's `BigDecimal.toBigInteger`. */
export function truncate({ value }: Decimal): bigint {
  checkDigits(value.scale());
  return value.toBigInt();
}

/** As Java's `Number.longValue`: a double stops at the ends of the range, and the rest wrap. */
export function longValueOf(number: NumberValue): bigint {
  if (typeof number !== 'object') return BigInt(number);
  if (isFloating(number)) return doubleToLong(number.value);
  return BigInt.asIntN(64, number instanceof Decimal ? truncate(number) : BigInt(number.value));
}

/** As Java's `Number.intValue`. */
export function intValueOf(number: NumberValue): number {
  if (typeof number === 'number') return number;
  if (isFloating(number)) return doubleToInt(number.value);
  return Number(BigInt.asIntN(32, longValueOf(number)));
}

/** As Java's cast. */
export function doubleToInt(value: number): number {
  return Math.min(Math.max(value, MIN_INT), MAX_INT) | 0;
}

/** As Java's cast. */
export function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (value >= 2 ** 63) return MAX_LONG;
  return value <= -(2 ** 63) ? MIN_LONG : BigInt(Math.trunc(value));
}

export function checkedBigInteger(value: bigint): BigInteger {
  // Only a number beyond the range of a double is worth counting the digits of.
  if (!Number.isFinite(Number(value))) checkDigits(value.toString(16).length * Math.log10(16));
  return new BigInteger(value);
}
