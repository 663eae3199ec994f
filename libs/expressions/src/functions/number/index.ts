import { Decimal, Double, Float } from '@drover/values';

import { defineFunction, intValueOf, type NumberValue, param } from '../../contract';
import { isFloating, truncate } from '../../java/numbers';

function fractionOf(number: NumberValue): number {
  if (isFloating(number) && Number.isFinite(number.value)) {
    return fractionOf(Decimal.parse(number.toString()));
  }
  if (number instanceof Decimal) return number.value.subtract(truncate(number)).numberValue();
  return isFloating(number) ? NaN : 0;
}

export const title = 'Number conversions';

export const functions = [
  defineFunction({
    name: 'AsDouble',
    summary: 'Converts a number to a double.',
    parameters: [param.double('n').nullGives(null)],
    returns: 'double',
    call: (n) => new Double(n),
    examples: [
      { expression: 'number:AsDouble(3)', result: '3.0', type: 'Double' },
      { expression: "number:AsDouble('3')", fails: true },
    ],
  }),
  defineFunction({
    name: 'AsFloat',
    summary: 'Converts a number to a float.',
    parameters: [param.double('n').nullGives(null)],
    returns: 'float',
    call: (n) => new Float(n),
    examples: [{ expression: 'number:AsFloat(1.23456789)', result: '1.2345679', type: 'Float' }],
  }),
  defineFunction({
    name: 'AsInteger',
    summary: 'Converts a number to an int, cutting toward zero.',
    parameters: [param.number('n').nullGives(null)],
    returns: 'int',
    call: intValueOf,
    examples: [
      { expression: 'number:AsInteger(price)', input: { price: -2.9 }, result: '-2', type: 'Int' },
      { expression: 'number:AsInteger(null)', result: null },
    ],
  }),
  defineFunction({
    name: 'Mantissa',
    summary: 'The fractional part of a number, with its sign; 0.0 for an integer or null.',
    parameters: [param.number('n').nullAs(0)],
    returns: 'double',
    call: (n) => new Double(fractionOf(n)),
    examples: [
      { expression: 'number:Mantissa(12.345)', result: '0.345' },
      { expression: 'number:Mantissa(-5000000000.25)', result: '-0.25' },
    ],
  }),
];
