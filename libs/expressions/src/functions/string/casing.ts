import { isJavaWhitespace, javaTitleCase } from '@drover/values';

import { defineFunction, type FunctionDefinition } from '../../contract';
import { subject } from './parameters';

const CAPITAL = /[\p{Uppercase}\p{Lt}]/u;

// Java maps one character to one: `İ` becomes `i`, and `ß` has no capital.
function lowerOf(unit: string): string {
  return unit.toLowerCase().charAt(0);
}

function swappedCaseOf(unit: string): string {
  if (CAPITAL.test(unit)) return lowerOf(unit);
  const upper = unit.toUpperCase();
  return upper.length === 1 ? upper : unit;
}

function capitaliseWords(s: string): string {
  return s.replace(/[^]/g, (unit, at: number) =>
    at === 0 || isJavaWhitespace(s[at - 1]) ? javaTitleCase(unit) : unit,
  );
}

function recasing(
  [name, ...aliases]: readonly string[],
  summary: string,
  convert: (s: string) => string,
  [sample, result]: readonly [string, string],
): FunctionDefinition {
  return defineFunction({
    name,
    aliases,
    summary,
    parameters: [subject],
    returns: 'string',
    call: convert,
    examples: [{ expression: `string:${name}('${sample}')`, result }],
  });
}

export const casing = [
  recasing(['upperCase'], 'In capitals.', (s) => s.toUpperCase(), ['Süß', 'SÜSS']),
  recasing(['lowerCase'], 'In lower case.', (s) => s.toLowerCase(), ['OAK', 'oak']),
  recasing(
    ['swapCase'],
    'With each letter in its other case.',
    (s) => s.replace(/[^]/g, swappedCaseOf),
    ['Oak', 'oAK'],
  ),
  recasing(
    ['capitalize', 'capitalise'],
    'With the first character as a capital.',
    (s) => javaTitleCase(s.charAt(0)) + s.slice(1),
    ['red oak', 'Red oak'],
  ),
  recasing(
    ['uncapitalize', 'uncapitalise'],
    'With the first character in lower case.',
    (s) => lowerOf(s.charAt(0)) + s.slice(1),
    ['OAK', 'oAK'],
  ),
  recasing(
    ['capitaliseAllWords'],
    'With the first character of each word as a capital.',
    capitaliseWords,
    ['red oak', 'Red Oak'],
  ),
];
