import { Char, Short, type Value, ValueError } from '@drover/values';

import { checkLength, javaHashCode, javaText } from '../../contract';
import { isNumber } from '../../java/numbers';
import { describeOperand } from '../../operators/coercion';
import { formatFraction, formatInteger } from './format-number';
import { parseFormat, type Specifier } from './format-specifier';

const MOST_REMEMBERED = 100;
const LAST_CODE_POINT = 0x10ffff;
const remembered = new Map<string, (string | Specifier)[]>();

/** As Java's `String.format` in the locale en-US. */
export function javaFormat(pattern: string, values: readonly Value[]): string {
  let text = '';
  let next = 0;
  let index = -1;
  for (const part of partsOf(pattern)) {
    if (typeof part === 'string') {
      text += part;
    } else if (part.conversion === '%' || part.conversion === 'n') {
      text += padded(part.conversion === 'n' ? '\n' : '%', part);
    } else {
      if (part.argument !== 'same') index = part.argument === 'next' ? next++ : part.argument - 1;
      if (index < 0 || index >= values.length) {
        throw new ValueError(`There is no argument for '${part.text}'.`);
      }
      text += padded(convert(values[index], part) ?? refuse(values[index], part), part);
    }
    checkLength(text.length);
  }
  return text;
}

function partsOf(pattern: string): (string | Specifier)[] {
  let parts = remembered.get(pattern);
  if (!parts) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(pattern, (parts = parseFormat(pattern)));
  }
  return parts;
}

function convert(value: Value, specifier: Specifier): string | undefined {
  const { conversion, precision } = specifier;
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision);
  if (conversion === 's' || value === null) return javaText(value).slice(0, precision);
  if (conversion === 'h') return (javaHashCode(value) >>> 0).toString(16).slice(0, precision);
  if (conversion === 'c') return characterOf(value);
  if (!isNumber(value)) return undefined;
  return 'dox'.includes(conversion)
    ? formatInteger(value, specifier)
    : formatFraction(value, specifier);
}

function characterOf(value: Value): string | undefined {
  if (value instanceof Char) return value.value;
  if (typeof value === 'string') return value.length === 1 ? value : undefined;
  const code = value instanceof Short ? value.value : value;
  const isCode = typeof code === 'number' && code >= 0 && code <= LAST_CODE_POINT;
  return isCode ? String.fromCodePoint(code) : undefined;
}

function padded(text: string, { flags, width, isUpperCase }: Specifier): string {
  const cased = isUpperCase ? text.toUpperCase() : text;
  return flags.includes('-') ? cased.padEnd(width) : cased.padStart(width);
}

function refuse(value: Value, { text }: Specifier): never {
  const hint = '%d takes an integer, %f a double or a decimal, and %s anything.';
  throw new ValueError(`'${text}' does not take ${describeOperand(value)}.`, { hint });
}
