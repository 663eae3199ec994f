import type { CaseRule } from './syntax';

/**
 * A set of code points, as JavaScript source that consumes one of them. Nested sets are spelled
 * with lookaheads, which every V8 gets right, and not with the young `v` flag.
 */
export interface CharacterSet {
  readonly source: string;
  /** The text between the brackets, when the set is a plain `[...]`. */
  readonly members?: string;
}

type CaseForms = readonly [codePoint: number, upper: number, folded: number];

const LAST_CASED = { ascii: 0x7a, unicode: 0x1e943 };
const casedTables = new Map<CaseRule, CaseForms[]>();

export const ANY_CHARACTER = setOf('\\s\\S');

export function setOf(members: string): CharacterSet {
  return { source: `[${members}]`, members };
}

export function complement({ source, members }: CharacterSet): CharacterSet {
  return { source: members === undefined ? `(?:(?!${source})[^])` : `[^${members}]` };
}

export function union(sets: readonly CharacterSet[]): CharacterSet {
  if (sets.length === 1) return sets[0];
  const plain = setOf(sets.map(({ members }) => members ?? '').join(''));
  const others = sets.filter(({ members }) => members === undefined);
  if (others.length === 0) return plain;
  // Inside a lookahead, overlapping alternatives cannot multiply the backtracking.
  return { source: `(?:(?=${[plain, ...others].map(({ source }) => source).join('|')})[^])` };
}

export function intersection(first: CharacterSet, second: CharacterSet): CharacterSet {
  return { source: `(?:(?=${first.source})${second.source})` };
}

export function escapeCodePoint(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}

/** One character, and those that equal it under the rule. */
export function singleSet(codePoint: number, rule: CaseRule): CharacterSet {
  const cased = casedCharacters(rule);
  const folded = cased.find(([each]) => each === codePoint)?.[2];
  const variants = cased.filter((forms) => forms[2] === folded).map(([each]) => each);
  return setOf((variants.length > 0 ? variants : [codePoint]).map(escapeCodePoint).join(''));
}

/** A range, and the characters whose other case is in it under the rule. */
export function rangeSet(first: number, last: number, rule: CaseRule): CharacterSet {
  const inRange = (codePoint: number): boolean => codePoint >= first && codePoint <= last;
  const variants = casedCharacters(rule)
    .filter((forms) => !inRange(forms[0]) && forms.some(inRange))
    .map(([codePoint]) => escapeCodePoint(codePoint));
  return setOf(`${escapeCodePoint(first)}-${escapeCodePoint(last)}${variants.join('')}`);
}

function casedCharacters(rule: CaseRule): readonly CaseForms[] {
  if (rule === 'exact') return [];
  let table = casedTables.get(rule);
  if (!table) casedTables.set(rule, (table = listCased(LAST_CASED[rule])));
  return table;
}

// Java maps one character to one character, so `ß` has no capital.
function listCased(last: number): CaseForms[] {
  const hasCase = /\p{Changes_When_Casemapped}/u;
  const table: CaseForms[] = [];
  for (let codePoint = 0; codePoint <= last; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    if (!hasCase.test(character)) continue;
    const fullUpper = character.toUpperCase();
    const upper = fullUpper.length === character.length ? fullUpper : character;
    table.push([codePoint, codePointOf(upper), codePointOf(upper.toLowerCase())]);
  }
  return table;
}

export function codePointOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}
