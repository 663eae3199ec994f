import { Double, Float } from '@drover/values';

import {
  defineFunction,
  type FunctionDefinition,
  gives,
  type Overload,
  overload,
  param,
  type Parameter,
} from '../../contract';

/** The layout of a float or a double. */
interface Format {
  readonly name: string;
  readonly parameter: (name: string) => Parameter<number>;
  readonly fractionBits: bigint;
  readonly exponentBias: number;
  wrap(value: number): Float | Double;
  bitsOf(value: number): bigint;
  fromBits(bits: bigint): number;
}

const FLOAT: Format = {
  name: 'float',
  parameter: param.float,
  fractionBits: 23n,
  exponentBias: 127,
  wrap: (value) => new Float(value),
  bitsOf: (value) => BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]),
  fromBits: (bits) => new Float32Array(Uint32Array.of(Number(bits)).buffer)[0],
};

const DOUBLE: Format = {
  name: 'double',
  parameter: param.double,
  fractionBits: 52n,
  exponentBias: 1023,
  wrap: (value) => new Double(value),
  bitsOf: (value) => new BigUint64Array(Float64Array.of(value).buffer)[0],
  fromBits: (bits) => new Float64Array(BigUint64Array.of(bits).buffer)[0],
};

/** Scaling by more than this takes any double out of range. */
const FARTHEST_SCALE = 2200;
const LARGEST_SAFE_SCALE = 512;

function exponentOf(x: number, format: Format): number {
  return Number(format.bitsOf(Math.abs(x)) >> format.fractionBits) - format.exponentBias;
}

function nextAfter(start: number, direction: number, format: Format): number {
  if (Number.isNaN(start) || Number.isNaN(direction)) return NaN;
  if (start === direction) return direction;
  if (start === 0) return Math.sign(direction) * format.fromBits(1n);
  const movesOutward = direction > start === start > 0;
  return format.fromBits(format.bitsOf(start) + (movesOutward ? 1n : -1n));
}

function ulp(x: number, format: Format): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  const exponent = Math.max(exponentOf(x, format), 1 - format.exponentBias);
  return scale(1, exponent - Number(format.fractionBits));
}

/** In steps, as the power of two may itself be out of range. */
function scale(x: number, power: number): number {
  const bounded = Math.max(-FARTHEST_SCALE, Math.min(FARTHEST_SCALE, power));
  const factor = 2 ** (Math.sign(bounded) * LARGEST_SAFE_SCALE);
  let scaled = x * 2 ** (bounded % LARGEST_SAFE_SCALE);
  for (let left = Math.abs(bounded); left >= LARGEST_SAFE_SCALE; left -= LARGEST_SAFE_SCALE) {
    scaled *= factor;
  }
  return scaled;
}

function forBothFormats(overloadFor: (format: Format) => Overload): Overload[] {
  return [FLOAT, DOUBLE].map(overloadFor);
}

function ofOne(
  name: string,
  summary: string,
  calculate: (x: number, format: Format) => number,
  result: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    overloads: forBothFormats((format) =>
      overload([format.parameter('x')], format.name, (x) => format.wrap(calculate(x, format))),
    ),
    examples: gives(`math:${name}(2.0)`, result, 'Double'),
  });
}

function ofTwo(
  name: string,
  summary: string,
  second: (format: Format) => Parameter<number>,
  calculate: (x: number, other: number, format: Format) => number,
  result: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    overloads: forBothFormats((format) =>
      overload([format.parameter('x'), second(format)], format.name, (x, other) =>
        format.wrap(calculate(x, other, format)),
      ),
    ),
    examples: gives(`math:${name}(2, -1)`, result, 'Float'),
  });
}

export const floatingPointFunctions = [
  ofOne('signum', 'The sign: -1.0, 0.0 or 1.0.', Math.sign, '1.0'),
  ofOne('ulp', 'The gap to the next larger value.', ulp, '4.440892098500626E-16'),
  ofOne(
    'nextUp',
    'The next value above.',
    (x, format) => nextAfter(x, Infinity, format),
    '2.0000000000000004',
  ),
  ofOne(
    'nextDown',
    'The next value below.',
    (x, format) => nextAfter(x, -Infinity, format),
    '1.9999999999999998',
  ),
  ofTwo(
    'copySign',
    'x with the sign of another number.',
    (format) => format.parameter('sign'),
    (x, sign) => (sign < 0 || Object.is(sign, -0) ? -Math.abs(x) : Math.abs(x)),
    '-2.0',
  ),
  ofTwo(
    'nextAfter',
    'The next value in the direction of another number.',
    () => param.double('direction'),
    nextAfter,
    '1.9999999',
  ),
  ofTwo('scalb', 'x times 2 to the power n.', () => param.int('n'), scale, '1.0'),
  defineFunction({
    name: 'getExponent',
    summary: 'The power of two in the binary form of x.',
    overloads: forBothFormats((format) =>
      overload([format.parameter('x')], 'int', (x) => exponentOf(x, format)),
    ),
    examples: gives('math:getExponent(10.0)', '3', 'Int'),
  }),
];
