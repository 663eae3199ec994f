import { lazyModule } from '../lazy-module';
import { UNICODE_WORD } from './anchors';
import {
  type CharacterSet,
  codePointOf,
  complement,
  intersection,
  rangeSet,
  setOf,
  singleSet,
  union,
} from './character-set';
import type * as NamedClasses from './named-classes';
import type { PatternReader } from './pattern-reader';

const namedClasses = lazyModule<typeof NamedClasses>('./named-classes', __filename);

export const DEEPEST_NESTING = 200;
export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';
const HORIZONTAL_SPACE = ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000';

const SHORTHANDS = new Map([
  ['d', { ascii: '0-9', unicode: '\\p{Nd}' }],
  ['s', { ascii: ' \\t-\\r', unicode: '\\p{White_Space}' }],
  ['w', { ascii: '\\w', unicode: UNICODE_WORD }],
  ['h', { ascii: HORIZONTAL_SPACE, unicode: HORIZONTAL_SPACE }],
  ['v', { ascii: VERTICAL_SPACE, unicode: VERTICAL_SPACE }],
]);
const CONTROLS = new Map(Object.entries({ a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 }));
const HEX_DIGIT = /^[0-9a-f]$/i;
const OCTAL_DIGIT = /^[0-7]$/;

/** Reads `[...]`, from its opening bracket. */
export function parseClass(reader: PatternReader, depth = 0): CharacterSet {
  const start = reader.at++;
  if (depth > DEEPEST_NESTING) throw reader.error('classes are nested too deeply', start);
  const negated = reader.peekRaw() === '^' && reader.take('^');
  const operands: CharacterSet[][] = [[]];

  // A `]` that comes before any member is itself a member.
  for (let isFirst = true; isFirst || !reader.take(']'); isFirst = false) {
    const next = reader.peek();
    if (next === '') {
      throw reader.error("this '[' is never closed", start, 'Write \\[ for the bracket itself.');
    }
    if (next === '&' && reader.peekRaw(1) === '&') {
      reader.at += 2;
      operands.push([]);
    } else {
      const members = next === '[' ? parseClass(reader, depth + 1) : parseRange(reader);
      operands[operands.length - 1].push(members);
    }
  }

  const filled = operands.filter((operand) => operand.length > 0);
  if (filled.length === 0) throw reader.error('this class has no members', start);
  const set = filled.map(union).reduce(intersection);
  return negated ? complement(set) : set;
}

function parseRange(reader: PatternReader): CharacterSet {
  const start = reader.at;
  const first = parseMember(reader);
  if (typeof first !== 'number') return first;
  if (reader.peek() !== '-' || ['[', ']', ''].includes(reader.peekRaw(1))) {
    return singleSet(first, reader.caseRule);
  }

  reader.next();
  const last = parseMember(reader);
  if (typeof last !== 'number' || last < first) {
    const hint = "Write \\- or put the '-' last to mean the hyphen itself.";
    throw reader.error('a range must go from a lower character to a higher one', start, hint);
  }
  return rangeSet(first, last, reader.caseRule);
}

/** Reads one character or one escape, and gives its code point or the set that it names. */
export function parseMember(reader: PatternReader): number | CharacterSet {
  if (!reader.take('\\')) return codePointOf(reader.next());

  const start = reader.at - 1;
  const letter = reader.next();
  if (letter === '') {
    throw reader.error('nothing follows the backslash', start, 'Write \\\\ for a backslash.');
  }
  if (!/^[a-zA-Z0-9]$/.test(letter)) return codePointOf(letter);
  if (letter === 'p' || letter === 'P') return parseProperty(reader, letter === 'P', start);

  const shorthand = SHORTHANDS.get(letter.toLowerCase());
  if (shorthand) {
    const set = setOf(reader.flags.has('U') ? shorthand.unicode : shorthand.ascii);
    return SHORTHANDS.has(letter) ? set : complement(set);
  }

  const codePoint = CONTROLS.get(letter) ?? parseCodedCharacter(reader, letter);
  if (codePoint <= 0x10ffff) return codePoint;
  throw reader.error(`the escape \\${letter} is unknown here, or is not complete`, start);
}

/** The code point of `\0`, `\x`, `\u` or `\c`; NaN for any other escape, or a broken one. */
function parseCodedCharacter(reader: PatternReader, letter: string): number {
  switch (letter) {
    case '0':
      return parseInt(reader.takeWhile(OCTAL_DIGIT, reader.peek() <= '3' ? 3 : 2), 8);
    case 'c':
      return reader.peek() === '' ? NaN : codePointOf(reader.next()) ^ 64;
    case 'u':
      return parseUtf16(reader);
    case 'x': {
      if (!reader.take('{')) return parseHex(reader, 2);
      const digits = reader.takeWhile(HEX_DIGIT);
      return reader.take('}') ? parseInt(digits, 16) : NaN;
    }
    default:
      return NaN;
  }
}

function parseHex(reader: PatternReader, length: number): number {
  const digits = reader.takeWhile(HEX_DIGIT, length);
  return digits.length === length ? parseInt(digits, 16) : NaN;
}

function parseUtf16(reader: PatternReader): number {
  const unit = parseHex(reader, 4);
  const afterUnit = reader.at;
  if (unit >= 0xd800 && unit < 0xdc00 && reader.take('\\') && reader.take('u')) {
    const pair = codePointOf(String.fromCharCode(unit, parseHex(reader, 4)));
    if (pair > 0xffff) return pair;
  }
  reader.at = afterUnit;
  return unit;
}

function parseProperty(reader: PatternReader, negated: boolean, start: number): CharacterSet {
  const braced = reader.take('{');
  const name = braced ? reader.takeWhile(/^[^}]$/) : reader.next();
  if (braced && !reader.take('}')) throw reader.error("this name lacks its '}'", start);

  const set = namedClasses().namedClass(name, reader.flags.has('U'), negated);
  if (set) return set;
  const hint = 'Names look like \\p{Alpha}, \\p{Lu}, \\p{IsCyrillic} and \\p{InBasicLatin}.';
  throw reader.error(`no class of characters is named '${name}'`, start, hint);
}
