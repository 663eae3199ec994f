import { toJson } from '../json/convert';
import { JsonArray, JsonNumber, JsonObject, type JsonValue } from '../json/json-value';
import { Double } from '../numbers';
import type { Segment } from './json-path';

function pathFunction(apply: (node: JsonValue) => JsonValue | undefined): Segment {
  return {
    isPlural: false,
    narrowsNumbers: true,
    select(node, found) {
      const result = apply(node);
      if (result !== undefined) found.push(result);
    },
  };
}

function aggregate(combine: (numbers: number[]) => number): Segment {
  return pathFunction((node) => {
    const items = node instanceof JsonArray ? node.items : [];
    const numbers = items.filter((item) => item instanceof JsonNumber).map(({ text }) => +text);
    return numbers.length === 0 ? undefined : toJson(new Double(combine(numbers)));
  });
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each);
const mean = (numbers: number[]): number => sum(numbers) / numbers.length;

function standardDeviation(numbers: number[]): number {
  const centre = mean(numbers);
  return Math.sqrt(mean(numbers.map((each) => (each - centre) ** 2)));
}

const LENGTH = pathFunction((node) => {
  if (node instanceof JsonArray) return toJson(node.items.length);
  return node instanceof JsonObject ? toJson(node.members.size) : undefined;
});

/** What may end a path, as in `$.prices.max()`. */
export const PATH_FUNCTIONS: ReadonlyMap<string, Segment> = new Map([
  ['length', LENGTH],
  ['size', LENGTH],
  ['min', aggregate((numbers) => numbers.reduce((least, each) => Math.min(least, each)))],
  ['max', aggregate((numbers) => numbers.reduce((most, each) => Math.max(most, each)))],
  ['sum', aggregate(sum)],
  ['avg', aggregate(mean)],
  ['stddev', aggregate(standardDeviation)],
]);
