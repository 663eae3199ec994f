import { arg, type Row, type StepContext } from '@drover/engine';
import { cellOfJson } from '@drover/formats/json/json-cell';
import { JsonObject } from '@drover/values';

export const depthArgument = arg
  .integer('How many levels of objects to unpack. All of them by default.')
  .orElse(Infinity);

/**
 * Appends `<prefix>_<key>` for each member, and goes on into nested objects until `depth` levels
 * are unpacked. At depth 0 the whole object is set as `prefix`.
 */
export function unpackObject(
  row: Row,
  prefix: string,
  object: JsonObject,
  depth: number,
  warn: StepContext['warn'],
): void {
  if (depth < 1) {
    row.set(prefix, object);
    return;
  }
  for (const [key, member] of object.members) {
    const name = `${prefix}_${key}`;
    if (member instanceof JsonObject && depth > 1) unpackObject(row, name, member, depth - 1, warn);
    else row.append(name, cellOfJson(member, warn));
  }
}
