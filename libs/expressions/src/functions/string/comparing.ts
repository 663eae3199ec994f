import { caseKey } from '@drover/values';
import { distance } from 'fastest-levenshtein';

import { defineFunction, type FunctionDefinition, overload, param } from '../../contract';
import { commonPrefixLength } from './common-prefix';
import { stringArray } from './parameters';

type Relation = (s: string, t: string) => boolean;

const startsWith: Relation = (s, t) => s.startsWith(t);
const endsWith: Relation = (s, t) => s.endsWith(t);

/** The test as it is and ignoring case. `sample` is a `t` for which it holds of 'oak'. */
function inBothCases(
  name: string,
  phrase: string,
  holds: Relation,
  sample: string,
): FunctionDefinition[] {
  const define = (
    suffix: string,
    note: string,
    keyOf: (text: string) => string,
  ): FunctionDefinition =>
    defineFunction({
      name: name + suffix,
      summary: `Whether \`s\` ${phrase} \`t\`${note}; true for two nulls, false for one.`,
      parameters: [param.string('s').orNull(), param.text('t').orNull()],
      returns: 'boolean',
      call: (s, t) => (s === null || t === null ? s === t : holds(keyOf(s), keyOf(t))),
      examples: [
        { expression: `string:${name}${suffix}('oak', '${sample}')`, result: 'true' },
        {
          expression: `string:${name}${suffix}('OAK', '${sample}')`,
          result: String(suffix !== ''),
        },
      ],
    });
  return [define('', '', (text) => text), define('IgnoreCase', ', ignoring case', caseKey)];
}

function withAny(name: string, phrase: string, holds: Relation): FunctionDefinition {
  return defineFunction({
    name,
    summary: `Whether \`s\` ${phrase} any of the texts.`,
    parameters: [param.string('s').nullGives(false), stringArray('texts').nullGives(false)],
    returns: 'boolean',
    call: (s, texts) => s !== '' && texts.some((t) => t !== null && holds(s, t)),
    examples: [{ expression: `string:${name}('oak', ['o', 'k'])`, result: 'true' }],
  });
}

function indexOfDifference(texts: readonly (string | null)[]): number {
  return texts.every((text) => text === texts[0]) ? -1 : sharedLength(texts);
}

function sharedLength(texts: readonly (string | null)[]): number {
  const first = texts.at(0) ?? '';
  return texts.reduce(
    (least, text) => Math.min(least, commonPrefixLength(first, text ?? '')),
    first.length,
  );
}

export const comparing = [
  ...inBothCases('equals', 'equals', (s, t) => s === t, 'oak'),
  ...inBothCases('startsWith', 'starts with', startsWith, 'oa'),
  ...inBothCases('endsWith', 'ends with', endsWith, 'ak'),
  withAny('startsWithAny', 'starts with', startsWith),
  withAny('endsWithAny', 'ends with', endsWith),
  defineFunction({
    name: 'difference',
    summary: 'The rest of `b`, from where the two differ. If one is null, the other.',
    parameters: [param.string('a').orNull(), param.string('b').orNull()],
    returns: 'string',
    call: (a, b) => (a === null || b === null ? (a ?? b) : b.slice(commonPrefixLength(a, b))),
    examples: [{ expression: "string:difference('sunrise', 'sunset')", result: 'set' }],
  }),
  defineFunction({
    name: 'indexOfDifference',
    summary: 'The first position at which the texts differ, or -1 if they are equal.',
    overloads: [
      overload([param.string('a').orNull(), param.string('b').orNull()], 'int', (a, b) =>
        indexOfDifference([a, b]),
      ),
      overload([stringArray('texts').nullGives(-1)], 'int', indexOfDifference),
    ],
    examples: [
      { expression: "string:indexOfDifference('sunrise', 'sunset')", result: '3' },
      { expression: "string:indexOfDifference(['sun', 'sun'])", result: '-1' },
    ],
  }),
  defineFunction({
    name: 'getCommonPrefix',
    summary: 'The start that all the texts share.',
    parameters: [stringArray('texts').nullGives('')],
    returns: 'string',
    call: (texts) => (texts.at(0) ?? '').slice(0, sharedLength(texts)),
    examples: [{ expression: "string:getCommonPrefix(['sunrise', 'sunset'])", result: 'sun' }],
  }),
  defineFunction({
    name: 'getLevenshteinDistance',
    summary: 'How many one-character edits turn `a` into `b`. A null fails.',
    parameters: [param.string('a'), param.string('b')],
    returns: 'int',
    call: distance,
    examples: [{ expression: "string:getLevenshteinDistance('kitten', 'sitting')", result: '3' }],
  }),
];
