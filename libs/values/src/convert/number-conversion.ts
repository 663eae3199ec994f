import { lazyModule } from '../lazy-module';
import { Double, Float, Short } from '../numbers';
import { describeValue } from '../text-form';
import type { Value } from '../value';
import { ValueError } from '../value-error';
import {
  decimalFromBytes,
  doubleFromBytes,
  floatFromBytes,
  intFromBytes,
  longFromBytes,
  shortFromBytes,
} from './big-endian';
import type { Numeric } from './numeric';
import { parseJavaInt, parseJavaLong, parseJavaShort } from './parse-integer';
import type { Conversion, NumberType, Warn } from './target-type';
import { type DecimalLimits, limitDecimal, toDecimal } from './to-decimal';
import { toDouble, toFloat } from './to-floating';
import { numberToInt, numberToLong, numberToShort } from './to-integer';

export interface NumberOptions extends DecimalLimits {
  /** Reads text as people write numbers there. An unknown locale throws a `ValueError`. */
  readonly locale?: string;
}

const localNumbers = lazyModule<typeof import('./local-number')>('./local-number', __filename);

const ZERO_FRACTION = /\.0*$/;

export function numberConversion(type: NumberType, options: NumberOptions, warn: Warn): Conversion {
  const plain = plainConversion(type, options, warn);
  const { locale } = options;
  const fromText =
    locale === undefined ? hinting(type, plain.fromText) : inLocale(locale, type, plain.fromText);
  return { ...plain, fromText };
}

function plainConversion(type: NumberType, limits: DecimalLimits, warn: Warn): Conversion {
  const reading = (width: number, read: (bytes: Buffer) => Numeric) => (bytes: Buffer) => {
    const number = read(bytes);
    if (bytes.length > width) {
      const used = `the first ${width} of ${bytes.length} bytes`;
      warn('bytes-ignored', () => `Only ${used} were read, as ${describeValue(number)}.`);
    }
    return number;
  };

  switch (type) {
    case 'short':
      return {
        fromText: (text) => new Short(parseJavaShort(text)),
        fromNumber: (number) => numberToShort(number, warn),
        fromBytes: reading(2, (bytes) => new Short(shortFromBytes(bytes))),
      };
    case 'int':
      return {
        fromText: parseJavaInt,
        fromNumber: (number) => numberToInt(number, warn),
        fromBytes: reading(4, intFromBytes),
      };
    case 'long':
      return {
        fromText: parseJavaLong,
        fromNumber: (number) => numberToLong(number, warn),
        fromBytes: reading(8, longFromBytes),
      };
    case 'float':
      return {
        fromText: (text) => toFloat(text, warn),
        fromNumber: (number) => toFloat(number, warn),
        fromBytes: reading(4, (bytes) => new Float(floatFromBytes(bytes))),
      };
    case 'double':
      return {
        fromText: (text) => toDouble(text, warn),
        fromNumber: (number) => toDouble(number, warn),
        fromBytes: reading(8, (bytes) => new Double(doubleFromBytes(bytes))),
      };
    case 'decimal':
      return {
        fromText: (text) => limitDecimal(toDecimal(text), limits),
        fromNumber: (number) => limitDecimal(toDecimal(number), limits),
        fromBytes: (bytes) => limitDecimal(decimalFromBytes(bytes), limits),
      };
  }
}

type Parse = (text: string) => Value;

function inLocale(locale: string, type: NumberType, parse: Parse): Parse {
  const read = localNumbers().localNumberReader(locale);
  return (text) => {
    const plain = read(text);
    if (plain !== undefined) return parse(spelledFor(type, plain));
    const example = localNumbers().exampleNumber(locale);
    throw new ValueError(`It is not a number as written in ${locale}, such as ${example}.`, {
      hint: localeHint(text, type) ?? 'Clean the column first, with find-and-replace.',
    });
  };
}

/** Adds the cure to a refusal of text that is a number somewhere. */
function hinting(type: NumberType, parse: Parse): Parse {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof ValueError) || error.details.hint !== undefined) throw error;
      const hint = localeHint(text, type) ?? otherHint(text);
      throw new ValueError(error.message, { ...error.details, hint });
    }
  };
}

function localeHint(text: string, type: NumberType): string | undefined {
  const readings = localNumbers()
    .readingsOf(text)
    .filter(({ plain }) => plain !== text);
  if (readings.length === 0) return undefined;

  const options = readings.map(({ locale, plain }) => `prop:{locale='${locale}'} reads ${plain}`);
  const keepsFraction = readings.every(({ plain }) => spelledFor(type, plain).includes('.'));
  const typeAdvice = isWhole(type) && keepsFraction ? ' A fraction needs double or decimal.' : '';
  return `For numbers as people write them, name a locale: ${options.join('; ')}.${typeAdvice}`;
}

function otherHint(text: string): string {
  return Number.isFinite(Number(text))
    ? 'Convert the column to double or decimal first.'
    : 'Clean the column with find-and-replace, or set such rows aside with send-to-error.';
}

/** People write whole amounts with decimals, as in `1.200,00`. */
function spelledFor(type: NumberType, plain: string): string {
  return isWhole(type) ? plain.replace(ZERO_FRACTION, '') : plain;
}

function isWhole(type: NumberType): boolean {
  return type === 'short' || type === 'int' || type === 'long';
}
