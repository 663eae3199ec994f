import { BigInteger, Decimal, Short } from '@drover/values';

import type { NumberValue } from '../../contract';
import { checkDigits, isFloating } from '../../java/numbers';
import { toInteger } from '../../operators/coercion';
import type { Specifier } from './format-specifier';

/** A size without its sign: `digits` times ten to the `exponent`. */
interface Digits {
  readonly digits: bigint;
  readonly exponent: number;
}

const DEFAULT_PRECISION = 6;
const SMALLEST_PLAIN_EXPONENT = -4;

/** `%d`, `%o` and `%x`. `undefined` when they do not take the number, or not with these flags. */
export function formatInteger(number: NumberValue, specifier: Specifier): string | undefined {
  if (isFloating(number) || number instanceof Decimal) return undefined;
  const { conversion, flags } = specifier;
  const value = toInteger(number);
  const size = value < 0n ? -value : value;
  if (conversion === 'd') return withSign(grouped(String(size), flags), value < 0n, specifier);

  const [radix, mark] = conversion === 'x' ? [16, '0x'] : [8, '0'];
  const prefix = flags.includes('#') ? mark : '';
  if (number instanceof BigInteger) {
    return withSign(size.toString(radix), value < 0n, specifier, prefix);
  }
  if (/[+ (]/.test(flags)) return undefined;
  return withSign(BigInt.asUintN(bitsOf(number), value).toString(radix), false, specifier, prefix);
}

function bitsOf(number: NumberValue): number {
  if (number instanceof Short) return 16;
  return typeof number === 'number' ? 32 : 64;
}

/** `%f`, `%e` and `%g`, which round the digits of the text form half-up. */
export function formatFraction(number: NumberValue, specifier: Specifier): string | undefined {
  checkDigits(specifier.precision ?? 0);
  if (number instanceof Decimal) {
    const { value } = number;
    checkDigits(value.scale());
    const size = { digits: value.abs().unscaledValue(), exponent: -value.scale() };
    return withSign(sizeText(size, specifier), value.signum() < 0, specifier);
  }
  if (!isFloating(number)) return undefined;

  const { value } = number;
  if (Number.isNaN(value)) return 'NaN';
  const isNegative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value)) return withSign('Infinity', isNegative, { ...specifier, width: 0 });

  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const size = { digits: BigInt(digits), exponent: Number(exponent) - digits.length + 1 };
  return withSign(sizeText(size, specifier), isNegative, specifier);
}

function sizeText(size: Digits, specifier: Specifier): string {
  const { conversion, flags, precision = DEFAULT_PRECISION } = specifier;
  if (conversion === 'f') return plain(size, precision, flags);
  if (conversion === 'e') return scientific(size, precision, flags);

  const places = Math.max(precision, 1) - 1;
  const exponent = exponentAfterRounding(size, places);
  const isPlain = exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= places;
  return isPlain ? plain(size, places - exponent, flags) : scientific(size, places, flags);
}

/** The digits of the size as a multiple of ten to the `exponent`. */
function roundTo(size: Digits, exponent: number): string {
  const unit = 10n ** BigInt(Math.abs(size.exponent - exponent));
  return String(size.exponent >= exponent ? size.digits * unit : (size.digits + unit / 2n) / unit);
}

function exponentAfterRounding(size: Digits, places: number): number {
  if (size.digits === 0n) return 0;
  const last = size.exponent + String(size.digits).length - 1 - places;
  return last + roundTo(size, last).length - 1;
}

function plain(size: Digits, places: number, flags: string): string {
  const digits = roundTo(size, -places).padStart(places + 1, '0');
  const whole = digits.length - places;
  const point = places > 0 || flags.includes('#') ? '.' : '';
  return grouped(digits.slice(0, whole), flags) + point + digits.slice(whole);
}

function scientific(size: Digits, places: number, flags: string): string {
  const exponent = exponentAfterRounding(size, places);
  const mantissa = plain({ ...size, exponent: size.exponent - exponent }, places, flags);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function grouped(digits: string, flags: string): string {
  if (!flags.includes(',')) return digits;
  const lead = digits.length % 3 || 3;
  return digits.slice(0, lead) + digits.slice(lead).replace(/.../g, ',$&');
}

function withSign(size: string, isNegative: boolean, specifier: Specifier, prefix = ''): string {
  const { flags, width } = specifier;
  const negative = flags.includes('(') ? ['(', ')'] : ['-', ''];
  const [before, after] = isNegative ? negative : [/[+ ]/.exec(flags)?.[0] ?? '', ''];
  const room = flags.includes('0') ? width - before.length - prefix.length - after.length : 0;
  return before + prefix + size.padStart(room, '0') + after;
}
