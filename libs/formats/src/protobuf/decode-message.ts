import {
  List,
  MapValue,
  RecordValue,
  toJson,
  type Value,
  ValueError,
  JsonArray,
  type JsonObject,
} from '@drover/values';
import { Enum, type Field, MapField, Reader, Type } from 'protobufjs';

import { DELIMITED, malformedProtobuf, type Scalar, SCALARS, VARINT } from './scalars';

const MOST_LEVELS = 100;
const [MAP_KEY, MAP_VALUE] = [1, 2];

/** Told of each field number that the schema does not know, and whose data is passed over. */
export type OnUnknownField = (number: number, message: string) => void;

/**
 * The fields that a message holds, in the order of their numbers. It walks the schema itself, as
 * the library's decoder compiles a schema to JavaScript, and here schemas come from users.
 */
export function decodeMessage(
  bytes: Uint8Array,
  type: Type,
  onUnknown: OnUnknownField,
): RecordValue {
  try {
    return new MessageDecoder(onUnknown).readMessage(bytes, type);
  } catch (error) {
    throw error instanceof ValueError ? error : malformedProtobuf('it is cut short or damaged');
  }
}

class MessageDecoder {
  private level = 0;

  constructor(private readonly onUnknown: OnUnknownField) {}

  readMessage(bytes: Uint8Array, type: Type): RecordValue {
    if (++this.level > MOST_LEVELS) throw malformedProtobuf('it is nested too deeply');
    const found = this.readFields(bytes, type.name, (number) =>
      Object.hasOwn(type.fieldsById, number) ? this.encodingOf(type.fieldsById[number]) : undefined,
    );
    this.level--;

    const fields: [string, Value][] = [];
    for (const field of type.fieldsArray.toSorted((first, second) => first.id - second.id)) {
      const values = found.get(field.id);
      if (values) fields.push([field.name, combine(field, values)]);
      else if (field.required) throw malformedProtobuf(`the field '${field.name}' is missing`);
    }
    return new RecordValue(fields);
  }

  private readFields(
    bytes: Uint8Array,
    message: string,
    encodingOf: (number: number) => Scalar | undefined,
  ): Map<number, Value[]> {
    const reader = Reader.create(bytes);
    const found = new Map<number, Value[]>();
    while (reader.pos < reader.len) {
      const tag = reader.uint32();
      const [number, wireType] = [tag >>> 3, tag & 7];
      if (number === 0) throw malformedProtobuf('a field has the number 0');
      const encoding = encodingOf(number);
      if (!encoding) {
        reader.skipType(wireType);
        found.set(number, []);
        continue;
      }
      const values = found.get(number) ?? [];
      found.set(number, values);
      if (wireType === encoding.wireType) values.push(encoding.read(reader));
      else if (wireType === DELIMITED) readPacked(reader.bytes(), encoding, values);
      else throw malformedProtobuf(`field ${number} of ${message} has another type`);
    }
    for (const number of found.keys()) if (!encodingOf(number)) this.onUnknown(number, message);
    return found;
  }

  private encodingOf(field: Field): Scalar | undefined {
    const value = this.valueEncodingOf(field);
    if (!(field instanceof MapField)) return value;

    const key = SCALARS.get(field.keyType);
    const read = (reader: Reader): Value => {
      const entry = this.readFields(reader.bytes(), field.name, (number) =>
        number === MAP_KEY ? key : value,
      );
      return new List([
        entry.get(MAP_KEY)?.at(-1) ?? key?.zero ?? null,
        entry.get(MAP_VALUE)?.at(-1) ?? value?.zero ?? null,
      ]);
    };
    return { wireType: DELIMITED, zero: null, read };
  }

  private valueEncodingOf({ type, resolvedType }: Field): Scalar | undefined {
    if (resolvedType instanceof Type) {
      const read = (reader: Reader): Value => this.readMessage(reader.bytes(), resolvedType);
      return { wireType: DELIMITED, zero: new RecordValue([]), read };
    }
    if (!(resolvedType instanceof Enum)) return SCALARS.get(type);
    const nameOf = (number: number): string => resolvedType.valuesById[number] || String(number);
    return { wireType: VARINT, zero: nameOf(0), read: (reader) => nameOf(reader.int32()) };
  }
}

function readPacked(bytes: Uint8Array, encoding: Scalar, values: Value[]): void {
  const reader = Reader.create(bytes);
  while (reader.pos < reader.len) values.push(encoding.read(reader));
}

/** Repeated fields and maps become JSON, which `flatten` and `parse-as-json` can take further. */
function combine(field: Field, values: Value[]): Value {
  if (!field.map)
    return field.repeated ? new JsonArray(values.map(toJson)) : (values.at(-1) ?? null);
  const entries = values.filter((entry) => entry instanceof List);
  return toJson(new MapValue(entries.map(({ items: [key, value] }) => [key, value]))) as JsonObject;
}
