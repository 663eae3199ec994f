import { Decimal } from '@drover/values';

import { defineFunction, gives, type NumberValue, param } from '../../contract';
import {
  areAllEqual,
  average,
  DIFFERENCE,
  extreme,
  fold,
  LEAST_COMMON_MULTIPLE,
  PRODUCT,
  quotient,
  REMAINDER,
  SUM,
} from './operations';

const many = [param.number('x').nullGives(null).rest()] as const;
const two = [param.number('a').nullGives(null), param.number('b').nullGives(null)] as const;

function isZero(number: NumberValue): boolean {
  if (number instanceof Decimal) return number.value.signum() === 0;
  return Number(typeof number === 'object' ? number.value : number) === 0;
}

export const title = 'Arithmetic that gives null for null';

export const functions = [
  defineFunction({
    name: 'add',
    summary: 'The sum, in the widest type. A decimal loses its trailing zeros.',
    parameters: many,
    returns: 'number',
    call: (numbers) => fold(SUM, numbers),
    examples: [
      ...gives('arithmetic:add(1, 2, 0.5)', '3.5', 'Double'),
      ...gives('arithmetic:add(2147483647, 1)', '2147483648', 'Long'),
      ...gives('arithmetic:add(1, null)', null),
    ],
  }),
  defineFunction({
    name: 'minus',
    summary: 'The difference, in the wider type. A decimal loses its trailing zeros.',
    parameters: two,
    returns: 'number',
    call: (a, b) => fold(DIFFERENCE, [a, b]),
    examples: gives('arithmetic:minus(7.50b, 2)', '5.5', 'Decimal'),
  }),
  defineFunction({
    name: 'multiply',
    summary: 'The product, in the widest type.',
    parameters: many,
    returns: 'number',
    call: (numbers) => fold(PRODUCT, numbers),
    examples: gives('arithmetic:multiply(7.50b, 2)', '15.00', 'Decimal'),
  }),
  defineFunction({
    name: 'divideq',
    summary: 'The quotient as a double; with a decimal, at the scale of a. A zero b gives null.',
    parameters: two,
    returns: 'double|decimal',
    call: (a, b) => (isZero(b) ? null : quotient(a, b)),
    examples: [
      ...gives('arithmetic:divideq(7, 2)', '3.5', 'Double'),
      ...gives('arithmetic:divideq(7b, 2)', '4', 'Decimal'),
    ],
  }),
  defineFunction({
    name: 'divider',
    summary: 'The remainder, with the sign of a. A zero b gives null.',
    parameters: two,
    returns: 'number',
    call: (a, b) => (isZero(b) ? null : fold(REMAINDER, [a, b])),
    examples: gives('arithmetic:divider(-7, 3)', '-1', 'Int'),
  }),
  defineFunction({
    name: 'lcm',
    summary: 'The least common multiple, also of fractions.',
    parameters: two,
    returns: 'number',
    call: (a, b) => fold(LEAST_COMMON_MULTIPLE, [a, b]),
    examples: [
      ...gives('arithmetic:lcm(4, -6)', '12'),
      ...gives('arithmetic:lcm(1.5, 2.5)', '7.5'),
    ],
  }),
  defineFunction({
    name: 'max',
    summary: 'The greatest number, in the widest type.',
    parameters: many,
    returns: 'number',
    call: (numbers) => extreme(numbers, 1),
    examples: gives('arithmetic:max(3, 2.5)', '3.0', 'Double'),
  }),
  defineFunction({
    name: 'min',
    summary: 'The least number, in the widest type.',
    parameters: many,
    returns: 'number',
    call: (numbers) => extreme(numbers, -1),
    examples: gives('arithmetic:min(3, 8L)', '3', 'Long'),
  }),
  defineFunction({
    name: 'equal',
    summary: 'Whether all are the same number. Decimals must also agree in scale.',
    parameters: many,
    returns: 'boolean',
    call: areAllEqual,
    examples: [
      ...gives('arithmetic:equal(2, 2.0)', 'true'),
      ...gives('arithmetic:equal(2.0b, 2.00b)', 'false'),
    ],
  }),
  defineFunction({
    name: 'average',
    summary: 'The mean of the arguments that are not null.',
    parameters: [param.number('x').orNull().rest()],
    returns: 'double',
    call: average,
    examples: gives('arithmetic:average(1, null, 4)', '2.5', 'Double'),
  }),
];
