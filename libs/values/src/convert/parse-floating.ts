import { decimalLibrary } from '../decimal';
import { javaTrim } from '../java-text';
import { ValueError } from '../value-error';

const DECIMAL_FORM = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[dDfF]?$/;
const SPECIAL_FORM = /^[+-]?(?:NaN|Infinity)$/;
const HEX_FORM = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i;

const MOST_EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MOST_EXACT_DIGITS }, (_, n) => Number(`1e${n}`));
const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];

/** Where the float after the largest one would be. */
const FLOAT_LIMIT = 2 ** 128;
/** Past this power of two, every double has overflowed or vanished. */
const FARTHEST_EXPONENT = 1200;
/** Enough binary places to write any point halfway between two floats. */
const HALFWAY_PLACES = 150;

/** As Java's `Double.parseDouble`: outer spaces, `.5`, `1e3`, `2f`, `NaN` and hex all pass. */
export function parseJavaDouble(text: string): number {
  return parseShortPlain(text) ?? Number(decimalFormOf(text));
}

/** As Java's `Float.parseFloat`. */
export function parseJavaFloat(text: string): number {
  const double = parseJavaDouble(text);
  const float = Math.fround(double);
  if (float === double || !Number.isFinite(double)) return float;

  // Rounding twice goes wrong only when the first rounding lands halfway between two floats.
  const near = Number.isFinite(float) ? float : Math.sign(float) * FLOAT_LIMIT;
  const far = 2 * double - near;
  if (Math.fround(far) !== far) return float;

  const halfway = exactText(BigInt(double * 2 ** HALFWAY_PLACES), -HALFWAY_PLACES);
  const side = decimalLibrary().Big(decimalFormOf(text)).compareTo(halfway);
  return side === Math.sign(far - near) ? far : float;
}

/** So few digits and their power of ten are both exact doubles, so one division rounds rightly. */
function parseShortPlain(text: string): number | undefined {
  const { length } = text;
  if (length > MOST_EXACT_DIGITS) return undefined;

  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let at = start; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && point < 0 && at > start) point = at;
    else return undefined;
  }
  if (length === start) return undefined;
  const size = point < 0 ? digits : digits / POWERS_OF_TEN[length - point - 1];
  return start === 0 ? size : -size;
}

/** The same number, exactly, in a form that JavaScript reads. */
function decimalFormOf(text: string): string {
  const trimmed = javaTrim(text);
  const decimal = DECIMAL_FORM.exec(trimmed);
  if (decimal) return decimal[1];
  if (SPECIAL_FORM.test(trimmed)) return trimmed;

  const hex = HEX_FORM.exec(trimmed);
  if (!hex) throw new ValueError('It is not a number.');
  const [, sign, whole, , exponent] = hex;
  const fraction = hex.at(3) ?? '';
  const reach = FARTHEST_EXPONENT + 4 * trimmed.length;
  const power = Math.max(-reach, Math.min(reach, Number(exponent) - 4 * fraction.length));
  return sign + exactText(BigInt(`0x${whole}${fraction}`), power);
}

/** The decimal text of `digits` times two to the `power`. */
function exactText(digits: bigint, power: number): string {
  return power >= 0 ? `${digits << BigInt(power)}` : `${digits * 5n ** BigInt(-power)}e${power}`;
}
