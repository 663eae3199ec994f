import { JsonObject, toJson, type Value } from '@drover/values';

/** A JSON object of the cells that hold something. */
export function jsonObjectOf(cells: Iterable<readonly [string, Value | undefined]>): JsonObject {
  const object = new JsonObject();
  for (const [name, value] of cells) {
    if (value !== null && value !== undefined) object.members.set(name, toJson(value));
  }
  return object;
}
