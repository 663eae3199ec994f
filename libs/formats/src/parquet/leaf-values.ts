import { isUtf8 } from 'node:buffer';

import {
  Decimal,
  describeValue,
  Double,
  fitsLong,
  Float,
  fromJson,
  JsonNumber,
  JsonScalar,
  LocalDate,
  LocalDateTime,
  LocalTime,
  parseJson,
  Timestamp,
  UTC,
  type Value,
  ValueError,
} from '@drover/values';
import type { LogicalType, SchemaElement, SchemaTree } from 'hyparquet';
import { parseFloat16 } from 'hyparquet/src/convert.js';

import type { NoteTaker } from '../input/input-options';
import { NANOS_IN, NANOS_IN_DAY, NANOS_IN_SECOND, splitNanos } from './time-units';

/** A value of one of Parquet's physical types. */
export type Stored = boolean | number | bigint | Uint8Array;
export type Convert = (stored: Stored) => Value;

const JULIAN_DAY_OF_EPOCH = 2_440_588n;

/** What the annotations of older writers mean. */
const OLDER_TYPES = new Map<string | undefined, LogicalType>([
  ['UTF8', { type: 'STRING' }],
  ['ENUM', { type: 'ENUM' }],
  ['JSON', { type: 'JSON' }],
  ['DATE', { type: 'DATE' }],
  ['INTERVAL', { type: 'INTERVAL' }],
  ['TIME_MILLIS', { type: 'TIME', isAdjustedToUTC: true, unit: 'MILLIS' }],
  ['TIME_MICROS', { type: 'TIME', isAdjustedToUTC: true, unit: 'MICROS' }],
  ['TIMESTAMP_MILLIS', { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MILLIS' }],
  ['TIMESTAMP_MICROS', { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' }],
  ['UINT_32', { type: 'INTEGER', bitWidth: 32, isSigned: false }],
  ['UINT_64', { type: 'INTEGER', bitWidth: 64, isSigned: false }],
]);

/** How the stored values of a column become cells. */
export function leafConverter({ element, path }: SchemaTree, note: NoteTaker): Convert {
  const logical = logicalTypeOf(element);
  switch (logical?.type) {
    case 'STRING':
    case 'ENUM':
      return textConverter(path[0], note);
    case 'JSON': {
      const toText = textConverter(path[0], note);
      return (stored) => jsonCell(toText(stored), path[0], note);
    }
    case 'UUID':
      return (stored) =>
        bufferOf(stored)
          .toString('hex')
          .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    case 'INTERVAL':
      return (stored) => intervalText(bufferOf(stored));
    case 'FLOAT16':
      return (stored) => new Float(parseFloat16(bufferOf(stored)) ?? NaN);
    case 'DECIMAL':
      return (stored) => Decimal.parse(`${integerOf(stored)}E${-logical.scale}`);
    case 'DATE':
      return (stored) => new LocalDate(Number(stored));
    case 'TIME':
      return (stored) => new LocalTime(Number(integerOf(stored) * NANOS_IN[logical.unit]));
    case 'TIMESTAMP': {
      const toCell = logical.isAdjustedToUTC ? instantOf : wallClockOf;
      return (stored) => toCell(integerOf(stored) * NANOS_IN[logical.unit]);
    }
    case 'INTEGER':
      return logical.isSigned || logical.bitWidth < 32 ? physicalConverter(element) : unsignedOf;
    default:
      return physicalConverter(element);
  }
}

function logicalTypeOf(element: SchemaElement): LogicalType | undefined {
  const { logical_type: logical, converted_type: older, precision = 0, scale = 0 } = element;
  if (logical?.type) return logical;
  return older === 'DECIMAL' ? { type: 'DECIMAL', precision, scale } : OLDER_TYPES.get(older);
}

function physicalConverter({ type }: SchemaElement): Convert {
  if (type === 'FLOAT') return (stored) => new Float(Number(stored));
  if (type === 'DOUBLE') return (stored) => new Double(Number(stored));
  if (type === 'INT96') return (stored) => julianInstantOf(integerOf(stored));
  // Bytes are copied, so that a cell which is kept does not keep its whole page.
  return (stored) => (typeof stored === 'object' ? Buffer.from(stored) : stored);
}

function textConverter(column: string, note: NoteTaker): (stored: Stored) => string {
  // Values of a page share its memory, and one view of that is much cheaper than one for each.
  let memory: ArrayBufferLike | undefined;
  let page: Buffer = Buffer.alloc(0);
  return (stored) => {
    const bytes = stored as Uint8Array;
    if (bytes.buffer !== memory) page = Buffer.from((memory = bytes.buffer));
    const text = page.toString('utf8', bytes.byteOffset, bytes.byteOffset + bytes.length);
    if (text.includes('\uFFFD') && !isUtf8(bytes)) {
      note({
        code: 'invalid-parquet-text',
        message: `Text in the column '${column}' is not UTF-8, and was read as ${describeValue(text)}.`,
        hint: 'Export the column as binary.',
      });
    }
    return text;
  };
}

function jsonCell(text: string, column: string, note: NoteTaker): Value {
  try {
    const json = parseJson(text);
    if (!(json instanceof JsonNumber)) return json;
    const number = fromJson(json);
    // A double may not hold all the digits.
    return number instanceof Double && String(number.value) !== json.text
      ? new JsonScalar(json)
      : number;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    note({
      code: 'invalid-parquet-json',
      message: `The JSON column '${column}' holds ${describeValue(text)}, which was read as text.`,
    });
    return text;
  }
}

function unsignedOf(stored: Stored): Value {
  if (typeof stored === 'number') return BigInt(stored >>> 0);
  const whole = BigInt.asUintN(64, integerOf(stored));
  return fitsLong(whole) ? whole : Decimal.parse(String(whole));
}

/** Bytes are big-endian two's complement. */
function integerOf(stored: Stored): bigint {
  if (typeof stored !== 'object') return BigInt(stored);
  return BigInt.asIntN(stored.length * 8, BigInt(`0x0${bufferOf(stored).toString('hex')}`));
}

function instantOf(nanos: bigint): Timestamp {
  return new Timestamp(...splitNanos(nanos, NANOS_IN_SECOND), UTC);
}

function wallClockOf(nanos: bigint): LocalDateTime {
  return new LocalDateTime(...splitNanos(nanos, NANOS_IN_DAY));
}

/** A Julian day above 64 bits of nanoseconds. */
function julianInstantOf(stored: bigint): Timestamp {
  const epochDay = (stored >> 64n) - JULIAN_DAY_OF_EPOCH;
  return instantOf(epochDay * NANOS_IN_DAY + BigInt.asUintN(64, stored));
}

/** Months, days and milliseconds, as an ISO 8601 duration. */
function intervalText(bytes: Buffer): string {
  return `P${bytes.readUInt32LE(0)}M${bytes.readUInt32LE(4)}DT${bytes.readUInt32LE(8) / 1000}S`;
}

function bufferOf(stored: Stored): Buffer {
  const { buffer, byteOffset, length } = stored as Uint8Array;
  return Buffer.from(buffer, byteOffset, length);
}
