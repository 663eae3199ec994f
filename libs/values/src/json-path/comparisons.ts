import { Decimal } from '../decimal';
import { JsonArray, JsonNumber, JsonObject, type JsonValue } from '../json/json-value';

/** `undefined` is a path that found nothing. */
type Side = JsonValue | undefined;
type Comparison = (left: Side, right: Side) => boolean;

const NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d{1,9})?$/;

export function scalarText(side: Side): string | undefined {
  if (side instanceof JsonNumber) return side.text;
  return typeof side === 'string' || typeof side === 'boolean' ? String(side) : undefined;
}

function compareNumbers(left: string, right: string): number {
  if (left === right) return 0;
  // Doubles cannot tell long identifiers apart, so a tie is settled exactly.
  const difference = Number(left) - Number(right);
  return difference || Decimal.parse(left).value.compareTo(Decimal.parse(right).value);
}

/** NaN where the two have no order, which makes every comparison false. */
function order(left: Side, right: Side): number {
  if (left instanceof JsonNumber && right instanceof JsonNumber) {
    return compareNumbers(left.text, right.text);
  }
  if (typeof left !== 'string' || typeof right !== 'string') return NaN;
  return Number(left > right) - Number(left < right);
}

function isSame(left: Side, right: Side): boolean {
  if (left instanceof JsonArray && right instanceof JsonArray) {
    if (left.items.length !== right.items.length) return false;
    return left.items.every((item, index) => isSame(item, right.items[index]));
  }
  if (left instanceof JsonObject && right instanceof JsonObject) {
    if (left.members.size !== right.members.size) return false;
    return [...left.members].every(([name, member]) => isSame(member, right.members.get(name)));
  }
  return left !== undefined && (left === right || order(left, right) === 0);
}

/** Jayway's `==` also holds between a number and a string that spells it. */
function isEqual(left: Side, right: Side): boolean {
  if (typeof left === 'string' && right instanceof JsonNumber) return left === right.text;
  if (left instanceof JsonNumber && typeof right === 'string') {
    return NUMBER.test(right) && compareNumbers(left.text, right) === 0;
  }
  return isSame(left, right);
}

function isIn(item: Side, list: Side): boolean {
  return list instanceof JsonArray && list.items.some((each) => isEqual(item, each));
}

function contains(whole: Side, part: Side): boolean {
  if (typeof whole !== 'string') return isIn(part, whole);
  return typeof part === 'string' && whole.includes(part);
}

function sizeOf(side: Side): number | undefined {
  if (typeof side === 'string') return side.length;
  if (side instanceof JsonObject) return side.members.size;
  return side instanceof JsonArray ? side.items.length : undefined;
}

function ofItems(test: (areListed: boolean[]) => boolean): Comparison {
  return (left, right) =>
    left instanceof JsonArray && test(left.items.map((item) => isIn(item, right)));
}

export const COMPARISONS: ReadonlyMap<string, Comparison> = new Map<string, Comparison>([
  ['==', isEqual],
  ['!=', (left, right) => !isEqual(left, right)],
  ['===', isSame],
  ['!==', (left, right) => !isSame(left, right)],
  ['<', (left, right) => order(left, right) < 0],
  ['<=', (left, right) => order(left, right) <= 0],
  ['>', (left, right) => order(left, right) > 0],
  ['>=', (left, right) => order(left, right) >= 0],
  ['in', isIn],
  ['nin', (left, right) => !isIn(left, right)],
  ['contains', contains],
  ['subsetof', ofItems((areListed) => !areListed.includes(false))],
  ['anyof', ofItems((areListed) => areListed.includes(true))],
  ['noneof', ofItems((areListed) => !areListed.includes(true))],
  ['size', (left, right) => right instanceof JsonNumber && sizeOf(left) === Number(right.text)],
  ['empty', (left, right) => sizeOf(left) !== undefined && (sizeOf(left) === 0) === right],
]);
