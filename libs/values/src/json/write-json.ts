import { JsonArray, JsonNumber, JsonObject, type JsonValue } from './json-value';

/** Compact JSON, with members in order, numbers as they were spelled and no needless escapes. */
export function writeJson(json: JsonValue): string {
  if (json instanceof JsonNumber) return json.text;
  if (json instanceof JsonArray) return `[${json.items.map(writeJson).join(',')}]`;
  if (!(json instanceof JsonObject)) return JSON.stringify(json);

  const members: string[] = [];
  for (const [name, member] of json.members) {
    members.push(`${JSON.stringify(name)}:${writeJson(member)}`);
  }
  return `{${members.join(',')}}`;
}
