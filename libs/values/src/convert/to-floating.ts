import { Double, Float } from '../numbers';
import { describeValue } from '../text-form';
import { doubleValueOf, type Numeric } from './numeric';
import { parseJavaDouble, parseJavaFloat } from './parse-floating';
import type { Warn } from './target-type';

const WHOLE_NUMBER = /^[+-]?\d+$/;
const HAS_DIGIT = /\d/;
/** Below these sizes the type holds every whole number. */
const EXACT_FLOATS = 2 ** 24;
const EXACT_DOUBLES = 2 ** 53;

export function toFloat(source: string | Numeric, warn: Warn): Float {
  const isFloating = source instanceof Double || source instanceof Float;
  const float = new Float(isFloating ? source.value : parseJavaFloat(source.toString()));
  if (Math.abs(float.value) >= EXACT_FLOATS) checkLarge(source, float, warn);
  return float;
}

export function toDouble(source: string | Numeric, warn: Warn): Double {
  const value = typeof source === 'string' ? parseJavaDouble(source) : doubleValueOf(source);
  const double = new Double(value);
  if (Math.abs(value) >= EXACT_DOUBLES) checkLarge(source, double, warn);
  return double;
}

/** A fraction is expected to be rounded. An overflow is not, nor a change to a whole number. */
function checkLarge(source: string | Numeric, result: Float | Double, warn: Warn): void {
  const text = source.toString().trim();
  const hasChanged = Number.isFinite(result.value)
    ? WHOLE_NUMBER.test(text) && BigInt(text) !== BigInt(result.value)
    : HAS_DIGIT.test(text);
  if (!hasChanged) return;

  const message = (): string =>
    `${describeValue(source)} does not fit a ${result.kind} and became ${result.toString()}.`;
  warn('digits-lost', message, 'The type decimal keeps every digit.');
}
