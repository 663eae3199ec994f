import { Decimal } from '../decimal';
import { doubleText } from '../number-text';
import { Float } from '../numbers';
import { ValueError } from '../value-error';
import { withAsciiDigits } from './digits';
import type { Numeric } from './numeric';
import {
  digitsBeforePoint,
  type RoundingModeName,
  roundToPrecision,
  roundToScale,
} from './rounding';

export interface DecimalLimits {
  /** How many decimals to keep. */
  readonly scale?: number;
  /** How many digits to keep in all. */
  readonly precision?: number;
  /** `HALF_EVEN` by default. */
  readonly rounding?: RoundingModeName;
}

export function toDecimal(source: string | Numeric): Decimal {
  if (source instanceof Decimal) return source;
  if (typeof source === 'string') return Decimal.parse(withAsciiDigits(source));
  return Decimal.parse(source instanceof Float ? doubleText(source.value) : source.toString());
}

export function limitDecimal(decimal: Decimal, limits: DecimalLimits): Decimal {
  const { scale, precision, rounding = 'HALF_EVEN' } = limits;
  if (scale === undefined) {
    return precision === undefined ? decimal : roundToPrecision(decimal, precision, rounding);
  }
  if (precision !== undefined && digitsBeforePoint(decimal) > precision - scale) {
    const room = `a precision of ${precision} with a scale of ${scale}`;
    const details = { code: 'out-of-range', hint: 'Raise the precision.' };
    throw new ValueError(`It has too many digits before the point for ${room}.`, details);
  }
  return roundToScale(decimal, scale, rounding);
}
