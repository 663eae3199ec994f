import { isUtf8 } from 'node:buffer';

import { type Charset, REPLACEMENT_CHARACTER } from './charset';

const BYTE_ORDER_MARK = '\ufeff';
const LONE_SURROGATE = /\p{Surrogate}/gu;
const ENCODED_SURROGATE = /\xed[\xa0-\xbf][\x80-\xbf]?/g;

export const UTF_8: Charset = {
  name: 'UTF-8',
  decode(bytes) {
    if (isUtf8(bytes)) return bytes.toString();
    // Java gives one U+FFFD for an encoded surrogate, where Node gives one for each byte.
    const shortened = bytes.toString('latin1').replace(ENCODED_SURROGATE, '\xff');
    return Buffer.from(shortened, 'latin1').toString();
  },
  encode: (text) => Buffer.from(text.isWellFormed() ? text : text.replace(LONE_SURROGATE, '?')),
  isValid: (bytes) => isUtf8(bytes),
};

export const UTF_16BE = utf16('UTF-16BE', (bytes) => Buffer.from(bytes).swap16());
export const UTF_16LE = utf16('UTF-16LE', (bytes) => bytes);

export const UTF_16: Charset = {
  ...byByteOrderMark('UTF-16', UTF_16BE, UTF_16LE),
  encode: (text) => UTF_16BE.encode(text === '' ? text : BYTE_ORDER_MARK + text),
};

/** `reorder` goes between the charset's byte order and little-endian, in either direction. */
function utf16(name: string, reorder: (bytes: Buffer) => Buffer): Charset {
  const unitsOf = (bytes: Buffer): string =>
    reorder(bytes.subarray(0, bytes.length - (bytes.length % 2))).toString('utf16le');
  return {
    name,
    decode: (bytes) =>
      unitsOf(bytes).toWellFormed() + (bytes.length % 2 === 0 ? '' : REPLACEMENT_CHARACTER),
    encode: (text) => reorder(Buffer.from(text.toWellFormed(), 'utf16le')),
    isValid: (bytes) => bytes.length % 2 === 0 && unitsOf(bytes).isWellFormed(),
  };
}

/** A charset that obeys and drops a byte order mark, and is big-endian without one. */
export function byByteOrderMark(name: string, big: Charset, little: Charset): Charset {
  const marks = [big, little].map((order) => ({ order, mark: order.encode(BYTE_ORDER_MARK) }));
  const readMark = (bytes: Buffer): { order: Charset; rest: Buffer } => {
    const found = marks.find(({ mark }) => mark.equals(bytes.subarray(0, mark.length)));
    return { order: found?.order ?? big, rest: bytes.subarray(found?.mark.length) };
  };
  return {
    name,
    decode(bytes) {
      const { order, rest } = readMark(bytes);
      return order.decode(rest);
    },
    encode: (text) => big.encode(text),
    isValid(bytes) {
      const { order, rest } = readMark(bytes);
      return order.isValid(rest);
    },
  };
}
