import { arg, type Column } from '@drover/engine';
import { ValueError } from '@drover/values';

import { decodeBase32, encodeBase32 } from './base32';

type Method = 'base64' | 'base32' | 'hex';

interface ByteEncoding {
  encode(bytes: Buffer): string;
  /** The characters of the text that carry data. */
  digitsOf(text: string): string;
  decode(digits: string): Buffer;
}

// Padding ends the data, so whatever follows it is ignored along with foreign characters.
export const BYTE_ENCODINGS: Record<Method, ByteEncoding> = {
  base64: {
    encode: (bytes) => bytes.toString('base64'),
    digitsOf: (text) => text.replace(/=[^]*|[^\w+/-]/g, ''),
    decode: (digits) => Buffer.from(digits, 'base64'),
  },
  base32: {
    encode: encodeBase32,
    digitsOf: (text) => text.replace(/=[^]*|[^A-Z2-7]/g, ''),
    decode: decodeBase32,
  },
  hex: {
    encode: (bytes) => bytes.toString('hex'),
    digitsOf: checkedHex,
    decode: (digits) => Buffer.from(digits, 'hex'),
  },
};

export const methodArgument = arg.choice<Method>(
  '`base64`, `base32` or `hex`, in any case.',
  'text',
  ['base64', 'base32', 'hex'],
);

export function resultName(column: Column, directive: 'encode' | 'decode', method: Method): string {
  return `${column.name}_${directive}_${method}`;
}

function checkedHex(text: string): string {
  const foreign = /[^0-9a-f]/iu.exec(text);
  if (!foreign && text.length % 2 === 0) return text;
  const reason = foreign
    ? `'${foreign[0]}' is not a hex digit.`
    : 'The count of hex digits is odd.';
  throw new ValueError(reason, { hint: 'Hex has two digits for each byte, and nothing else.' });
}
