import { ValueError } from '@drover/values';

import {
  checkLength,
  defineFunction,
  type FunctionDefinition,
  javaHashCode,
  param,
} from '../../contract';

const pair = [param.bytes('a'), param.bytes('b')] as const;
const input = { a: Buffer.from('oak'), b: Buffer.from('oat') };

function concat(...parts: (Buffer | undefined)[]): Buffer {
  const present = parts.filter((part) => part !== undefined);
  checkLength(present.reduce((length, part) => length + part.length, 0));
  return Buffer.concat(present);
}

function zeros(n: number): Buffer {
  checkLength(n);
  return Buffer.alloc(n);
}

function resizing(
  name: string,
  summary: string,
  resize: (bytes: Buffer, n: number) => Buffer | null,
  ofSample: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [param.bytes('b'), param.int('n')],
    returns: 'bytes',
    call(bytes, n) {
      if (n < 0) throw new ValueError(`The number of bytes cannot be ${n}.`);
      return resize(bytes, n);
    },
    examples: [
      {
        expression: `bytes:toHexString(bytes:${name}(bytes:fromHexString('0a0b'), 1))`,
        result: ofSample,
      },
    ],
  });
}

function compare(a: Buffer, b: Buffer): number {
  const at = a.findIndex((byte, index) => index < b.length && byte !== b[index]);
  return at < 0 ? a.length - b.length : a[at] - b[at];
}

export const editing = [
  resizing(
    'head',
    'The first `n` bytes, or null if there are fewer.',
    (b, n) => (n > b.length ? null : b.subarray(0, n)),
    '0a',
  ),
  resizing(
    'tail',
    'The last `n` bytes, or null if there are fewer.',
    (b, n) => (n > b.length ? null : b.subarray(b.length - n)),
    '0b',
  ),
  resizing('padHead', 'Puts `n` zero bytes in front.', (b, n) => concat(zeros(n), b), '000a0b'),
  resizing('padTail', 'Adds `n` zero bytes at the end.', (b, n) => concat(b, zeros(n)), '0a0b00'),
  defineFunction({
    name: 'add',
    summary: 'Joins two or three runs of bytes.',
    parameters: [...pair, param.bytes('c').optional()],
    returns: 'bytes',
    call: concat,
    examples: [{ expression: 'bytes:toString(bytes:add(a, b))', input, result: 'oakoat' }],
  }),
  defineFunction({
    name: 'concat',
    summary: 'Joins any number of runs of bytes.',
    parameters: [param.bytes('parts').rest()],
    returns: 'bytes',
    call: (parts) => concat(...parts),
    examples: [{ expression: 'bytes:toString(bytes:concat(a, b, a))', input, result: 'oakoatoak' }],
  }),
  defineFunction({
    name: 'equals',
    summary: 'Whether both hold the same bytes.',
    parameters: pair,
    returns: 'boolean',
    call: (a, b) => a.equals(b),
    examples: [{ expression: 'bytes:equals(a, b)', input, result: 'false' }],
  }),
  defineFunction({
    name: 'startsWith',
    summary: 'Whether `a` starts with `b`.',
    parameters: pair,
    returns: 'boolean',
    call: (a, b) => a.subarray(0, b.length).equals(b),
    examples: [{ expression: 'bytes:startsWith(a, bytes:head(b, 2))', input, result: 'true' }],
  }),
  defineFunction({
    name: 'compareTo',
    summary: 'The difference of the first unequal bytes, taken unsigned; or else of the lengths.',
    parameters: pair,
    returns: 'int',
    call: compare,
    examples: [{ expression: 'bytes:compareTo(a, b)', input, result: '-9' }],
  }),
  defineFunction({
    name: 'hashCode',
    summary: "Java's hash code of a byte array.",
    parameters: [param.bytes('b')],
    returns: 'int',
    call: javaHashCode,
    examples: [{ expression: "bytes:hashCode(bytes:toBytes('abc'))", result: '126145' }],
  }),
];
