import { isUtf8 } from 'node:buffer';

import { Decimal, Double, fitsLong, Float, type Value, ValueError } from '@drover/values';
import type { Long, Reader } from 'protobufjs';

export const [VARINT, FIXED_64, DELIMITED, FIXED_32] = [0, 1, 2, 5];

export interface Scalar {
  readonly wireType: number;
  /** What a map holds for a key or value that is left out. */
  readonly zero: Value;
  read(reader: Reader): Value;
}

export function malformedProtobuf(problem: string): ValueError {
  const details = { code: 'malformed-protobuf' };
  return new ValueError(`It is not a readable Protocol Buffers message: ${problem}.`, details);
}

function unsigned({ high, low }: Long): bigint {
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}

function signed(long: Long): bigint {
  return BigInt.asIntN(64, unsigned(long));
}

function longOrDecimal(value: bigint): Value {
  return fitsLong(value) ? value : Decimal.parse(String(value));
}

function readString(reader: Reader): string {
  const bytes = reader.bytes();
  if (!isUtf8(bytes)) throw malformedProtobuf('a string is not UTF-8');
  return Buffer.from(bytes).toString();
}

function scalar(wireType: number, zero: Value, read: Scalar['read']): Scalar {
  return { wireType, zero, read };
}

/** Unsigned numbers get the next wider type, so that none turns negative. */
export const SCALARS: ReadonlyMap<string, Scalar> = new Map([
  ['bool', scalar(VARINT, false, (reader) => reader.bool())],
  ['int32', scalar(VARINT, 0, (reader) => reader.int32())],
  ['sint32', scalar(VARINT, 0, (reader) => reader.sint32())],
  ['uint32', scalar(VARINT, 0n, (reader) => BigInt(reader.uint32()))],
  ['int64', scalar(VARINT, 0n, (reader) => signed(reader.int64()))],
  ['sint64', scalar(VARINT, 0n, (reader) => signed(reader.sint64()))],
  ['uint64', scalar(VARINT, 0n, (reader) => longOrDecimal(unsigned(reader.uint64())))],
  ['sfixed32', scalar(FIXED_32, 0, (reader) => reader.sfixed32())],
  ['fixed32', scalar(FIXED_32, 0n, (reader) => BigInt(reader.fixed32()))],
  ['float', scalar(FIXED_32, new Float(0), (reader) => new Float(reader.float()))],
  ['sfixed64', scalar(FIXED_64, 0n, (reader) => signed(reader.sfixed64()))],
  ['fixed64', scalar(FIXED_64, 0n, (reader) => longOrDecimal(unsigned(reader.fixed64())))],
  ['double', scalar(FIXED_64, new Double(0), (reader) => new Double(reader.double()))],
  ['string', scalar(DELIMITED, '', readString)],
  ['bytes', scalar(DELIMITED, Buffer.alloc(0), (reader) => Buffer.from(reader.bytes()))],
]);
