import { Decimal } from '../decimal';
import { Double, fitsLong } from '../numbers';
import { isBytes, type Value } from '../value';
import { JsonArray, JsonNumber, JsonObject, type JsonValue } from './json-value';
import { writeJson } from './write-json';

const WHOLE_NUMBER = /^-?\d+$/;

/** The cell for a piece of JSON: digits alone are a long (a decimal if huge), other numbers a double. */
export function fromJson(json: JsonValue): Value {
  if (!(json instanceof JsonNumber)) return json;
  if (!WHOLE_NUMBER.test(json.text)) return new Double(Number(json.text));

  const whole = BigInt(json.text);
  return fitsLong(whole) ? whole : Decimal.parse(json.text);
}

/** Any value as JSON. Temporal values, NaN and the infinities become strings, and bytes base64. */
export function toJson(value: Value): JsonValue {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value !== 'object') return new JsonNumber(String(value));
  if (isBytes(value)) return value.toString('base64');

  switch (value.kind) {
    case 'json-object':
    case 'json-array':
      return value;
    case 'json-scalar':
      return value.value;
    case 'short':
    case 'bigint':
    case 'decimal':
      return new JsonNumber(value.toString());
    case 'float':
    case 'double':
      return Number.isFinite(value.value) ? new JsonNumber(value.toString()) : value.toString();
    case 'list':
    case 'array':
    case 'set':
      return new JsonArray(value.items.map(toJson));
    case 'map':
      return new JsonObject(
        new Map(value.entries.map(([key, item]) => [toKey(key), toJson(item)])),
      );
    case 'record':
      return new JsonObject(new Map(value.fields.map(([name, field]) => [name, toField(field)])));
    default:
      return value.toString();
  }
}

function toKey(key: Value): string {
  const json = toJson(key);
  return typeof json === 'string' ? json : writeJson(json);
}

// Wrangler shows a record's decimals as strings.
function toField(field: Value): JsonValue {
  return field instanceof Decimal ? field.toString() : toJson(field);
}
