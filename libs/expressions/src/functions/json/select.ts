import { JsonArray, type JsonValue, toJson, type Value } from '@drover/values';
import { type JsonPath, parseJsonPath } from '@drover/values/json-path';
import { LRUCache } from 'lru-cache';

import { defineFunction, overload, param } from '../../contract';
import { documentParameter, readDocument, withLowerKeys } from './documents';
import { elementOf } from './element';

const parsedPaths = new LRUCache<string, JsonPath>({
  max: 256,
  memoMethod: (text) => parseJsonPath(text),
});

function select(json: JsonValue, path: string, morePaths: readonly string[]): Value {
  if (morePaths.length > 0) {
    const results = [path, ...morePaths].map((each) => parsedPaths.memo(each).read(json) ?? null);
    return new JsonArray(results);
  }
  const found = parsedPaths.memo(path).read(json);
  return found === undefined ? null : elementOf(found);
}

const PATH = param.string('path');
const MORE_PATHS = param.string('paths').rest();
const input = { s: '{"Id": 7, "lines": [{"qty": 2}, {"qty": 5}]}' };

export const selectFunctions = [
  defineFunction({
    name: 'Select',
    summary:
      'What a JsonPath finds: a value or null, or an array if the path can match several things. Several paths give an array of their results.',
    parameters: [param.json('j'), PATH, MORE_PATHS],
    returns: 'json',
    call: (j, path, paths) => select(toJson(j), path, paths),
    examples: [
      { expression: "json:Select(json:Parse(s), '$.lines[*].qty')", input, result: '[2,5]' },
      { expression: "json:Select(json:Parse(s), '$.id')", input, result: null },
      { expression: "json:Select(json:Parse(s), '$.Id', '$.absent')", input, result: '[7,null]' },
      { expression: "json:Select(s, '$.Id')", input, fails: true },
    ],
  }),
  defineFunction({
    name: 'select',
    summary: 'As `Select`, but also takes text, and lower-cases the keys first unless told false.',
    overloads: [
      overload([documentParameter('j'), PATH, MORE_PATHS], 'json', (j, path, paths) =>
        select(withLowerKeys(readDocument(j)), path, paths),
      ),
      overload(
        [documentParameter('j'), param.boolean('lowerKeys'), PATH, MORE_PATHS],
        'json',
        (j, lowerKeys, path, paths) => {
          const json = readDocument(j);
          return select(lowerKeys ? withLowerKeys(json) : json, path, paths);
        },
      ),
    ],
    examples: [
      { expression: "json:select(s, '$.id').getAsInt()", input, result: '7' },
      { expression: "json:select(s, false, '$.id')", input, result: null },
    ],
  }),
];
