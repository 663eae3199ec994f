import { addWarning, Row, type StepContext, type Tally } from '@drover/engine';
import { cellOfJson } from '@drover/formats/json/json-cell';
import { fitsInt, JsonObject, type JsonValue, type Value } from '@drover/values';

/**
 * The row for a JSON object. A whole number is an `Int` if it fits, then a `Long`; any other number
 * is a `Double`; and `{"$bytes": base64}` is bytes. A number that a double cannot hold is warned of.
 */
export function rowOfJson(object: JsonObject, line: number, tally: Tally): Row {
  const warn: StepContext['warn'] = (code, message, hint) =>
    addWarning(tally, { code, message: message(), hint, count: 1, line });
  return Row.of(
    Array.from(object.members, ([name, member]) => [name, cellOf(member, warn)] as const),
    line,
  );
}

function cellOf(json: JsonValue, warn: StepContext['warn']): Value {
  if (json instanceof JsonObject && json.members.size === 1) {
    const base64 = json.members.get('$bytes');
    if (typeof base64 === 'string') return Buffer.from(base64, 'base64');
  }
  const value = cellOfJson(json, warn);
  return typeof value === 'bigint' && fitsInt(value) ? Number(value) : value;
}
