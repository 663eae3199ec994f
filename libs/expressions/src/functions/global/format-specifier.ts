import { ValueError } from '@drover/values';

import { checkLength } from '../../contract';

/** One `%…` of a pattern. */
export interface Specifier {
  readonly text: string;
  /** From 1; or the argument after the last `next` one; or the one that was just used. */
  readonly argument: number | 'next' | 'same';
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([a-zA-Z%])?/g;

/** The flags that each conversion takes. */
const FLAGS = new Map([
  ['s', '-<'],
  ['b', '-<'],
  ['h', '-<'],
  ['c', '-<'],
  ['d', '-<+ 0,('],
  ['o', '-<+ 0#('],
  ['x', '-<+ 0#('],
  ['f', '-<+ 0#,('],
  ['e', '-<+ 0#('],
  ['g', '-<+ 0,('],
  ['%', '-'],
  ['n', ''],
]);
const TAKE_PRECISION = 'sbhfeg';
const HAVE_UPPER_CASE = 'SBHCXEG';

/** The pattern's literal texts and specifiers, in order. */
export function parseFormat(pattern: string): (string | Specifier)[] {
  const parts: (string | Specifier)[] = [];
  let end = 0;
  for (const match of pattern.matchAll(SPECIFIER)) {
    parts.push(pattern.slice(end, match.index), toSpecifier(match));
    end = match.index + match[0].length;
  }
  return [...parts, pattern.slice(end)];
}

function toSpecifier(match: RegExpExecArray): Specifier {
  const [text, , flags] = match;
  const [index, width, precision] = [1, 3, 4].map((group) => match.at(group));
  const letter = match.at(5) ?? '?';
  const isUpperCase = HAVE_UPPER_CASE.includes(letter);
  const specifier: Specifier = {
    text,
    argument: flags.includes('<') ? 'same' : Number(index ?? 0) || 'next',
    flags,
    width: Number(width ?? 0),
    precision: precision === undefined ? undefined : Number(precision),
    conversion: isUpperCase ? letter.toLowerCase() : letter,
    isUpperCase,
  };
  checkLength(specifier.width);
  if (isValid(specifier)) return specifier;
  const hint =
    'Write %s for text, %d for an integer, %.2f for a fraction and %% for a percent sign.';
  throw new ValueError(`'${text}' is not a valid part of a format.`, { hint });
}

function isValid({ conversion, flags, width, precision }: Specifier): boolean {
  const allowed = FLAGS.get(conversion);
  const written = flags.split('');
  const has = (flag: string): boolean => flags.includes(flag);
  if (allowed === undefined || written.some((flag) => !allowed.includes(flag))) return false;
  if (new Set(written).size < written.length) return false;
  if ((has('+') && has(' ')) || (has('-') && has('0'))) return false;
  if (width === 0 ? has('-') || has('0') : conversion === 'n') return false;
  return precision === undefined || TAKE_PRECISION.includes(conversion);
}
