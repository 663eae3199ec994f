import { Double } from '@drover/values';

import { defineFunction, type FunctionDefinition, gives, param } from '../../contract';
import { exp, log, log10, pow } from './powers';
import { productError } from './wide';

type Example = readonly [args: string, result: string];

function ofOne(
  name: string,
  summary: string,
  calculate: (x: number) => number,
  [args, result]: Example,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [param.double('x')],
    returns: 'double',
    call: (x) => new Double(calculate(x)),
    examples: gives(`math:${name}(${args})`, result, 'Double'),
  });
}

function ofTwo(
  name: string,
  summary: string,
  calculate: (a: number, b: number) => number,
  [args, result]: Example,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [param.double('a'), param.double('b')],
    returns: 'double',
    call: (a, b) => new Double(calculate(a, b)),
    examples: gives(`math:${name}(${args})`, result, 'Double'),
  });
}

function roundHalfEven(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

/** `Math.hypot` scales its arguments, which costs the last digit, so it is kept for the extremes. */
function hypotenuse(a: number, b: number): number {
  const [large, small] = Math.abs(a) > Math.abs(b) ? [a, b] : [b, a];
  const square = large * large + (productError(large, large) + small * small);
  return square > 1e-290 && square < Infinity ? Math.sqrt(square) : Math.hypot(a, b);
}

function ieeeRemainder(dividend: number, divisor: number): number {
  const size = Math.abs(divisor);
  const remainder = dividend % size;
  const twice = 2 * Math.abs(remainder);
  const hasOddQuotient = Math.abs(dividend % (2 * size)) >= size;
  const roundsUp = twice > size || (twice === size && hasOddQuotient);
  return roundsUp ? remainder - Math.sign(remainder) * size : remainder;
}

// The order of the operations decides the last digit, and this is Java 8's.
const toRadians = (degrees: number): number => (degrees / 180) * Math.PI;
const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

export const realFunctions = [
  ofOne('ceil', 'Rounds up.', Math.ceil, ['2.1', '3.0']),
  ofOne('floor', 'Rounds down.', Math.floor, ['-2.1', '-3.0']),
  ofOne('rint', 'Rounds to the nearest whole, halves to even.', roundHalfEven, ['2.5', '2.0']),
  ofOne('sqrt', 'The square root.', Math.sqrt, ['16', '4.0']),
  ofOne('cbrt', 'The cube root.', Math.cbrt, ['27', '3.0']),
  ofOne('exp', 'e to the power x.', exp, ['0', '1.0']),
  ofOne('expm1', 'e to the power x, less 1.', Math.expm1, ['0', '0.0']),
  ofOne('log', 'The natural logarithm.', log, ['1', '0.0']),
  ofOne('log10', 'The logarithm to base 10.', log10, ['1000', '3.0']),
  ofOne('log1p', 'The natural logarithm of 1 + x.', Math.log1p, ['0', '0.0']),
  ofOne('sin', 'The sine of an angle in radians.', Math.sin, ['0', '0.0']),
  ofOne('cos', 'The cosine of an angle in radians.', Math.cos, ['0', '1.0']),
  ofOne('tan', 'The tangent of an angle in radians.', Math.tan, ['0', '0.0']),
  ofOne('asin', 'The arc sine, in radians.', Math.asin, ['1', '1.5707963267948966']),
  ofOne('acos', 'The arc cosine, in radians.', Math.acos, ['-1', '3.141592653589793']),
  ofOne('atan', 'The arc tangent, in radians.', Math.atan, ['1', '0.7853981633974483']),
  ofOne('sinh', 'The hyperbolic sine.', Math.sinh, ['1', '1.1752011936438014']),
  ofOne('cosh', 'The hyperbolic cosine.', Math.cosh, ['0', '1.0']),
  ofOne('tanh', 'The hyperbolic tangent.', Math.tanh, ['1', '0.7615941559557649']),
  ofOne('toRadians', 'Degrees as radians.', toRadians, ['180', '3.141592653589793']),
  ofOne('toDegrees', 'Radians as degrees.', toDegrees, ['math:acos(0)', '90.0']),
  ofTwo('pow', 'a to the power b.', pow, ['2, 10', '1024.0']),
  ofTwo('atan2', 'The angle of the point (b, a).', Math.atan2, ['1, 1', '0.7853981633974483']),
  ofTwo('hypot', 'The square root of a² + b².', hypotenuse, ['3, 4', '5.0']),
  ofTwo('IEEEremainder', 'a less the nearest multiple of b.', ieeeRemainder, ['7, 4', '-1.0']),
  defineFunction({
    name: 'random',
    summary: 'A random number from 0 up to, but without, 1.',
    parameters: [],
    returns: 'double',
    call: () => new Double(Math.random()),
    examples: gives('math:random() < 1', 'true'),
  }),
];
