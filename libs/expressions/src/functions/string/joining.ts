import { ArrayValue, List, SetValue, type Value, ValueError } from '@drover/values';

import {
  checkLength,
  defineFunction,
  instanceType,
  javaText,
  overload,
  param,
} from '../../contract';
import { isOneOf, subject } from './parameters';
import { splitAtAny } from './splitters';

const collection = instanceType('array|list', ArrayValue, List, SetValue)('items').nullGives(null);
const array = param.array('items').nullGives(null);
const separator = param.text('separator').nullAs('');

function join(items: readonly Value[], between = ''): string {
  const texts = items.map((item) => (item === null ? '' : javaText(item)));
  checkLength(texts.reduce((length, text) => length + text.length + between.length, 0));
  return texts.join(between);
}

function joinRange({ items }: ArrayValue, between: string, from: number, to: number): string {
  if (from >= to) return '';
  if (from >= 0 && to <= items.length) return join(items.slice(from, to), between);
  throw new ValueError(`The range ${from} to ${to} is outside an array of ${items.length} items.`);
}

function reversePieces(s: string, chars: string | null): string {
  return join(splitAtAny(s, isOneOf(chars)).reverse(), chars ?? ' ');
}

export const joining = [
  defineFunction({
    name: 'join',
    summary:
      'Joins the text of the items, or of those from `from` up to `to`. Null ones are empty.',
    overloads: [
      overload([collection, separator.optional()], 'string', ({ items }, between) =>
        join(items, between),
      ),
      overload([array, separator, param.int('from'), param.int('to')], 'string', joinRange),
    ],
    examples: [
      { expression: "string:join(['a', null, 7], '-')", result: 'a--7' },
      { expression: "string:join(null, '-')", result: null },
    ],
  }),
  defineFunction({
    name: 'concatenate',
    summary: 'As `join`, with nothing between the items.',
    parameters: [array],
    returns: 'string',
    call: ({ items }) => join(items),
    examples: [{ expression: "string:concatenate(['a', 7])", result: 'a7' }],
  }),
  defineFunction({
    name: 'reverse',
    summary: 'The characters in the opposite order.',
    parameters: [subject],
    returns: 'string',
    call: (s) => Array.from(s).reverse().join(''),
    examples: [{ expression: "string:reverse('oak')", result: 'kao' }],
  }),
  defineFunction({
    name: 'reverseDelimited',
    summary: 'Reverses the order of the pieces between a separator.',
    parameters: [subject, param.char('separator')],
    returns: 'string',
    call: reversePieces,
    examples: [
      { expression: "string:reverseDelimited('www.oak.org', '.')", result: 'org.oak.www' },
    ],
  }),
  defineFunction({
    name: 'reverseDelimitedString',
    summary: 'Cuts at any of `chars`, and joins the pieces in reverse with all of `chars`.',
    parameters: [subject, param.text('chars').orNull()],
    returns: 'string',
    call: reversePieces,
    examples: [
      { expression: "string:reverseDelimitedString('Roe, Ana', ', ')", result: 'Ana, Roe' },
    ],
  }),
];
