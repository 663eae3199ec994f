import { type ArrayValue, describeValue, fitsLong, ValueError } from '@drover/values';

import { defineFunction, type FunctionDefinition, gives, overload, param } from '../../contract';
import { intOrLong } from '../math/integers';

const LONG_BITS = 64;

function bitwise(
  name: string,
  summary: string,
  combine: (a: bigint, b: bigint) => bigint,
  result: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    overloads: intOrLong(combine),
    examples: gives(`logical:${name}(12, 10)`, result, 'Int'),
  });
}

function readBinary(text: string): bigint {
  const [, sign, digits] = /^([+-]?)([01]+)$/.exec(text) ?? [];
  if (!digits) throw new ValueError('It is not a binary number.');
  const size = BigInt(`0b${digits}`);
  const value = sign === '-' ? -size : size;
  if (!fitsLong(value)) throw new ValueError('It does not fit a long.');
  return value;
}

function setBits(number: bigint, positions: ArrayValue, bit: number): bigint {
  let mask = 0n;
  for (const position of positions.items) {
    const isWhole = typeof position === 'number' || typeof position === 'bigint';
    if (!isWhole || position < 1 || position > LONG_BITS) {
      throw new ValueError(`${describeValue(position)} is not a position from 1 to ${LONG_BITS}.`);
    }
    mask |= 1n << (BigInt(position) - 1n);
  }
  return BigInt.asIntN(LONG_BITS, bit > 0 ? number | mask : number & ~mask);
}

export const title = 'Bits';

export const functions = [
  bitwise('BitAnd', 'The bits that both have.', (a, b) => a & b, '8'),
  bitwise('BitOr', 'The bits that either has.', (a, b) => a | b, '14'),
  bitwise('BitXor', 'The bits that only one has.', (a, b) => a ^ b, '6'),
  defineFunction({
    name: 'Not',
    summary: '1 for zero, an empty string or null, and otherwise 0.',
    overloads: [
      overload([param.double('x').nullGives(1)], 'int', (x) => Number(x === 0)),
      overload([param.string('x')], 'int', (x) => Number(x === '')),
    ],
    examples: [...gives('logical:Not(0)', '1', 'Int'), ...gives("logical:Not('0')", '0')],
  }),
  defineFunction({
    name: 'BitCompress',
    summary: 'Reads a number from binary digits.',
    parameters: [param.string('s')],
    returns: 'long',
    call: readBinary,
    examples: gives("logical:BitCompress('1010')", '10', 'Long'),
  }),
  defineFunction({
    name: 'BitExpand',
    summary: 'The binary digits of a number: 64 of them if it is negative.',
    parameters: [param.long('n')],
    returns: 'string',
    call: (n) => BigInt.asUintN(LONG_BITS, n).toString(2),
    examples: gives('logical:BitExpand(10)', '1010'),
  }),
  defineFunction({
    name: 'SetBit',
    summary:
      'Sets the bits at some positions, of which 1 is the lowest; or with bit 0 clears them.',
    parameters: [param.long('n'), param.array('positions'), param.int('bit')],
    returns: 'long',
    call: setBits,
    examples: [
      ...gives('logical:SetBit(15, [1, 3], 0)', '10', 'Long'),
      ...gives('logical:SetBit(0, [33], 1)', '4294967296'),
    ],
  }),
];
