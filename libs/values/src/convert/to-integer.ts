import { Decimal } from '../decimal';
import { BigInteger, fitsInt, fitsLong, Short } from '../numbers';
import { describeValue } from '../text-form';
import { ValueError } from '../value-error';
import type { Numeric } from './numeric';
import { fitsShort, type IntegerType, outOfRange } from './parse-integer';
import { digitsBeforePoint } from './rounding';
import type { Warn } from './target-type';

const MOST_LONG_DIGITS = 19;
const ROUND_FIRST = 'To round instead, use math:round, or set-type decimal with a scale of 0.';

export function numberToShort(number: Numeric, warn: Warn): Short {
  const whole = wholePartOf(number, 'short', warn);
  if (fitsShort(whole)) return new Short(Number(whole) | 0);
  throw outOfRange('short');
}

export function numberToInt(number: Numeric, warn: Warn): number {
  const whole = wholePartOf(number, 'int', warn);
  if (fitsInt(whole)) return Number(whole) | 0;
  throw outOfRange('int');
}

export function numberToLong(number: Numeric, warn: Warn): bigint {
  const whole = wholePartOf(number, 'long', warn);
  if (typeof whole === 'number' && fitsInt(whole)) return BigInt(whole | 0);
  if (fitsLong(BigInt(whole))) return BigInt(whole);
  throw outOfRange('long');
}

function wholePartOf(number: Numeric, type: IntegerType, warn: Warn): number | bigint {
  if (typeof number !== 'object') return number;
  if (number instanceof Decimal) return wholePartOfDecimal(number, type, warn);
  if (number instanceof BigInteger) return number.value;

  if (!Number.isFinite(number.value)) throw new ValueError('It is not a finite number.');
  const whole = Math.trunc(number.value);
  if (whole !== number.value) warnOfCut(number, whole, warn);
  return whole;
}

function wholePartOfDecimal(decimal: Decimal, type: IntegerType, warn: Warn): bigint {
  const { value } = decimal;
  if (value.signum() === 0) return 0n;
  const digits = digitsBeforePoint(decimal);
  if (digits > MOST_LONG_DIGITS) throw outOfRange(type);

  const whole = digits > 0 ? value.toBigInt() : 0n;
  if (value.compareTo(whole) !== 0) warnOfCut(decimal, whole, warn);
  return whole;
}

function warnOfCut(number: Numeric, whole: number | bigint, warn: Warn): void {
  const message = (): string => `${describeValue(number)} lost its fraction and became ${whole}.`;
  warn('fraction-cut', message, ROUND_FIRST);
}
