import {
  type BoxedValue,
  Char,
  isBoxed,
  isBytes,
  JsonArray,
  JsonNumber,
  JsonObject,
  type JsonValue,
  type MapValue,
  toJson,
  type Value,
} from '@drover/values';

import { checkExtent } from './extent';
import { javaText } from './text';

/**
 * As Java's `equals`: the same type and value. Arrays and bytes go by their content too. No literal
 * is a char, so a char equals the string of that character.
 */
export function javaEquals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (isBytes(left)) return isBytes(right) && left.equals(right);
  if (typeof left === 'string') return right instanceof Char && right.value === left;
  if (typeof right === 'string') return left instanceof Char && left.value === right;
  if (!isBoxed(left) || !isBoxed(right) || left.kind !== right.kind) return false;
  checkExtent(left);
  return sameContent(left, right);
}

/** Whether `===` finds all that equals the value, which is far quicker. */
function equalsOnlyItself(value: Value): boolean {
  return typeof value === 'string' ? value.length !== 1 : typeof value !== 'object';
}

/** The position of the first item that `javaEquals` the wanted one, or -1. */
export function indexOfValue(items: readonly Value[], wanted: Value): number {
  if (equalsOnlyItself(wanted)) return items.indexOf(wanted);
  return items.findIndex((item) => javaEquals(item, wanted));
}

export function entryOf(map: MapValue, key: Value): [key: Value, value: Value] | undefined {
  if (equalsOnlyItself(key)) return map.entries.find((entry) => entry[0] === key);
  return map.entries.find((entry) => javaEquals(entry[0], key));
}

function sameContent(left: BoxedValue, right: BoxedValue): boolean {
  switch (left.kind) {
    case 'float':
    case 'double':
      return Object.is(left.value, (right as typeof left).value);
    case 'list':
    case 'array':
      return sameItems(left.items, (right as typeof left).items, javaEquals);
    case 'set': {
      const { items } = right as typeof left;
      return sameItems(left.items, items, (item) => indexOfValue(items, item) >= 0);
    }
    case 'map': {
      const other = right as typeof left;
      return sameItems(left.entries, other.entries, ([key, value]) => {
        const entry = entryOf(other, key);
        return entry !== undefined && javaEquals(value, entry[1]);
      });
    }
    case 'json-object':
    case 'json-array':
    case 'json-scalar':
      return sameJson(toJson(left), toJson(right));
    case 'opaque':
      return left.constructor === right.constructor && javaText(left) === javaText(right);
    default:
      return javaText(left) === javaText(right);
  }
}

function sameItems<Item>(
  left: readonly Item[],
  right: readonly Item[],
  same: (left: Item, right: Item) => boolean,
): boolean {
  return left.length === right.length && left.every((item, index) => same(item, right[index]));
}

function sameJson(left: JsonValue, right: JsonValue | undefined): boolean {
  if (left instanceof JsonNumber) {
    return right instanceof JsonNumber && Number(left.text) === Number(right.text);
  }
  if (left instanceof JsonArray) {
    return right instanceof JsonArray && sameItems(left.items, right.items, sameJson);
  }
  if (!(left instanceof JsonObject && right instanceof JsonObject)) return left === right;
  if (left.members.size !== right.members.size) return false;
  return [...left.members].every(([name, member]) => sameJson(member, right.members.get(name)));
}

/** As Java's `hashCode` for strings, booleans, numbers and collections. Others hash their text. */
export function javaHashCode(value: Value): number {
  if (value === null) return 0;
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return longHashCode(value);
  if (typeof value === 'string') return textHashCode(value);
  if (isBytes(value)) return combine(new Int8Array(value), 1);

  checkExtent(value);
  switch (value.kind) {
    case 'short':
      return value.value;
    case 'float':
      return new Int32Array(Float32Array.of(value.value).buffer)[0];
    case 'double':
      return longHashCode(new BigInt64Array(Float64Array.of(value.value).buffer)[0]);
    case 'list':
    case 'array':
      return combine(value.items.map(javaHashCode), 1);
    case 'set':
      return value.items.reduce<number>((sum, item) => (sum + javaHashCode(item)) | 0, 0);
    case 'map':
      return value.entries.reduce(
        (sum, [key, item]) => (sum + (javaHashCode(key) ^ javaHashCode(item))) | 0,
        0,
      );
    default:
      return textHashCode(javaText(value));
  }
}

function longHashCode(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

function textHashCode(text: string): number {
  return combine(
    text.split('').map((unit) => unit.charCodeAt(0)),
    0,
  );
}

function combine(hashes: Iterable<number>, start: number): number {
  let combined = start;
  for (const hash of hashes) combined = (Math.imul(combined, 31) + hash) | 0;
  return combined;
}
