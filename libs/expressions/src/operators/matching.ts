import { MapValue, type Value } from '@drover/values';

import { entryOf, indexOfValue } from '../java/equality';
import { regexOf } from '../java/regexes';
import type { MatchOperator } from '../syntax/tree';
import { operandText } from './arithmetic';
import { hasItems } from './collections';
import { areEqual } from './comparison';

type Match = (left: Value, right: Value) => boolean;

const matches: Match = (left, right) => {
  if (left === null || right === null) return left === right;
  if (typeof right === 'string') return regexOf(right).matches(operandText(left));
  if (hasItems(right)) return indexOfValue(right.items, left) >= 0;
  return right instanceof MapValue ? entryOf(right, left) !== undefined : areEqual(left, right);
};

const startsWith: Match = (left, right) =>
  typeof left === 'string' && right !== null
    ? left.startsWith(operandText(right))
    : areEqual(left, right);

const endsWith: Match = (left, right) =>
  typeof left === 'string' && right !== null
    ? left.endsWith(operandText(right))
    : areEqual(left, right);

export const MATCHES: Record<MatchOperator, Match> = {
  '=~': matches,
  '!~': (left, right) => !matches(left, right),
  '=^': startsWith,
  '!^': (left, right) => !startsWith(left, right),
  '=$': endsWith,
  '!$': (left, right) => !endsWith(left, right),
};
