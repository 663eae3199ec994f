// Each function takes the position of a value's first byte, and returns the position after the value.
// `limit` holds a zero byte meanwhile, which stops every scan but that of a string.
import { byteAt, COMMA, DECLINED, Form, matching, QUOTE, SPACE } from './memory';

const COLON: i32 = 0x3a;
export const OPEN_BRACE: i32 = 0x7b;
export const CLOSE_BRACE: i32 = 0x7d;
const OPEN_BRACKET: i32 = 0x5b;
const CLOSE_BRACKET: i32 = 0x5d;
const BACKSLASH: i32 = 0x5c;
const MINUS: i32 = 0x2d;
const PLUS: i32 = 0x2b;
const DOT: i32 = 0x2e;
const ZERO: i32 = 0x30;
const LOWER_CASE_BIT: i32 = 0x20;

// Four letters each, as one little-endian word.
const TRUE: i32 = 0x65757274;
const FALS: i32 = 0x736c6166;
const NULL: i32 = 0x6c6c756e;

/** Deeper nesting is left to the general parser, which has the real limit. */
export const MOST_LEVELS: i32 = 64;
/** Any number of at most this many digits fits a long. */
const LONG_DIGITS: i32 = 18;
/** A double keeps this many digits. */
const DOUBLE_DIGITS: i32 = 17;
const SAFE_EXPONENT_DIGITS: i32 = 2;

/** The form of the value that was last passed. */
export let form = Form.Text;
let limit = 0;

export function setLimit(end: i32): void {
  limit = end;
}

export function skipSpaces(start: i32): i32 {
  return byteAt(start) > SPACE ? start : skipSomeSpaces(start);
}

function skipSomeSpaces(start: i32): i32 {
  let position = start;
  while (isSpace(byteAt(position))) position++;
  return position;
}

export function skipValue(start: i32, level: i32): i32 {
  const first = byteAt(start);
  if (first === QUOTE) return skipString(start);
  if (first === MINUS || isDigit(first)) return skipNumber(start);

  let end = skipKeyword(start);
  if (first === OPEN_BRACE) end = skipContainer(start, CLOSE_BRACE, level);
  if (first === OPEN_BRACKET) end = skipContainer(start, CLOSE_BRACKET, level);
  form = Form.Json;
  return end;
}

export function skipString(start: i32): i32 {
  form = Form.Text;
  let position = start + 1;
  while (position < limit) {
    const bytes = v128.load(position);
    const marks = i8x16.bitmask(v128.or(matching(bytes, QUOTE), matching(bytes, BACKSLASH)));
    if (marks === 0) {
      position += 16;
      continue;
    }
    position += ctz(marks);
    if (position >= limit) break;
    if (byteAt(position) === QUOTE) return position + 1;
    if (!isEscape(position)) break;
    form = Form.Json;
    position += 2;
  }
  return DECLINED;
}

function isEscape(backslash: i32): bool {
  const letter = byteAt(backslash + 1);
  if (letter === QUOTE || letter === BACKSLASH || letter === 0x2f) return true;
  // b, f, n, r and t
  if (letter === 0x62 || letter === 0x66 || letter === 0x6e || letter === 0x72 || letter === 0x74) {
    return true;
  }
  for (let index = 2; index < 6; index++) {
    if (!isHexDigit(byteAt(backslash + index))) return false;
  }
  return letter === 0x75; // u
}

function skipNumber(start: i32): i32 {
  const first = byteAt(start) === MINUS ? start + 1 : start;
  const wholeEnd = skipDigits(first);
  const isZero = byteAt(first) === ZERO;
  if (wholeEnd === DECLINED || (isZero && wholeEnd > first + 1)) return DECLINED;

  const digitsEnd = byteAt(wholeEnd) === DOT ? skipDigits(wholeEnd + 1) : wholeEnd;
  if (digitsEnd === DECLINED) return DECLINED;
  const end = (byteAt(digitsEnd) | LOWER_CASE_BIT) === 0x65 ? skipExponent(digitsEnd) : digitsEnd;
  if (end > wholeEnd && hasTooManyDigits(first, digitsEnd)) return DECLINED;

  // -0 is written as 0, so its bytes cannot be copied.
  const isPlainLong = wholeEnd - first <= LONG_DIGITS && !(isZero && first > start);
  if (end > wholeEnd) form = Form.Double;
  else form = isPlainLong ? Form.Long : Form.Json;
  return end;
}

/** A long exponent may be out of range, which the general parser warns of. */
function skipExponent(letter: i32): i32 {
  const sign = byteAt(letter + 1);
  const first = sign === PLUS || sign === MINUS ? letter + 2 : letter + 1;
  const end = skipDigits(first);
  return end - first > SAFE_EXPONENT_DIGITS ? DECLINED : end;
}

/** So may many places be, and a double rounds many digits. */
function hasTooManyDigits(start: i32, end: i32): bool {
  if (end - start <= DOUBLE_DIGITS) return false;
  let digits = 0;
  for (let position = start; position < end; position++) {
    const byte = byteAt(position);
    if (byte > ZERO || (digits > 0 && byte === ZERO)) digits++;
  }
  return digits > DOUBLE_DIGITS || end - start > 2 * DOUBLE_DIGITS;
}

function skipDigits(start: i32): i32 {
  let position = start;
  while (isDigit(byteAt(position))) position++;
  return position > start ? position : DECLINED;
}

function skipKeyword(start: i32): i32 {
  const word = load<i32>(start);
  if (word === TRUE || word === NULL) return start + 4;
  return word === FALS && byteAt(start + 4) === 0x65 ? start + 5 : DECLINED;
}

function skipContainer(start: i32, close: i32, level: i32): i32 {
  if (level >= MOST_LEVELS) return DECLINED;
  let position = skipSpaces(start + 1);
  if (byteAt(position) === close) return position + 1;

  while (true) {
    if (close === CLOSE_BRACE) position = skipKey(position);
    if (position !== DECLINED) position = skipValue(position, level + 1);
    if (position === DECLINED) return DECLINED;
    position = skipSpaces(position);
    if (byteAt(position) !== COMMA) return byteAt(position) === close ? position + 1 : DECLINED;
    position = skipSpaces(position + 1);
  }
}

/** To the start of the member's value. */
function skipKey(start: i32): i32 {
  const end = byteAt(start) === QUOTE ? skipString(start) : DECLINED;
  return end === DECLINED ? DECLINED : skipColon(end);
}

export function skipColon(start: i32): i32 {
  const colon = inline.always(skipSpaces(start));
  return byteAt(colon) === COLON ? inline.always(skipSpaces(colon + 1)) : DECLINED;
}

function isSpace(byte: i32): bool {
  return byte === SPACE || byte === 0x09 || byte === 0x0a || byte === 0x0d;
}

function isDigit(byte: i32): bool {
  return ((byte - ZERO) as u32) < 10;
}

function isHexDigit(byte: i32): bool {
  return isDigit(byte) || (((byte | LOWER_CASE_BIT) - 0x61) as u32) < 6;
}
