import { MAX_OFFSET, regions } from '../zones/zone-of';
import type { OffsetElement, ZoneElement } from './elements';

export interface ZoneReading {
  readonly end: number;
  readonly isUtc: boolean;
}

const OFFSETS = {
  hours: /[+-](\d\d)([0-5]\d)?/y,
  minutes: /[+-](\d\d)([0-5]\d)/y,
  seconds: /[+-](\d\d)([0-5]\d)([0-5]\d)?/y,
  'minutes:': /[+-](\d\d):([0-5]\d)/y,
  'seconds:': /[+-](\d\d):([0-5]\d)(?::([0-5]\d))?/y,
};
const LONG_GMT_OFFSET = /GMT(?:[+-](\d\d):(\d\d)(?::(\d\d))?|(?![+-]))/y;
const SHORT_GMT_OFFSET = /GMT(?:[+-](\d\d?)(?::(\d\d)(?::(\d\d))?)?|(?![+-]))/y;
const PREFIXED_OFFSET = /(?:UTC|GMT0?|UT)(?:[+-](\d\d):([0-5]\d)(?::([0-5]\d))?)?/y;

/** Finds where a zone or an offset ends. `undefined` when there is none at `start`. */
export function readZone(
  element: ZoneElement,
  text: string,
  start: number,
): ZoneReading | undefined {
  if (element.kind === 'offset') return readOffsetElement(element, text, start);
  if (element.kind === 'gmt-offset') {
    return readOffset(element.long ? LONG_GMT_OFFSET : SHORT_GMT_OFFSET, text, start);
  }
  const fixed =
    readOffset(OFFSETS['seconds:'], text, start) ?? readOffset(PREFIXED_OFFSET, text, start);
  if (fixed) return fixed;

  const id = regions().regionIdAt(text, start) ?? '';
  const name = element.kind === 'zone-name' ? nameAt(text, start, element.long) : '';
  const length = Math.max(id.length, name.length);
  if (length > 0) return { end: start + length, isUtc: /Universal|UTC/.test(id + name) };
  return text[start] === 'Z' ? { end: start + 1, isUtc: true } : undefined;
}

function nameAt(text: string, start: number, long: boolean): string {
  const name = regions().zoneNameAt(text, start)?.text ?? '';
  return text.startsWith(name, start) && name.includes(' ') === long ? name : '';
}

function readOffsetElement(
  { zero, separator, precision }: OffsetElement,
  text: string,
  start: number,
): ZoneReading | undefined {
  const form = OFFSETS[separator && precision !== 'hours' ? (`${precision}:` as const) : precision];
  const offset = readOffset(form, text, start);
  return (
    offset ?? (text.startsWith(zero, start) ? { end: start + zero.length, isUtc: true } : undefined)
  );
}

function readOffset(form: RegExp, text: string, start: number): ZoneReading | undefined {
  form.lastIndex = start;
  const match = form.exec(text);
  if (!match) return undefined;
  const [, hours = '0', minutes = '0', seconds = '0'] = match;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return size <= MAX_OFFSET ? { end: form.lastIndex, isUtc: size === 0 } : undefined;
}
