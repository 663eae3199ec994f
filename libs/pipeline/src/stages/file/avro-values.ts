import { NANOS_IN, NANOS_IN_SECOND, nanosOf, splitNanos } from '@drover/formats/parquet/time-units';
import {
  isBytes,
  List,
  LocalDate,
  type LocalDateTime,
  LocalTime,
  MapValue,
  RecordValue,
  Timestamp,
  UTC,
  type Value,
} from '@drover/values';
import { decimalFromBytes, numberToBytes, type Warn } from '@drover/values/convert';

import type { Converter } from '../../schema/convert-scalar';
import { parseIsoDateTime } from '../../schema/iso-temporal';
import type { FieldType } from '../../schema/schema';

/** Turns what Avro stores into the values of its logical types, at any depth. */
export function logicalReader(type: FieldType): Converter {
  const read = filledReader(type);
  return (value) => (value === null || !read ? value : read(value));
}

function filledReader(type: FieldType): Converter | undefined {
  switch (type.kind) {
    case 'date':
      return (days) => new LocalDate(days as number);
    case 'time-millis':
    case 'time-micros':
      return (count) => new LocalTime(Number(BigInt(count as number | bigint) * unitOf(type)));
    case 'timestamp-millis':
    case 'timestamp-micros':
      return (count) =>
        new Timestamp(
          ...splitNanos(BigInt(count as number | bigint) * unitOf(type), NANOS_IN_SECOND),
          UTC,
        );
    case 'datetime':
      return (text) => parseIsoDateTime(text as string);
    case 'decimal':
      return (digits) =>
        isBytes(digits)
          ? decimalFromBytes(Buffer.concat([numberToBytes(type.scale), digits]))
          : digits;
    case 'array': {
      const read = logicalReader(type.items);
      return (list) => new List((list as List).items.map(read));
    }
    case 'map': {
      const read = logicalReader(type.values);
      return (map) =>
        new MapValue((map as MapValue).entries.map(([key, item]) => [key, read(item)]));
    }
    case 'record': {
      const readers = type.fields.map((field) => logicalReader(field.type));
      return (record) =>
        new RecordValue(
          (record as RecordValue).fields.map(([name, item], position) => [
            name,
            readers[position](item),
          ]),
        );
    }
    default:
      return undefined;
  }
}

/** How many of its type's units a time or a timestamp is stored as. What is finer is cut, with a warning. */
export function storedUnits(moment: Value, type: FieldType, warn: Warn): bigint {
  const nanos = nanosOf(moment as LocalTime | LocalDateTime | Timestamp);
  const unit = unitOf(type);
  const rest = ((nanos % unit) + unit) % unit;
  if (rest > 0n)
    warn(
      'time-cut',
      () => `${(moment as Timestamp).toString()} is finer than its type ${type.kind}, and was cut.`,
    );
  return (nanos - rest) / unit;
}

function unitOf({ kind }: FieldType): bigint {
  return kind.endsWith('millis') ? NANOS_IN.MILLIS : NANOS_IN.MICROS;
}
