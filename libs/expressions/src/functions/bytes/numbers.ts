import { Double, Float, Short, type Value } from '@drover/values';
import {
  booleanFromBytes,
  decimalFromBytes,
  doubleFromBytes,
  floatFromBytes,
  intFromBytes,
  longFromBytes,
  numberToBytes,
  shortFromBytes,
} from '@drover/values/convert/big-endian';
import { utf8Bytes } from '@drover/values/convert/utf8';

import { defineFunction, type FunctionDefinition, overload, param } from '../../contract';

function reader(
  type: string,
  read: (bytes: Buffer, offset?: number) => Value,
  [hex, result]: readonly [hex: string, result: string],
): FunctionDefinition {
  const returns = type.toLowerCase();
  return defineFunction({
    name: `to${type}`,
    summary: `Reads a big-endian ${returns} from ${hex.length / 2} bytes.`,
    parameters: [param.bytes('b'), param.int('offset').optional()],
    returns,
    call: read,
    examples: [{ expression: `bytes:to${type}(bytes:fromHexString('${hex}'))`, result }],
  });
}

export const numbers = [
  defineFunction({
    name: 'toBytes',
    summary:
      'Text as UTF-8, a boolean as `ff` or `00`, a number big-endian in the width of its type.',
    overloads: [
      overload([param.string('s')], 'bytes', utf8Bytes),
      overload([param.boolean('flag')], 'bytes', (flag) => Buffer.of(flag ? 0xff : 0)),
      overload([param.number('n')], 'bytes', numberToBytes),
    ],
    examples: [{ expression: 'bytes:toHexString(bytes:toBytes(258))', result: '00000102' }],
  }),
  reader('Short', (bytes, offset) => new Short(shortFromBytes(bytes, offset)), ['fffe', '-2']),
  reader('Int', intFromBytes, ['00000102', '258']),
  reader('Long', longFromBytes, ['0000000100000000', '4294967296']),
  reader('Float', (bytes, offset) => new Float(floatFromBytes(bytes, offset)), ['3fc00000', '1.5']),
  reader('Double', (bytes, offset) => new Double(doubleFromBytes(bytes, offset)), [
    '3ff8000000000000',
    '1.5',
  ]),
  defineFunction({
    name: 'toBoolean',
    summary: 'Whether a single byte is not zero.',
    parameters: [param.bytes('b')],
    returns: 'boolean',
    call: booleanFromBytes,
    examples: [{ expression: "bytes:toBoolean(bytes:fromHexString('05'))", result: 'true' }],
  }),
  defineFunction({
    name: 'toBigDecimal',
    summary: "Reads four bytes of scale, then the digits in two's complement.",
    parameters: [param.bytes('b')],
    returns: 'decimal',
    call: decimalFromBytes,
    examples: [
      { expression: "bytes:toBigDecimal(bytes:fromHexString('0000000204d2'))", result: '12.34' },
    ],
  }),
];
