import { Decimal, decimalLibrary } from '../decimal';
import { ValueError } from '../value-error';
import type { Numeric } from './numeric';

const SCALE_WIDTH = 4;

export function shortFromBytes(bytes: Buffer, offset = 0): number {
  return bytes.readInt16BE(checked(bytes, offset, 2));
}

export function intFromBytes(bytes: Buffer, offset = 0): number {
  return bytes.readInt32BE(checked(bytes, offset, 4));
}

export function longFromBytes(bytes: Buffer, offset = 0): bigint {
  return bytes.readBigInt64BE(checked(bytes, offset, 8));
}

export function floatFromBytes(bytes: Buffer, offset = 0): number {
  return bytes.readFloatBE(checked(bytes, offset, 4));
}

export function doubleFromBytes(bytes: Buffer, offset = 0): number {
  return bytes.readDoubleBE(checked(bytes, offset, 8));
}

export function booleanFromBytes(bytes: Buffer): boolean {
  if (bytes.length !== 1) throw new ValueError(`A boolean takes one byte, not ${bytes.length}.`);
  return bytes[0] !== 0;
}

/** Four bytes of scale, then the digits in two's complement. */
export function decimalFromBytes(bytes: Buffer): Decimal {
  const scale = bytes.readInt32BE(checked(bytes, 0, SCALE_WIDTH + 1));
  const digits = bytes.subarray(SCALE_WIDTH);
  const unscaled = BigInt.asIntN(digits.length * 8, BigInt(`0x${digits.toString('hex')}`));
  return new Decimal(decimalLibrary().Big(unscaled, scale));
}

/** Big-endian, in the width of the number's type. */
export function numberToBytes(number: Numeric): Buffer {
  if (typeof number === 'number') return written((bytes) => bytes.writeInt32BE(number));
  if (typeof number === 'bigint') return written((bytes) => bytes.writeBigInt64BE(number));

  switch (number.kind) {
    case 'short':
      return written((bytes) => bytes.writeInt16BE(number.value));
    case 'float':
      return written((bytes) => bytes.writeFloatBE(number.value));
    case 'double':
      return written((bytes) => bytes.writeDoubleBE(number.value));
    case 'bigint':
      return twosComplement(number.value);
    case 'decimal':
      return Buffer.concat([
        numberToBytes(number.value.scale()),
        twosComplement(number.value.unscaledValue()),
      ]);
  }
}

function checked(bytes: Buffer, offset: number, width: number): number {
  if (offset >= 0 && offset + width <= bytes.length) return offset;
  const place = offset === 0 ? '' : ` from offset ${offset}`;
  throw new ValueError(`The number takes ${width} bytes${place}, and there are ${bytes.length}.`);
}

function written(write: (bytes: Buffer) => number): Buffer {
  const bytes = Buffer.alloc(8);
  return bytes.subarray(0, write(bytes));
}

/** In the fewest bytes that leave room for the sign. */
function twosComplement(value: bigint): Buffer {
  const width = ((value < 0n ? ~value : value).toString(2).length >> 3) + 1;
  const hex = BigInt.asUintN(width * 8, value).toString(16);
  return Buffer.from(hex.padStart(width * 2, '0'), 'hex');
}
