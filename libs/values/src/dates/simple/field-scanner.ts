import { Field, ALL_FIELDS } from '../fields';
import type { ZoneName } from '../zones/regions';
import { regions } from '../zones/zone-of';
import { isYear, type NameToken, type NumberToken, type Token, type ZoneToken } from './tokens';

export const NO_FIT = -1;

const [TAB, SPACE, MINUS, ZERO] = [9, 32, 45, 48];

const ISO_OFFSETS = [/([+-])(\d\d)/y, /([+-])(\d\d)([0-5]\d)/y, /([+-])(\d\d):([0-5]\d)/y];
const GMT_OFFSET = /GMT([+-])(\d\d?):([0-5]\d)/iy;
const UNIVERSAL_TIME = /GMT(?![+-])|UTC/iy;

/** Reads the numbers that a text gives for a pattern's fields, without judging them. */
export class FieldScanner {
  /** By field. Those that the pattern lacks stay as on 1 January 1970. */
  readonly values = new Int32Array(ALL_FIELDS.length);
  /** Seconds ahead of UTC, or a name whose offset depends on the date. */
  zone: number | ZoneName = 0;
  /** The field of a two-digit year that could be at either end of the hundred years. */
  borderYear: Field | undefined = undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly firstYear: number,
  ) {
    const ones = [Field.Era, Field.Month, Field.DayOfMonth, Field.Week, Field.WeekdayInMonth];
    for (const field of ones) this.values[field] = 1;
    this.values[Field.YearOfEra] = 1970;
    this.values[Field.Weekday] = 7;
  }

  /** Where the date ends in the text, or `NO_FIT`. */
  scan(text: string): number {
    this.borderYear = undefined;
    let at = 0;
    for (const token of this.tokens) {
      if (token.kind === 'literal') at = scanLiteral(token.text, text, at);
      else if (token.kind === 'number') at = this.scanNumber(token, text, at);
      else if (token.kind === 'name') at = this.scanName(token, text, at);
      else at = this.scanZone(token, text, skipSpaces(text, at));
      if (at === NO_FIT) break;
    }
    return at;
  }

  private scanNumber(token: NumberToken, text: string, start: number): number {
    const limit = token.touchesNext ? start + token.count : text.length;
    if (limit > text.length || start >= limit) return NO_FIT;

    let at = skipSpaces(text, start);
    const isNegative = text.charCodeAt(at) === MINUS;
    if (isNegative) at++;
    const firstDigit = at;
    let value = 0;
    for (; at < limit; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === firstDigit || value > 0x7fffffff) return NO_FIT;

    if (isNegative) value = -value;
    else if (token.count <= 2 && at - firstDigit === 2 && isYear(token.field)) {
      value = this.firstYear + ((value - (this.firstYear % 100) + 100) % 100);
      if (value === this.firstYear) this.borderYear = token.field;
    }
    this.values[token.field] = value;
    return at;
  }

  // Java skips spaces before a number or a zone, but not before a name.
  private scanName({ field, first, accepted }: NameToken, text: string, start: number): number {
    const ahead = text.slice(start, start + 9).toLowerCase();
    for (const names of accepted) {
      const index = names.findIndex((name) => ahead.startsWith(name));
      if (index < 0) continue;
      this.values[field] = first + index;
      return start + names[index].length;
    }
    return NO_FIT;
  }

  private scanZone({ letter, count }: ZoneToken, text: string, start: number): number {
    this.zone = 0;
    if (letter === 'X') {
      return text[start] === 'Z' ? start + 1 : this.scanOffset(ISO_OFFSETS[count - 1], text, start);
    }
    if (text[start] === '+' || text[start] === '-')
      return this.scanOffset(ISO_OFFSETS[1], text, start);
    UNIVERSAL_TIME.lastIndex = start;
    if (UNIVERSAL_TIME.test(text)) return UNIVERSAL_TIME.lastIndex;
    if (text.slice(start, start + 3).toUpperCase() === 'GMT')
      return this.scanOffset(GMT_OFFSET, text, start);

    const name = regions().zoneNameAt(text, start);
    if (!name) return NO_FIT;
    this.zone = name;
    return start + name.text.length;
  }

  private scanOffset(form: RegExp, text: string, start: number): number {
    form.lastIndex = start;
    const match = form.exec(text);
    if (!match) return NO_FIT;
    const [, sign, hours, minutes = '0'] = match;
    if (Number(hours) > 23) return NO_FIT;
    this.zone = (sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
    return form.lastIndex;
  }
}

function scanLiteral(literal: string, text: string, start: number): number {
  if (start + literal.length > text.length) return NO_FIT;
  for (let index = 0; index < literal.length; index++) {
    if (text.charCodeAt(start + index) !== literal.charCodeAt(index)) return NO_FIT;
  }
  return start + literal.length;
}

function skipSpaces(text: string, start: number): number {
  let at = start;
  while (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB) at++;
  return at;
}
