import { ValueError } from '../value-error';
import type { ParsedPattern } from './syntax';

/** Literal texts and group numbers, in order. */
export type Replacement = readonly (string | number)[];

const PART = /\\(?<escaped>[^])|\$(?<digits>\d+)|\$\{(?<name>[a-zA-Z0-9]+)\}|[^\\$]+|[\\$]/g;
const HINT = 'Write \\$ for a dollar sign and \\\\ for a backslash.';

/** Reads Java's replacement text: `$1`, `${name}`, and a backslash before a literal character. */
export function parseReplacement(written: string, pattern: ParsedPattern): Replacement {
  const refuse = (problem: string): ValueError =>
    new ValueError(`The replacement '${written}' ${problem}.`, { hint: HINT });

  return Array.from(written.matchAll(PART)).flatMap((part): Replacement => {
    const groups: Partial<Record<string, string>> = part.groups ?? {};
    const { escaped, digits, name } = groups;
    if (escaped !== undefined) return [escaped];
    if (part[0] === '\\') throw refuse('ends in a backslash');
    if (part[0] === '$') throw refuse("has a '$' that names no group");
    if (digits === undefined && name === undefined) return [part[0]];

    const parts = digits ? numbered(digits, pattern) : named(name ?? '', pattern);
    if (!parts) throw refuse(`uses ${part[0]}, but the regex has no such group`);
    return parts;
  });
}

/** The longest start of the digits that is a group's number; the other digits are literal. */
function numbered(digits: string, { groupCount }: ParsedPattern): Replacement | undefined {
  let length = 0;
  while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
  return length === 0 ? undefined : [Number(digits.slice(0, length)), digits.slice(length)];
}

function named(name: string, { groupNames }: ParsedPattern): Replacement | undefined {
  const group = groupNames.get(name);
  return group === undefined ? undefined : [group];
}
