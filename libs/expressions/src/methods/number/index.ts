import { Double, Float, Short } from '@drover/values';

import {
  defineMethod,
  doubleValueOf,
  gives,
  instanceType,
  intValueOf,
  longValueOf,
  param,
} from '../../contract';

const n = param.number('n');
const floating = instanceType('float|double', Float, Double)('n');

export const title = 'Numbers and booleans';

export const methods = [
  defineMethod({
    name: 'intValue',
    summary: 'The number as an int, cut toward zero. A long that does not fit wraps round.',
    parameters: [n],
    returns: 'int',
    call: intValueOf,
    examples: gives('(-2.9).intValue()', '-2', 'Int'),
  }),
  defineMethod({
    name: 'longValue',
    summary: 'The number as a long, cut toward zero.',
    parameters: [n],
    returns: 'long',
    call: longValueOf,
    examples: gives('(2.9).longValue()', '2', 'Long'),
  }),
  defineMethod({
    name: 'shortValue',
    summary: 'The lowest 16 bits of the number as an int.',
    parameters: [n],
    returns: 'short',
    call: (number) => new Short((intValueOf(number) << 16) >> 16),
    examples: gives('(70000).shortValue()', '4464'),
  }),
  defineMethod({
    name: 'floatValue',
    summary: 'The nearest float.',
    parameters: [n],
    returns: 'float',
    call: (number) => new Float(doubleValueOf(number)),
    examples: gives('(3).floatValue()', '3.0', 'Float'),
  }),
  defineMethod({
    name: 'doubleValue',
    summary: 'The nearest double.',
    parameters: [n],
    returns: 'double',
    call: (number) => new Double(doubleValueOf(number)),
    examples: gives('(3).doubleValue()', '3.0', 'Double'),
  }),
  defineMethod({
    name: 'isNaN',
    summary: 'Whether the value is NaN.',
    parameters: [floating],
    returns: 'boolean',
    call: ({ value }) => Number.isNaN(value),
    examples: gives('math:sqrt(-1).isNaN()', 'true'),
  }),
  defineMethod({
    name: 'isInfinite',
    summary: 'Whether the value is infinite.',
    parameters: [floating],
    returns: 'boolean',
    call: ({ value }) => Math.abs(value) === Infinity,
    examples: gives('math:log(0).isInfinite()', 'true'),
  }),
  defineMethod({
    name: 'booleanValue',
    summary: 'The boolean itself.',
    parameters: [param.boolean('b')],
    returns: 'boolean',
    call: (value) => value,
    examples: gives('(1 < 2).booleanValue()', 'true'),
  }),
];
