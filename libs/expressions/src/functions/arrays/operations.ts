import {
  ArrayValue,
  Double,
  Float,
  kindOf,
  type Kind,
  typeNameOf,
  type Value,
  ValueError,
} from '@drover/values';

import { checkLength } from '../../contract';
import { javaCompare } from '../../java/order';

/** What Java fills an array of each primitive type with. */
const ZEROS = new Map<Kind, Value>([
  ['int', 0],
  ['long', 0n],
  ['float', new Float(0)],
  ['double', new Double(0)],
  ['boolean', false],
]);

function compare(left: Value, right: Value): number {
  const order = javaCompare(left, right);
  if (order !== undefined) return order;
  throw new ValueError(`${typeNameOf(left)} and ${typeNameOf(right)} cannot be put in order.`);
}

export function sort({ items }: ArrayValue): null {
  items.sort(compare);
  return null;
}

/** Halves as Java does, which decides which of several equal items is found. */
export function binarySearch({ items }: ArrayValue, wanted: Value): number {
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = compare(items[middle], wanted);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

export function copyOfRange({ items }: ArrayValue, from: number, to: number): ArrayValue {
  if (from < 0 || from > items.length || to < from) {
    throw new ValueError(`The range ${from} to ${to} does not fit an array of ${items.length}.`);
  }
  checkLength(to - from);

  const kinds = [...new Set(items.map(kindOf))];
  const filler = (kinds.length === 1 ? ZEROS.get(kinds[0]) : undefined) ?? null;
  const copied = items.slice(from, to);
  return new ArrayValue(copied.concat(new Array<Value>(to - from - copied.length).fill(filler)));
}
