import { fitsInt, fitsLong } from '../numbers';
import { ValueError } from '../value-error';
import { withAsciiDigits } from './digits';

export type IntegerType = 'short' | 'int' | 'long';

const WHOLE_NUMBER = /^[+-]?\d+$/;
const SIGN_AND_ZEROS = /^[+-]?0*/;
const MOST_EXACT_DIGITS = 15;
const MOST_LONG_DIGITS = 19;
const [PLUS, MINUS, ZERO] = [0x2b, 0x2d, 0x30];

const RANGES: Record<IntegerType, { readonly text: string; readonly wider: string }> = {
  short: { text: 'a short, which holds -32768 to 32767', wider: 'int' },
  int: { text: 'an int, which holds -2147483648 to 2147483647', wider: 'long' },
  long: { text: 'a long, which holds 64 bits', wider: 'decimal' },
};

/** As Java's `Short.parseShort`. */
export function parseJavaShort(text: string): number {
  const value = parseWhole(text);
  if (fitsShort(value)) return Number(value);
  throw outOfRange('short');
}

/** As Java's `Integer.parseInt`: a sign and digits, with no spaces. */
export function parseJavaInt(text: string): number {
  const value = parseWhole(text);
  if (fitsInt(value)) return Number(value) | 0;
  throw outOfRange('int');
}

/** As Java's `Long.parseLong`. */
export function parseJavaLong(text: string): bigint {
  const value = parseWhole(text);
  if (typeof value === 'number') return BigInt(value);
  if (fitsLong(value)) return value;
  throw outOfRange('long');
}

export function fitsShort(value: number | bigint): boolean {
  return value >= -0x8000 && value <= 0x7fff;
}

export function outOfRange(type: IntegerType): ValueError {
  const { text, wider } = RANGES[type];
  const details = { code: 'out-of-range', hint: `Use the type ${wider}.` };
  return new ValueError(`It does not fit ${text}.`, details);
}

function parseWhole(text: string): number | bigint {
  const first = text.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  if (text.length === start || text.length > MOST_EXACT_DIGITS) return parseAnyWhole(text);

  let value = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return parseAnyWhole(text);
    value = value * 10 + digit;
  }
  return first === MINUS ? 0 - value : value;
}

function parseAnyWhole(text: string): bigint {
  const digits = withAsciiDigits(text);
  if (!WHOLE_NUMBER.test(digits)) throw new ValueError('It is not a whole number.');
  if (digits.replace(SIGN_AND_ZEROS, '').length > MOST_LONG_DIGITS) throw outOfRange('long');
  return BigInt(digits);
}
