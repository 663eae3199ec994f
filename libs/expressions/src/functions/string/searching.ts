import { caseKey } from '@drover/values';

import { defineFunction, type FunctionDefinition, overload, param } from '../../contract';
import { characters, stringArray } from './parameters';

type Search = (s: string, t: string, from?: number) => number;

const searched = param.string('s').nullGives(-1);
const sought = param.text('t').nullGives(-1);

const indexOf: Search = (s, t, from) => s.indexOf(t, from);
const lastIndexOf: Search = (s, t, from = s.length) => (from < 0 ? -1 : s.lastIndexOf(t, from));

function ignoringCase(search: Search): Search {
  return (s, t, from) => search(caseKey(s), caseKey(t), from);
}

function position(
  name: string,
  summary: string,
  search: Search,
  inSample: number,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [searched, sought, param.int('from').optional()],
    returns: 'int',
    call: search,
    examples: [{ expression: `string:${name}('Abab-AB', 'ab')`, result: String(inSample) }],
  });
}

/** Hits may overlap. */
function nthHit(s: string, t: string, n: number, direction: 1 | -1): number {
  if (n <= 0) return -1;
  if (t === '') return direction > 0 ? 0 : s.length;

  const search = direction > 0 ? indexOf : lastIndexOf;
  let at = search(s, t);
  for (let found = 1; found < n && at >= 0; found++) at = search(s, t, at + direction);
  return at;
}

function indexOfAny(s: string, chars: string): number {
  return s.split('').findIndex((character) => chars.includes(character));
}

function indexOfAnyBut(s: string, chars: string): number {
  return s.split('').findIndex((character) => !chars.includes(character));
}

function hitsOf(s: string, texts: readonly (string | null)[], search: Search): number[] {
  const hits = texts.map((t) => (t === null ? -1 : search(s, t)));
  return hits.filter((at) => at >= 0).sort((a, b) => a - b);
}

export const searching = [
  defineFunction({
    name: 'contains',
    summary: 'Whether `t` occurs in `s`.',
    parameters: [param.string('s').nullGives(false), param.text('t').nullGives(false)],
    returns: 'boolean',
    call: (s, t) => s.includes(t),
    examples: [{ expression: "string:contains('red oak', 'oak')", result: 'true' }],
  }),
  defineFunction({
    name: 'containsIgnoreCase',
    summary: 'Whether `t` occurs in `s`, ignoring case.',
    parameters: [param.string('s').nullGives(false), param.text('t').nullGives(false)],
    returns: 'boolean',
    call: (s, t) => caseKey(s).includes(caseKey(t)),
    examples: [{ expression: "string:containsIgnoreCase('red oak', 'OAK')", result: 'true' }],
  }),
  defineFunction({
    name: 'containsAny',
    summary: 'Whether any of `chars` occurs.',
    parameters: [param.string('s').nullGives(false), characters('chars').nullGives(false)],
    returns: 'boolean',
    call: (s, chars) => indexOfAny(s, chars) >= 0,
    examples: [{ expression: "string:containsAny('oak', 'aeiou')", result: 'true' }],
  }),
  defineFunction({
    name: 'containsOnly',
    summary: 'Whether every character is one of `chars`.',
    parameters: [param.string('s').nullGives(false), characters('chars').nullGives(false)],
    returns: 'boolean',
    call: (s, chars) => indexOfAnyBut(s, chars) < 0,
    examples: [{ expression: "string:containsOnly('0110', '01')", result: 'true' }],
  }),
  defineFunction({
    name: 'containsNone',
    summary: 'Whether none of `chars` occurs; true for null.',
    parameters: [param.string('s').nullGives(true), characters('chars').nullGives(true)],
    returns: 'boolean',
    call: (s, chars) => indexOfAny(s, chars) < 0,
    examples: [{ expression: "string:containsNone('oak', '<>')", result: 'true' }],
  }),
  defineFunction({
    name: 'countMatches',
    summary: 'How often `t` occurs, without overlaps.',
    parameters: [param.string('s').nullGives(0), param.text('t').nullGives(0)],
    returns: 'int',
    call: (s, t) => (t === '' ? 0 : s.split(t).length - 1),
    examples: [{ expression: "string:countMatches('aaaaa', 'aa')", result: '2' }],
  }),
  position('indexOf', 'The first position of `t`, or -1.', indexOf, 2),
  position('lastIndexOf', 'The last position of `t`, or -1.', lastIndexOf, 2),
  position('indexOfIgnoreCase', 'As `indexOf`, ignoring case.', ignoringCase(indexOf), 0),
  position(
    'lastIndexOfIgnoreCase',
    'As `lastIndexOf`, ignoring case.',
    ignoringCase(lastIndexOf),
    5,
  ),
  defineFunction({
    name: 'ordinalIndexOf',
    summary: 'The position of the nth `t` from the start, or -1.',
    parameters: [searched, sought, param.int('n')],
    returns: 'int',
    call: (s, t, n) => nthHit(s, t, n, 1),
    examples: [{ expression: "string:ordinalIndexOf('a/b/c/d', '/', 3)", result: '5' }],
  }),
  defineFunction({
    name: 'lastOrdinalIndexOf',
    summary: 'The position of the nth `t` from the end, or -1.',
    parameters: [searched, sought, param.int('n')],
    returns: 'int',
    call: (s, t, n) => nthHit(s, t, n, -1),
    examples: [{ expression: "string:lastOrdinalIndexOf('a/b/c/d', '/', 3)", result: '1' }],
  }),
  defineFunction({
    name: 'indexOfAny',
    summary: 'The first position of any of the characters or texts, or -1.',
    overloads: [
      overload([searched, characters('chars').nullGives(-1)], 'int', indexOfAny),
      overload(
        [searched, stringArray('texts')],
        'int',
        (s, texts) => hitsOf(s, texts, indexOf).at(0) ?? -1,
      ),
    ],
    examples: [
      { expression: "string:indexOfAny('key=a;b', ';=')", result: '3' },
      { expression: "string:indexOfAny('red oak', ['oak', 'ed'])", result: '1' },
    ],
  }),
  defineFunction({
    name: 'indexOfAnyBut',
    summary: 'The first position of a character that is not one of `chars`, or -1.',
    parameters: [searched, characters('chars').nullGives(-1)],
    returns: 'int',
    call: (s, chars) => (chars === '' ? -1 : indexOfAnyBut(s, chars)),
    examples: [{ expression: "string:indexOfAnyBut('0070', '0')", result: '2' }],
  }),
  defineFunction({
    name: 'lastIndexOfAny',
    summary: 'The last position of any of the texts, or -1.',
    parameters: [searched, stringArray('texts').nullGives(-1)],
    returns: 'int',
    call: (s, texts) => hitsOf(s, texts, lastIndexOf).at(-1) ?? -1,
    examples: [{ expression: "string:lastIndexOfAny('red oak', ['oak', 'ed'])", result: '4' }],
  }),
];
