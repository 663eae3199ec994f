import { Double, Float } from '@drover/values';

import { defineFunction, type FunctionDefinition, gives, overload, param } from '../../contract';
import { doubleToInt, doubleToLong } from '../../java/numbers';

function extreme(name: 'max' | 'min', summary: string, result: string): FunctionDefinition {
  const choose = (a: number, b: number): number => Math[name](a, b);
  return defineFunction({
    name,
    summary,
    overloads: [
      overload([param.int('a'), param.int('b')], 'int', choose),
      overload([param.long('a'), param.long('b')], 'long', (a, b) =>
        a > b === (name === 'max') ? a : b,
      ),
      overload([param.float('a'), param.float('b')], 'float', (a, b) => new Float(choose(a, b))),
      overload(
        [param.double('a'), param.double('b')],
        'double',
        (a, b) => new Double(choose(a, b)),
      ),
    ],
    examples: gives(`math:${name}(3, 2.5)`, result, 'Double'),
  });
}

export const sizeFunctions = [
  defineFunction({
    name: 'abs',
    summary: 'The number without its sign.',
    overloads: [
      overload([param.int('x')], 'int', (x) => Math.abs(x) | 0),
      overload([param.long('x')], 'long', (x) => BigInt.asIntN(64, x < 0n ? -x : x)),
      overload([param.float('x')], 'float', (x) => new Float(Math.abs(x))),
      overload([param.double('x')], 'double', (x) => new Double(Math.abs(x))),
    ],
    examples: [...gives('math:abs(-3)', '3', 'Int'), ...gives('math:abs(-2.5b)', '2.5', 'Double')],
  }),
  extreme('max', 'The greater of two numbers, in the wider of their types.', '3.0'),
  extreme('min', 'The lesser of two numbers, in the wider of their types.', '2.5'),
  defineFunction({
    name: 'round',
    summary: 'The nearest integer. Halves go up.',
    overloads: [
      overload([param.float('x')], 'int', (x) => doubleToInt(Math.round(x))),
      overload([param.double('x')], 'long', (x) => doubleToLong(Math.round(x))),
    ],
    examples: [...gives('math:round(-2.5)', '-2', 'Long'), ...gives('math:round(7)', '7', 'Int')],
  }),
];
