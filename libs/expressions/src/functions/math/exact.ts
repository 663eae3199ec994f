import { ValueError } from '@drover/values';

import { defineFunction, type FunctionDefinition, gives, overload, param } from '../../contract';
import { exactInt, exactLong, intOrLong } from './integers';

function floorMod(a: bigint, b: bigint): bigint {
  if (b === 0n) throw new ValueError('It divides by zero.');
  return ((a % b) + b) % b;
}

function ofOne(
  name: string,
  summary: string,
  calculate: (x: bigint) => bigint,
  result: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    overloads: [
      overload([param.int('x')], 'int', (x) => exactInt(calculate(BigInt(x)))),
      overload([param.long('x')], 'long', (x) => exactLong(calculate(x))),
    ],
    examples: gives(`math:${name}(7)`, result, 'Int'),
  });
}

function ofTwo(
  name: string,
  summary: string,
  calculate: (a: bigint, b: bigint) => bigint,
  result: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    overloads: intOrLong(calculate),
    examples: gives(`math:${name}(-7, 2)`, result, 'Int'),
  });
}

export const exactFunctions = [
  ofTwo('floorDiv', 'The quotient, rounded down.', (a, b) => (a - floorMod(a, b)) / b, '-4'),
  ofTwo('floorMod', 'The remainder, with the sign of b.', floorMod, '1'),
  ofTwo('addExact', 'The sum. An overflow fails.', (a, b) => a + b, '-5'),
  ofTwo('subtractExact', 'The difference. An overflow fails.', (a, b) => a - b, '-9'),
  ofTwo('multiplyExact', 'The product. An overflow fails.', (a, b) => a * b, '-14'),
  ofOne('negateExact', 'x with the other sign. An overflow fails.', (x) => -x, '-7'),
  ofOne('incrementExact', 'x plus 1. An overflow fails.', (x) => x + 1n, '8'),
  ofOne('decrementExact', 'x less 1. An overflow fails.', (x) => x - 1n, '6'),
  defineFunction({
    name: 'toIntExact',
    summary: 'A long as an int. One that does not fit fails.',
    parameters: [param.long('x')],
    returns: 'int',
    call: exactInt,
    examples: [
      ...gives('math:toIntExact(7L)', '7', 'Int'),
      { expression: 'math:toIntExact(5000000000)', fails: true },
    ],
  }),
];
