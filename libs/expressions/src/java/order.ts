import { Char, isBoxed, OpaqueValue, type Timestamp, type Value } from '@drover/values';

/** A value that only expressions know and that has an order, such as a month. */
export abstract class OrderedValue extends OpaqueValue {
  /** `other` has the same `typeName`. */
  abstract compareTo(other: this): number;
}

/** As Java's `compareTo` between two values of one type. `undefined` when they have no order. */
export function javaCompare(left: Value, right: Value): number | undefined {
  if (left instanceof Char) return javaCompare(left.value, right);
  if (right instanceof Char) return javaCompare(left, right.value);
  if (!isBoxed(left) || !isBoxed(right)) return comparePrimitives(left, right);
  if (left.kind !== right.kind) return undefined;

  switch (left.kind) {
    case 'short':
      return left.value - (right as typeof left).value;
    case 'bigint':
      return signOf(left.value, (right as typeof left).value);
    case 'float':
    case 'double':
      return compareDoubles(left.value, (right as typeof left).value);
    case 'decimal':
      return left.value.compareTo((right as typeof left).value);
    case 'date':
      return signOf(left.epochDay, (right as typeof left).epochDay);
    case 'time':
      return signOf(left.nanoOfDay, (right as typeof left).nanoOfDay);
    case 'datetime': {
      const other = right as typeof left;
      return signOf(left.epochDay, other.epochDay) || signOf(left.nanoOfDay, other.nanoOfDay);
    }
    case 'timestamp':
      return compareTimestamps(left, right as typeof left);
    case 'opaque': {
      const other = right as OrderedValue;
      const areAlike = left instanceof OrderedValue && left.typeName === other.typeName;
      return areAlike ? left.compareTo(other) : undefined;
    }
    default:
      return undefined;
  }
}

/** The difference of the first UTF-16 units that differ, or else of the lengths. */
export function compareTexts(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) {
    const difference = left.charCodeAt(at) - right.charCodeAt(at);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

export function signOf<Type extends number | bigint | string>(left: Type, right: Type): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

function comparePrimitives(left: Value, right: Value): number | undefined {
  if (typeof left === 'string' && typeof right === 'string') return compareTexts(left, right);
  if (typeof left === 'number' && typeof right === 'number') return signOf(left, right);
  if (typeof left === 'bigint' && typeof right === 'bigint') return signOf(left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  return undefined;
}

/** NaN is above everything here, and -0.0 below 0.0. */
function compareDoubles(left: number, right: number): number {
  if (Object.is(left, right)) return 0;
  return left < right || Number.isNaN(right) || (Object.is(left, -0) && right === 0) ? -1 : 1;
}

export function compareTimestamps(left: Timestamp, right: Timestamp): number {
  return (
    signOf(left.epochSecond, right.epochSecond) ||
    left.nano - right.nano ||
    signOf(left.offsetSeconds, right.offsetSeconds) ||
    compareTexts(left.zone.id, right.zone.id)
  );
}
