import { ValueError } from '@drover/values';
import { utf8Text } from '@drover/values/convert/utf8';

import { type Caller, checkLength, defineFunction, overload, param } from '../../contract';

const NOT_HEX = /[^\da-f]/i;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
const encoded = param.bytes('b').nullGives(null);

function decode(this: Caller, bytes: Buffer): string {
  return utf8Text(bytes, this.warn);
}

function decodeRange(this: Caller, bytes: Buffer, offset: number, length: number): string {
  if (length === 0) return '';
  if (offset < 0 || length < 0 || offset + length > bytes.length) {
    throw new ValueError(`There are not ${length} bytes from offset ${offset} in ${bytes.length}.`);
  }
  return utf8Text(bytes.subarray(offset, offset + length), this.warn);
}

function fromHex(hex: string): Buffer {
  if (hex.length % 2 === 0 && !NOT_HEX.test(hex)) return Buffer.from(hex, 'hex');
  throw new ValueError('The text is not pairs of hex digits.');
}

function toPrintable(bytes: Buffer): string {
  checkLength(bytes.length * 4);
  return bytes.toString('latin1').replace(/[^ -~]/g, (unit) => {
    return `\\x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  });
}

function fromPrintable(text: string): Buffer {
  if (BEYOND_LATIN_1.test(text)) {
    const hint = 'bytes:toBytes encodes any text, as UTF-8.';
    throw new ValueError('The text has a character that does not fit one byte.', { hint });
  }
  const units = text.replace(/\\x([\dA-F]{2})/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return Buffer.from(units, 'latin1');
}

export const texts = [
  defineFunction({
    name: 'toString',
    summary: 'Reads the bytes, or a range of them, as UTF-8.',
    warns: true,
    overloads: [
      overload([encoded], 'string', decode),
      overload([encoded, param.int('offset'), param.int('length')], 'string', decodeRange),
    ],
    examples: [{ expression: "bytes:toString(bytes:toBytes('walnut'), 3, 3)", result: 'nut' }],
  }),
  defineFunction({
    name: 'toHexString',
    summary: 'Writes the bytes as lower-case hex.',
    parameters: [param.bytes('b')],
    returns: 'string',
    call(bytes) {
      checkLength(bytes.length * 2);
      return bytes.toString('hex');
    },
    examples: [{ expression: "bytes:toHexString(bytes:toBytes('é'))", result: 'c3a9' }],
  }),
  defineFunction({
    name: 'fromHexString',
    summary: 'Reads pairs of hex digits.',
    parameters: [param.string('s')],
    returns: 'bytes',
    call: fromHex,
    examples: [
      { expression: "bytes:toString(bytes:fromHexString('6F6b'))", result: 'ok' },
      { expression: "bytes:fromHexString('6F6')", fails: true },
    ],
  }),
  defineFunction({
    name: 'toStringBinary',
    summary: 'Keeps printable ASCII and writes other bytes as `\\xHH`. Null gives the word `null`.',
    parameters: [param.bytes('b').nullGives('null')],
    returns: 'string',
    call: toPrintable,
    examples: [{ expression: "bytes:toStringBinary(bytes:toBytes('né'))", result: 'n\\xC3\\xA9' }],
  }),
  defineFunction({
    name: 'toBytesBinary',
    summary: 'Undoes `toStringBinary`.',
    parameters: [param.string('s')],
    returns: 'bytes',
    call: fromPrintable,
    examples: [
      {
        expression: 'bytes:toString(bytes:toBytesBinary(s))',
        input: { s: 'n\\xC3\\xA9' },
        result: 'né',
      },
    ],
  }),
];
