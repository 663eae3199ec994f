import {
  Decimal,
  Double,
  epochDayOf,
  Float,
  LocalDate,
  LocalTime,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
  Timestamp,
  UTC,
  type Value,
} from '@drover/values';
import type { FieldDef } from 'pg';

export interface ColumnType {
  /** In the notation of CDAP's schemas. */
  readonly schema: string | object;
  /** A value that the type cannot hold, such as the date `infinity`, stays text. */
  read(text: string): Value;
}

const DATE = /^(\d+)-(\d\d)-(\d\d)( BC)?$/;
const TIME = /^([01]\d|2[0-3]):(\d\d):(\d\d)(?:\.(\d+))?$/;
const TIMESTAMP = /^(\S+) ([\d:.]+)(?:\+00)?( BC)?$/;

const TEXT: ColumnType = { schema: 'string', read: (text) => text };
const INT: ColumnType = { schema: 'int', read: Number };
const INSTANT: ColumnType = {
  schema: { type: 'long', logicalType: 'timestamp-micros' },
  read: (text) => timestampOf(text) ?? text,
};

const NUMERIC_ID = 1700;
/** The most digits that a decimal of a schema or of Parquet has. */
const MOST_DECIMAL_DIGITS = 38;

/** By the fixed ids of PostgreSQL's built-in types. */
const TYPES = new Map<number, ColumnType>([
  [16, { schema: 'boolean', read: (text) => text === 't' }],
  [17, { schema: 'bytes', read: (text) => Buffer.from(text.slice(2), 'hex') }],
  [20, { schema: 'long', read: BigInt }],
  [21, INT],
  [23, INT],
  [700, { schema: 'float', read: (text) => new Float(Number(text)) }],
  [701, { schema: 'double', read: (text) => new Double(Number(text)) }],
  [1082, { schema: { type: 'int', logicalType: 'date' }, read: (text) => dateOf(text) ?? text }],
  [
    1083,
    { schema: { type: 'long', logicalType: 'time-micros' }, read: (text) => timeOf(text) ?? text },
  ],
  [1114, INSTANT],
  [1184, INSTANT],
]);

export function columnTypeOf({ dataTypeID, dataTypeModifier }: FieldDef): ColumnType {
  return dataTypeID === NUMERIC_ID
    ? numericType(dataTypeModifier)
    : (TYPES.get(dataTypeID) ?? TEXT);
}

/** A bare `numeric` has no one scale, so only text keeps its values as they are. */
function numericType(modifier: number): ColumnType {
  // Less its header of four, the modifier has the precision in its upper half and the scale below.
  const precision = (modifier - 4) >> 16;
  const scale = (modifier - 4) & 0xffff;
  if (precision < 1 || precision > MOST_DECIMAL_DIGITS || scale > precision) return TEXT;
  return {
    schema: { type: 'bytes', logicalType: 'decimal', precision, scale },
    read: (text) => (text === 'NaN' ? text : Decimal.parse(text)),
  };
}

function dateOf(text: string): LocalDate | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const year = match[4] ? 1 - Number(match[1]) : Number(match[1]);
  return new LocalDate(epochDayOf(year, Number(match[2]), Number(match[3])));
}

function timeOf(text: string): LocalTime | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const second = Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3]);
  const nano = Number((match.at(4) ?? '').padEnd(9, '0'));
  return new LocalTime(second * NANOS_PER_SECOND + nano);
}

function timestampOf(text: string): Timestamp | undefined {
  const [, day = '', clock = '', era = ''] = TIMESTAMP.exec(text) ?? [];
  const [date, time] = [dateOf(day + era), timeOf(clock)];
  if (!date || !time) return undefined;
  const second = date.epochDay * SECONDS_PER_DAY + Math.floor(time.nanoOfDay / NANOS_PER_SECOND);
  return new Timestamp(second, time.nanoOfDay % NANOS_PER_SECOND, UTC);
}
