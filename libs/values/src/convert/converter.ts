import { Decimal } from '../decimal';
import { javaTrim } from '../java-text';
import { describeValue, textOf, typeNameOf } from '../text-form';
import { Char, isBytes, type Value } from '../value';
import { ValueError } from '../value-error';
import { booleanFromBytes, numberToBytes } from './big-endian';
import { numberConversion, type NumberOptions } from './number-conversion';
import { doubleValueOf, isNumber } from './numeric';
import type { Conversion, TargetType, Warn } from './target-type';
import { utf8Bytes, utf8Text } from './utf8';

export interface ConversionOptions extends NumberOptions {
  readonly warn?: Warn;
}

/** Throws a `ValueError` for a value that cannot be converted. */
export type Converter = (value: Value) => Value;

/** Words that any reader would also take for false. */
const FALSE_WORDS = new Set(['false', 'f', 'no', 'n', 'off', '0']);

/** The conversion that `set-type` makes. Null and blank text come back as they are. */
export function converterTo(type: TargetType, options: ConversionOptions = {}): Converter {
  const { fromText, fromNumber, fromBytes, fromOther } = conversionTo(type, options);
  return (value) => {
    if (typeof value === 'string') return isBlank(value) ? value : fromText(value);
    if (value === null) return null;
    if (isNumber(value)) return fromNumber(value);
    if (isBytes(value)) return fromBytes(value);
    if (value instanceof Char) return fromText(value.value);

    const converted = fromOther?.(value);
    if (converted !== undefined) return converted;
    const hint = 'Work out the value with set-column, or convert it to string.';
    const message = `A value of type ${typeNameOf(value)} cannot become ${type}.`;
    throw new ValueError(message, { code: 'wrong-type', hint });
  };
}

function isBlank(text: string): boolean {
  return text === '' || (text.charCodeAt(0) <= 0x20 && javaTrim(text) === '');
}

function conversionTo(type: TargetType, options: ConversionOptions): Conversion {
  const { warn = () => undefined } = options;
  switch (type) {
    case 'string':
      return stringConversion(warn);
    case 'boolean':
      return booleanConversion(warn);
    case 'bytes':
      return {
        fromText: utf8Bytes,
        fromNumber: numberToBytes,
        fromBytes: (bytes) => bytes,
      };
    default:
      return numberConversion(type, options, warn);
  }
}

function stringConversion(warn: Warn): Conversion {
  return {
    fromText: (text) => text,
    fromNumber: textOf,
    fromBytes: (bytes) => utf8Text(bytes, warn),
    fromOther: textOf,
  };
}

function booleanConversion(warn: Warn): Conversion {
  const turnedFalse = (value: Value, rule: string): false => {
    const message = (): string => `${describeValue(value)} became false: only ${rule} is true.`;
    warn('turned-false', message, "Say what is true with set-column, as in exp:{paid == 'yes'}.");
    return false;
  };
  return {
    fromText(text) {
      const word = text.toLowerCase();
      if (word === 'true') return true;
      return FALSE_WORDS.has(word.trim()) ? false : turnedFalse(text, "the word 'true'");
    },
    fromNumber(number) {
      const sign = number instanceof Decimal ? number.value.signum() : doubleValueOf(number);
      return sign >= 0 ? sign > 0 : turnedFalse(number, 'a number above 0');
    },
    fromBytes: booleanFromBytes,
    fromOther: (value) => (typeof value === 'boolean' ? value : undefined),
  };
}
