import { ArrayValue, isJavaWhitespace, javaTrim } from '@drover/values';

import { defineFunction, type FunctionDefinition, param } from '../../contract';
import { isBlank } from './checks';
import { characters, isOneOf, stringArray, subject } from './parameters';
import { splitAtAny } from './splitters';

const chars = characters('chars').orNull();

function stripStart(s: string, set?: string | null): string {
  const isStripped = isOneOf(set);
  let start = 0;
  while (start < s.length && isStripped(s[start])) start++;
  return s.slice(start);
}

function stripEnd(s: string, set?: string | null): string {
  const isStripped = isOneOf(set);
  let end = s.length;
  while (end > 0 && isStripped(s[end - 1])) end--;
  return s.slice(0, end);
}

function strip(s: string, set?: string | null): string {
  return stripEnd(stripStart(s, set), set);
}

/** `trim` and `strip` each come in two more forms, which differ in what stands for nothing. */
function variantsOf(
  verb: string,
  cut: (s: string) => string,
  aliases?: string[],
): FunctionDefinition[] {
  return [
    defineFunction({
      name: `${verb}ToNull`,
      summary: `As \`${verb}\`, but null when nothing is left.`,
      parameters: [subject],
      returns: 'string',
      call: (s) => cut(s) || null,
      examples: [{ expression: `string:${verb}ToNull('  ')`, result: null }],
    }),
    defineFunction({
      name: `${verb}ToEmpty`,
      aliases,
      summary: `As \`${verb}\`, but null gives empty text.`,
      parameters: [param.string('s').nullGives('')],
      returns: 'string',
      call: cut,
      examples: [{ expression: `string:${verb}ToEmpty(null)`, result: '' }],
    }),
  ];
}

export const trimming = [
  defineFunction({
    name: 'trim',
    summary: 'Cuts characters up to U+0020 from both ends.',
    parameters: [subject],
    returns: 'string',
    call: javaTrim,
    examples: [{ expression: "string:trim(' oak ')", result: 'oak' }],
  }),
  ...variantsOf('trim', javaTrim, ['clean']),
  defineFunction({
    name: 'strip',
    summary: 'Cuts Unicode whitespace, or any of `chars`, from both ends.',
    parameters: [subject, chars.optional()],
    returns: 'string',
    call: strip,
    examples: [{ expression: "string:strip('[(7)]', '[]()')", result: '7' }],
  }),
  ...variantsOf('strip', (s) => strip(s)),
  defineFunction({
    name: 'stripStart',
    summary: 'Cuts any of `chars` from the start; whitespace if that is null.',
    parameters: [subject, chars],
    returns: 'string',
    call: stripStart,
    examples: [{ expression: "string:stripStart('0070', '0')", result: '70' }],
  }),
  defineFunction({
    name: 'stripEnd',
    summary: 'Cuts any of `chars` from the end; whitespace if that is null.',
    parameters: [subject, chars],
    returns: 'string',
    call: stripEnd,
    examples: [{ expression: "string:stripEnd('0070', '0')", result: '007' }],
  }),
  defineFunction({
    name: 'stripAll',
    summary: 'Applies `strip` to each item.',
    parameters: [stringArray('texts').nullGives(null), chars.optional()],
    returns: 'array',
    call: (texts, set) => new ArrayValue(texts.map((s) => s && strip(s, set))),
    examples: [{ expression: "string:stripAll([' a', 'b '])", result: '["a","b"]' }],
  }),
  defineFunction({
    name: 'deleteWhitespace',
    summary: 'Removes all Unicode whitespace.',
    parameters: [subject],
    returns: 'string',
    call: (s) => splitAtAny(s, isJavaWhitespace).join(''),
    examples: [{ expression: "string:deleteWhitespace(' 1 000 ')", result: '1000' }],
  }),
  defineFunction({
    name: 'deleteSpaces',
    summary: 'Removes every space, tab, CR, LF and backspace.',
    parameters: [subject],
    returns: 'string',
    call: (s) => s.replace(/[ \t\r\n\b]/g, ''),
    examples: [{ expression: "string:deleteSpaces(' 1 000 ')", result: '1000' }],
  }),
  defineFunction({
    name: 'normalizeSpace',
    summary: 'Strips the ends and makes each run of whitespace one space.',
    parameters: [subject],
    returns: 'string',
    call: (s) => splitAtAny(s, isJavaWhitespace).join(' '),
    examples: [{ expression: "string:normalizeSpace(' red   oak ')", result: 'red oak' }],
  }),
  defineFunction({
    name: 'defaultString',
    summary: 'Replaces null with the fallback, or with empty text.',
    parameters: [param.string('s').orNull(), param.string('fallback').orNull().optional()],
    returns: 'string',
    call: (s, fallback = '') => s ?? fallback,
    examples: [{ expression: "string:defaultString(null, 'n/a')", result: 'n/a' }],
  }),
  defineFunction({
    name: 'defaultIfEmpty',
    summary: 'Replaces null and empty text with the fallback.',
    parameters: [param.string('s').nullAs(''), param.string('fallback').orNull()],
    returns: 'string',
    call: (s, fallback) => (s === '' ? fallback : s),
    examples: [{ expression: "string:defaultIfEmpty('', 'n/a')", result: 'n/a' }],
  }),
  defineFunction({
    name: 'defaultIfBlank',
    summary: 'Replaces null, empty text and whitespace with the fallback.',
    parameters: [param.string('s').orNull(), param.string('fallback').orNull()],
    returns: 'string',
    call: (s, fallback) => (isBlank(s) ? fallback : s),
    examples: [{ expression: "string:defaultIfBlank('  ', 'n/a')", result: 'n/a' }],
  }),
];
