import {
  JsonArray,
  JsonObject,
  type JsonValue,
  parseJson,
  toJson,
  ValueError,
} from '@drover/values';

import { parameterType } from '../../contract';
import { isElement, type JsonElement } from './element';

const BLANK = /^[ \t\r\n]*$/;

/** A parameter that takes JSON or its text. Read it with `readDocument`. */
export const documentParameter = parameterType<string | JsonElement>('string|json', (value) =>
  typeof value === 'string' || isElement(value) ? value : undefined,
);

/** As in Gson, blank text is JSON null. */
export function readDocument(document: string | JsonElement): JsonValue {
  if (typeof document !== 'string') return toJson(document);
  return BLANK.test(document) ? null : parseJson(document);
}

export function readIfValid(text: string): JsonValue | undefined {
  try {
    return readDocument(text);
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

export function withLowerKeys(json: JsonValue): JsonValue {
  if (json instanceof JsonArray) return new JsonArray(json.items.map(withLowerKeys));
  if (!(json instanceof JsonObject)) return json;

  const lowered = new JsonObject();
  for (const [name, member] of json.members) {
    lowered.members.set(name.toLowerCase(), withLowerKeys(member));
  }
  return lowered;
}

export function dropMembers(json: JsonValue, names: readonly string[]): void {
  if (json instanceof JsonArray) {
    for (const item of json.items) dropMembers(item, names);
  } else if (json instanceof JsonObject) {
    for (const name of names) json.members.delete(name);
    for (const member of json.members.values()) dropMembers(member, names);
  }
}
