import { BigInteger, Decimal, type Value } from '@drover/values';
import type { BigDecimal } from 'bigdecimal.js';

import { defineFunction, type FunctionDefinition, gives, param } from '../../contract';
import {
  decimalOf,
  decimalPower,
  divideAtOwnScale,
  exactDecimal,
  movePoint,
} from '../../java/decimals';

const d = param.decimal('d');
const n = param.int('n');

const zero = (): BigDecimal => decimalOf(0);

function ofTwo(
  name: string,
  summary: string,
  calculate: (d: BigDecimal | undefined, x: BigDecimal) => BigDecimal,
  result: string,
): FunctionDefinition {
  const divides = name.startsWith('divide');
  return defineFunction({
    name,
    summary,
    parameters: [d.orNull(), param.number('x')],
    returns: 'decimal',
    call(decimal, number) {
      const x = decimalOf(number);
      if (divides && x.signum() === 0) return null;
      return exactDecimal(() => calculate(decimal ? decimalOf(decimal) : undefined, x));
    },
    examples: gives(`decimal:${name}(10.00b, 3)`, result, 'Decimal'),
  });
}

function ofOne(
  name: string,
  summary: string,
  returns: string,
  calculate: (d: BigDecimal) => Value,
  result: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [d],
    returns,
    call: ({ value }) => calculate(value),
    examples: gives(`decimal:${name}(-2.50b)`, result),
  });
}

export const title = 'Decimals';

export const functions = [
  ofTwo('add', 'The exact sum. A null d gives x.', (left, x) => left?.add(x) ?? x, '13.00'),
  ofTwo(
    'subtract',
    'The exact difference. A null d gives -x.',
    (left, x) => left?.subtract(x) ?? x.negate(),
    '7.00',
  ),
  ofTwo(
    'multiply',
    'The exact product. A null d gives 0.',
    (left, x) => left?.multiply(x) ?? zero(),
    '30.00',
  ),
  ofTwo(
    'divideq',
    'The quotient at the scale of d, rounded half to even. A zero x gives null, and a null d 0.',
    (left, x) => (left ? divideAtOwnScale(left, x) : zero()),
    '3.33',
  ),
  ofTwo(
    'divider',
    'The remainder. A zero x gives null, and a null d 0.',
    (left, x) => left?.remainder(x) ?? zero(),
    '1.00',
  ),
  ofOne('abs', 'd without its sign.', 'decimal', (value) => new Decimal(value.abs()), '2.50'),
  ofOne(
    'negate',
    'd with the other sign. Any zero gives 0.',
    'decimal',
    (value) => new Decimal(value.signum() === 0 ? zero() : value.negate()),
    '2.50',
  ),
  ofOne(
    'strip_zero',
    'd without its trailing zeros.',
    'decimal',
    (value) => new Decimal(value.stripTrailingZeros()),
    '-2.5',
  ),
  ofOne('precision', 'The number of digits.', 'int', (value) => value.precision(), '3'),
  ofOne('scale', 'The number of digits after the point.', 'int', (value) => value.scale() | 0, '2'),
  ofOne('sign', 'The sign: -1, 0 or 1.', 'int', (value) => value.signum() | 0, '-1'),
  ofOne(
    'unscaled',
    'The digits without the point.',
    'bigint',
    (value) => new BigInteger(value.unscaledValue()),
    '-250',
  ),
  defineFunction({
    name: 'pow',
    summary: 'd to the power n, exactly.',
    parameters: [d, n],
    returns: 'decimal',
    call: ({ value }, exponent) => decimalPower(value, exponent),
    examples: gives('decimal:pow(1.5b, 2)', '2.25'),
  }),
  defineFunction({
    name: 'decimal_left',
    summary: 'Moves the point n places to the left, and drops trailing zeros.',
    parameters: [d, n],
    returns: 'decimal',
    call: (decimal, places) =>
      new Decimal(movePoint(decimalOf(decimal), 0 - places).value.stripTrailingZeros()),
    examples: gives('decimal:decimal_left(12.50b, 2)', '0.125'),
  }),
  defineFunction({
    name: 'decimal_right',
    summary: 'Moves the point n places to the right.',
    parameters: [d, n],
    returns: 'decimal',
    call: (decimal, places) => movePoint(decimalOf(decimal), places),
    examples: gives('decimal:decimal_right(12.50b, 1)', '125.0'),
  }),
];
