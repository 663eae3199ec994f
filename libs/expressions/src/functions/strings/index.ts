import { type Value, ValueError } from '@drover/values';

import { checkLength, defineFunction, javaText, param } from '../../contract';
import { commonPrefixLength } from '../string/common-prefix';

const padding = [param.string('s'), param.int('width'), param.char('pad')] as const;
const pair = [param.string('a'), param.string('b')] as const;

function checked(length: number): number {
  checkLength(length);
  return length;
}

function splitsSurrogatePair(text: string, at: number): boolean {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff;
}

function commonPrefix(a: string, b: string): string {
  const end = commonPrefixLength(a, b);
  return a.slice(0, splitsSurrogatePair(a, end) ? end - 1 : end);
}

function commonSuffix(a: string, b: string): string {
  let start = a.length;
  while (start > 0 && a[start - 1] === b[start - 1 + b.length - a.length]) start--;
  return a.slice(splitsSurrogatePair(a, start) ? start + 1 : start);
}

function lenientFormat(pattern: string, values: readonly Value[]): string {
  const texts = values.map(javaText);
  checkLength(texts.reduce((length, text) => length + text.length, pattern.length));
  const filled = pattern.replaceAll('%s', (placeholder) => texts.shift() ?? placeholder);
  return texts.length === 0 ? filled : `${filled} [${texts.join(', ')}]`;
}

export const title = 'Text, as in Guava';

export const functions = [
  defineFunction({
    name: 'nullToEmpty',
    summary: 'Turns null into empty text.',
    parameters: [param.string('s').nullGives('')],
    returns: 'string',
    call: (s) => s,
    examples: [{ expression: 'strings:nullToEmpty(null)', result: '' }],
  }),
  defineFunction({
    name: 'emptyToNull',
    summary: 'Turns empty text into null.',
    parameters: [param.string('s').nullGives(null)],
    returns: 'string',
    call: (s) => (s === '' ? null : s),
    examples: [{ expression: "strings:emptyToNull('')", result: null }],
  }),
  defineFunction({
    name: 'isNullOrEmpty',
    summary: 'Whether it is null or empty.',
    parameters: [param.string('s').nullGives(true)],
    returns: 'boolean',
    call: (s) => s === '',
    examples: [{ expression: "strings:isNullOrEmpty(' ')", result: 'false' }],
  }),
  defineFunction({
    name: 'padStart',
    summary: 'Fills to `width` on the left.',
    parameters: padding,
    returns: 'string',
    call: (s, width, pad) => s.padStart(checked(width), pad),
    examples: [{ expression: "strings:padStart('7', 3, '0')", result: '007' }],
  }),
  defineFunction({
    name: 'padEnd',
    summary: 'Fills to `width` on the right.',
    parameters: padding,
    returns: 'string',
    call: (s, width, pad) => s.padEnd(checked(width), pad),
    examples: [{ expression: "strings:padEnd('7.', 4, '0')", result: '7.00' }],
  }),
  defineFunction({
    name: 'repeat',
    summary: 'The text `n` times. A negative `n` fails.',
    parameters: [param.string('s'), param.int('n')],
    returns: 'string',
    call(s, n) {
      if (n < 0) throw new ValueError(`Text cannot be repeated ${n} times.`);
      checkLength(s.length * n);
      return s.repeat(n);
    },
    examples: [
      { expression: "strings:repeat('ab', 2)", result: 'abab' },
      { expression: "strings:repeat('ab', -1)", fails: true },
    ],
  }),
  defineFunction({
    name: 'commonPrefix',
    summary: 'The start that both texts share.',
    parameters: pair,
    returns: 'string',
    call: commonPrefix,
    examples: [{ expression: "strings:commonPrefix('sunrise', 'sunset')", result: 'sun' }],
  }),
  defineFunction({
    name: 'commonSuffix',
    summary: 'The end that both texts share.',
    parameters: pair,
    returns: 'string',
    call: commonSuffix,
    examples: [{ expression: "strings:commonSuffix('walnut', 'chestnut')", result: 'nut' }],
  }),
  defineFunction({
    name: 'lenientFormat',
    summary: 'Fills each `%s` with a value. Values left over are appended in brackets.',
    parameters: [param.string('pattern').nullAs('null'), param.any('values').orNull().rest()],
    returns: 'string',
    call: lenientFormat,
    examples: [{ expression: "strings:lenientFormat('%s kg', 5, null)", result: '5 kg [null]' }],
  }),
];
