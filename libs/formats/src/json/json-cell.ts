import type { StepContext } from '@drover/engine';
import { Double, fromJson, JsonNumber, type JsonValue, textOf, type Value } from '@drover/values';

/** Programs print a double with up to this many digits, and it then reads back unchanged. */
const DOUBLE_DIGITS = 17;
const SMALLEST_NORMAL = 2 ** -1022;

type Warn = StepContext['warn'];

/** As `fromJson`, with a warning for a number that a double cannot hold. */
export function cellOfJson(json: JsonValue, warn: Warn): Value {
  const cell = fromJson(json);
  if (json instanceof JsonNumber && cell instanceof Double) warnIfBent(json, cell, warn);
  return cell;
}

export function warnIfBent({ text }: JsonNumber, double: Double, warn: Warn): void {
  if (holds(double.value, text)) return;
  const isOutOfRange = !Number.isFinite(double.value) || double.value === 0;
  warn(
    isOutOfRange ? 'number-out-of-range' : 'lost-precision',
    () => `The number ${shortened(text)} does not fit a double, and became ${textOf(double)}.`,
    'To keep it exact, have it written as text, and use set-type decimal.',
  );
}

function holds(value: number, text: string): boolean {
  if (!Number.isFinite(value)) return false;
  const isNormal = Math.abs(value) >= SMALLEST_NORMAL;
  if (isNormal && text.length <= DOUBLE_DIGITS) return true;

  const digits = significantDigits(text);
  if (isNormal && digits.length <= DOUBLE_DIGITS) return true;
  return digits === significantDigits(String(value));
}

function significantDigits(number: string): string {
  const [mantissa] = number.split(/e/i, 1);
  return /[1-9](?:\d*[1-9])?/.exec(mantissa.replace('.', ''))?.[0] ?? '';
}

function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
