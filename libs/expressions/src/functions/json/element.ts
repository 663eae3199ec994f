import { JsonArray, JsonObject, JsonScalar, type JsonValue, type Value } from '@drover/values';

/** JSON as an expression holds it. A leaf is wrapped, as it is not a plain string or null. */
export type JsonElement = JsonObject | JsonArray | JsonScalar;

export function elementOf(json: JsonValue): JsonElement {
  return json instanceof JsonObject || json instanceof JsonArray ? json : new JsonScalar(json);
}

export function isElement(value: Value): value is JsonElement {
  return value instanceof JsonObject || value instanceof JsonArray || value instanceof JsonScalar;
}
