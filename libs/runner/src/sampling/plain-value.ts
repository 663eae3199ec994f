import {
  Decimal,
  Double,
  Float,
  isBoxed,
  JsonArray,
  JsonObject,
  JsonScalar,
  type JsonValue,
  List,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MapValue,
  parseJson,
  RecordValue,
  Short,
  Timestamp,
  toJson,
  UTC,
  type Value,
  writeJson,
} from '@drover/values';

/** A value that a file's reader can give, in a form that loses nothing when it is cloned. */
export type PlainValue =
  | null
  | string
  | boolean
  | number
  | bigint
  | Buffer
  | [kind: 'short' | 'float' | 'double' | 'date' | 'time', number]
  | [kind: 'datetime' | 'timestamp', number, number]
  | [kind: 'decimal' | 'json', string]
  | [kind: 'list', PlainValue[]]
  | [kind: 'map', [PlainValue, PlainValue][]]
  | [kind: 'record', [string, PlainValue][]];

export function toPlain(value: Value): PlainValue {
  if (!isBoxed(value)) return value;
  switch (value.kind) {
    case 'short':
    case 'float':
    case 'double':
      return [value.kind, value.value];
    case 'decimal':
      return [value.kind, value.toString()];
    case 'date':
      return [value.kind, value.epochDay];
    case 'time':
      return [value.kind, value.nanoOfDay];
    case 'datetime':
      return [value.kind, value.epochDay, value.nanoOfDay];
    case 'timestamp':
      // A file holds instants, which its reader gives in UTC.
      return [value.kind, value.epochSecond, value.nano];
    case 'list':
      return [value.kind, value.items.map(toPlain)];
    case 'map':
      return [value.kind, value.entries.map(([key, item]) => [toPlain(key), toPlain(item)])];
    case 'record':
      return [value.kind, value.fields.map(([name, item]) => [name, toPlain(item)])];
    default:
      return ['json', writeJson(toJson(value))];
  }
}

export function fromPlain(plain: PlainValue): Value {
  if (!Array.isArray(plain)) return plain;
  switch (plain[0]) {
    case 'short':
      return new Short(plain[1]);
    case 'float':
      return new Float(plain[1]);
    case 'double':
      return new Double(plain[1]);
    case 'decimal':
      return Decimal.parse(plain[1]);
    case 'date':
      return new LocalDate(plain[1]);
    case 'time':
      return new LocalTime(plain[1]);
    case 'datetime':
      return new LocalDateTime(plain[1], plain[2]);
    case 'timestamp':
      return new Timestamp(plain[1], plain[2], UTC);
    case 'list':
      return new List(plain[1].map(fromPlain));
    case 'map':
      return new MapValue(plain[1].map(([key, item]) => [fromPlain(key), fromPlain(item)]));
    case 'record':
      return new RecordValue(plain[1].map(([name, item]) => [name, fromPlain(item)]));
    case 'json':
      return stillJson(parseJson(plain[1]));
  }
}

function stillJson(json: JsonValue): Value {
  return json instanceof JsonObject || json instanceof JsonArray ? json : new JsonScalar(json);
}
