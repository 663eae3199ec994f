import { ArrayValue, isBytes, List } from '@drover/values';

import {
  defineFunction,
  javaEquals,
  javaHashCode,
  javaText,
  param,
  parameterType,
} from '../../contract';
import { binarySearch, copyOfRange, sort } from './operations';

/** For the functions that only read: bytes are an array of signed numbers, as in Java. */
const anyArray = parameterType('array', (value) => {
  if (isBytes(value)) return new ArrayValue([...new Int8Array(value)]);
  return value instanceof ArrayValue ? value : undefined;
});

export const title = 'Arrays';

export const functions = [
  defineFunction({
    name: 'asList',
    summary: 'A list of the arguments, or of the items of one array.',
    parameters: [param.any('items').orNull().rest()],
    returns: 'list',
    call: (items) => new List([...items]),
    examples: [{ expression: "arrays:asList('a', 7)", result: '["a",7]' }],
  }),
  defineFunction({
    name: 'toString',
    aliases: ['deepToString'],
    summary: 'The items as text, in brackets.',
    parameters: [anyArray('a').orNull()],
    returns: 'string',
    call: javaText,
    examples: [{ expression: "arrays:toString(['a', ['b', 'c']])", result: '[a, [b, c]]' }],
  }),
  defineFunction({
    name: 'equals',
    aliases: ['deepEquals'],
    summary: 'Whether both have equal items in the same order.',
    parameters: [anyArray('a').orNull(), anyArray('b').orNull()],
    returns: 'boolean',
    call: javaEquals,
    examples: [{ expression: 'arrays:equals([1, 2], [1, 2])', result: 'true' }],
  }),
  defineFunction({
    name: 'hashCode',
    summary: "Java's hash code of the items.",
    parameters: [anyArray('a').orNull()],
    returns: 'int',
    call: javaHashCode,
    examples: [{ expression: 'arrays:hashCode([1, 2])', result: '994' }],
  }),
  defineFunction({
    name: 'binarySearch',
    summary: 'The position of `x` in a sorted array; or else -1 minus the place where it belongs.',
    parameters: [param.array('a'), param.any('x')],
    returns: 'int',
    call: binarySearch,
    examples: [{ expression: 'arrays:binarySearch([10, 20, 30], 25)', result: '-3' }],
  }),
  defineFunction({
    name: 'copyOf',
    summary: 'The first `n` items. Past the end come zeros in an array of numbers, or else nulls.',
    parameters: [param.array('a'), param.int('n')],
    returns: 'array',
    call: (array, n) => copyOfRange(array, 0, n),
    examples: [
      { expression: 'arrays:copyOf([1, 2], 3)', result: '[1,2,0]' },
      { expression: "arrays:copyOf(['a'], 2)", result: '["a",null]' },
    ],
  }),
  defineFunction({
    name: 'copyOfRange',
    summary: 'The items from `from` up to `to`, filled past the end as by `copyOf`.',
    parameters: [param.array('a'), param.int('from'), param.int('to')],
    returns: 'array',
    call: copyOfRange,
    examples: [
      { expression: 'arrays:copyOfRange([1, 2, 3], 1, 3)', result: '[2,3]' },
      { expression: 'arrays:copyOfRange([1, 2, 3], 2, 1)', fails: true },
    ],
  }),
  defineFunction({
    name: 'sort',
    summary: 'Sorts the array in place. Its items must be of one type.',
    mutates: true,
    parameters: [param.array('a')],
    returns: 'null',
    call: sort,
    examples: [
      { expression: 'var a = [30, 4, 100]; arrays:sort(a); a', result: '[4,30,100]' },
      { expression: "arrays:sort([1, 'a'])", fails: true },
    ],
  }),
  defineFunction({
    name: 'fill',
    summary: 'Sets every item to `x`.',
    mutates: true,
    parameters: [param.array('a'), param.any('x').orNull()],
    returns: 'null',
    call({ items }, x) {
      items.fill(x);
      return null;
    },
    examples: [{ expression: 'var a = [1, 2]; arrays:fill(a, 0); a', result: '[0,0]' }],
  }),
];
