import { Row } from '@drover/engine';
import { fitsInt, fromJson, JsonObject, type JsonValue, type Value } from '@drover/values';

/**
 * The row for a JSON object. A whole number is an `Int` if it fits, then a `Long`; any other number
 * is a `Double`; and `{"$bytes": base64}` is bytes.
 */
export function rowOfJson(object: JsonObject, line: number): Row {
  return Row.of(
    Array.from(object.members, ([name, member]) => [name, cellOf(member)] as const),
    line,
  );
}

function cellOf(json: JsonValue): Value {
  if (json instanceof JsonObject && json.members.size === 1) {
    const base64 = json.members.get('$bytes');
    if (typeof base64 === 'string') return Buffer.from(base64, 'base64');
  }
  const value = fromJson(json);
  return typeof value === 'bigint' && fitsInt(value) ? Number(value) : value;
}
