import {
  ArrayValue,
  fitsInt,
  isBytes,
  JsonArray,
  JsonObject,
  JsonScalar,
  type JsonValue,
  List,
  MapValue,
  SetValue,
  type Value,
  ValueError,
} from '@drover/values';

import { entryOf, indexOfValue } from '../java/equality';
import { doubleValueOf, isNumber } from '../java/numbers';
import { type Operand, toLong } from './coercion';

const LONGEST_RANGE = 1_000_000n;

export function hasItems(value: Value): value is ArrayValue | List | SetValue {
  return value instanceof ArrayValue || value instanceof List || value instanceof SetValue;
}

export function sizeOf(value: Value): number | null {
  if (value === null) return 0;
  if (typeof value === 'string' || isBytes(value)) return value.length;
  if (hasItems(value) || value instanceof JsonArray) return value.items.length;
  return value instanceof MapValue ? value.entries.length : null;
}

export function isEmpty(value: Value): boolean {
  if (typeof value === 'string') return value === '';
  if (isNumber(value)) return !doubleValueOf(value);
  // Wrangler's JSON arrays have a size, but are never empty.
  return !(value instanceof JsonArray) && sizeOf(value) === 0;
}

/** A part of a JSON tree as a value that is still JSON. */
export function jsonPart(json: JsonValue): Value {
  return json instanceof JsonArray || json instanceof JsonObject ? json : new JsonScalar(json);
}

/** What `for` goes through. */
export function itemsOf(value: Value): readonly Value[] {
  if (hasItems(value)) return value.items;
  if (value instanceof JsonArray) return value.items.map(jsonPart);
  if (isBytes(value)) return [...new Int8Array(value)];
  return value instanceof MapValue ? value.entries.map(([, item]) => item) : [];
}

/** Whether the item was new. */
export function addItem(set: SetValue, item: Value): boolean {
  const isNew = indexOfValue(set.items, item) < 0;
  if (isNew) set.items.push(item);
  return isNew;
}

/** Gives the value that the key had. */
export function putEntry(map: MapValue, key: Value, value: Value): Value {
  const entry = entryOf(map, key);
  const previous = entry?.[1] ?? null;
  if (entry) entry[1] = value;
  else map.entries.push([key, value]);
  return previous;
}

export function checkIndex(index: number, length: number): number {
  if (index >= 0 && index < length) return index;
  const message = `The index ${index} is out of range for a length of ${length}.`;
  throw new ValueError(message, { hint: 'Indexes start at 0. Test the length first, with size.' });
}

/** `first..last`, which has both ends and may count down. */
export function rangeOf(first: Operand, last: Operand): List {
  const [from, to] = [toLong(first), toLong(last)];
  const step = from <= to ? 1n : -1n;
  const length = (to - from) * step + 1n;
  if (length > LONGEST_RANGE) {
    const message = `A range can have ${String(LONGEST_RANGE)} items, not ${String(length)}.`;
    throw new ValueError(message, { code: 'value-too-large' });
  }

  const areInts = fitsInt(from) && fitsInt(to);
  const items: Value[] = [];
  for (let item = from; item !== to + step; item += step) items.push(areInts ? Number(item) : item);
  return new List(items);
}

/** `value =~ first..last`, without making the range. */
export function isInRange(value: Value, first: Operand, last: Operand): boolean {
  const [from, to] = [toLong(first), toLong(last)];
  if (typeof value !== 'number' && typeof value !== 'bigint') return false;
  return (from <= value && value <= to) || (to <= value && value <= from);
}
