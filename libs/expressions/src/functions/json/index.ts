import { JsonArray, JsonObject, type JsonValue, toJson, writeJson } from '@drover/values';

import { defineFunction, instanceType, param } from '../../contract';
import {
  documentParameter,
  dropMembers,
  readDocument,
  readIfValid,
  withLowerKeys,
} from './documents';
import { elementOf } from './element';
import { selectFunctions } from './select';

const HTML_CHARACTERS = /[<>&'=\u2028\u2029]/g;
const JSON_OR_NULL = param.json('j').orNull();

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function scalarText(item: JsonValue): string {
  const isScalar = item !== null && !(item instanceof JsonArray || item instanceof JsonObject);
  return isScalar ? writeJson(item) : '';
}

export const title = 'JSON';

export const functions = [
  defineFunction({
    name: 'Parse',
    summary: 'Parses text leniently. Malformed or empty text gives JSON null.',
    parameters: [param.string('s').nullGives(null)],
    returns: 'json',
    call: (s) => elementOf(readIfValid(s) ?? null),
    examples: [
      { expression: "json:Parse('{a: 1.50}')", result: '{"a":1.50}', type: 'Record' },
      { expression: "json:Parse('[1, 2').isJsonNull()", result: 'true' },
      { expression: 'json:Parse(null)', result: null },
    ],
  }),
  defineFunction({
    name: 'parse',
    summary: 'Parses text leniently, and can lower-case its keys. Malformed text fails.',
    parameters: [param.string('s'), param.boolean('lowerKeys').optional()],
    returns: 'json',
    call: (s, lowerKeys) => elementOf(lowerKeys ? withLowerKeys(readDocument(s)) : readDocument(s)),
    examples: [
      { expression: "json:parse('{ID: 7}', true)", result: '{"id":7}' },
      { expression: "json:parse('[1, 2')", fails: true },
    ],
  }),
  defineFunction({
    name: 'IsValid',
    summary: 'Whether the text parses. One bare word does.',
    parameters: [param.string('s').nullGives(false)],
    returns: 'boolean',
    call: (s) => readIfValid(s) !== undefined,
    examples: [
      { expression: "json:IsValid('word')", result: 'true' },
      { expression: "json:IsValid('[1] more')", result: 'false' },
      { expression: 'json:IsValid(null)', result: 'false' },
    ],
  }),
  defineFunction({
    name: 'IsNull',
    summary: 'Whether the value is null or JSON null.',
    parameters: [JSON_OR_NULL],
    returns: 'boolean',
    call: (j) => toJson(j) === null,
    examples: [{ expression: "json:IsNull(json:Parse('null'))", result: 'true' }],
  }),
  defineFunction({
    name: 'IsObject',
    summary: 'Whether the value is a JSON object.',
    parameters: [JSON_OR_NULL],
    returns: 'boolean',
    call: (j) => j instanceof JsonObject,
    examples: [{ expression: "json:IsObject(json:Parse('[]'))", result: 'false' }],
  }),
  defineFunction({
    name: 'IsArray',
    summary: 'Whether the value is a JSON array.',
    parameters: [JSON_OR_NULL],
    returns: 'boolean',
    call: (j) => j instanceof JsonArray,
    examples: [{ expression: "json:IsArray(json:Parse('[]'))", result: 'true' }],
  }),
  defineFunction({
    name: 'ArrayLength',
    summary: 'The number of items in a JSON array; 0 for null.',
    parameters: [instanceType('json array', JsonArray)('j').nullGives(0)],
    returns: 'int',
    call: (j) => j.items.length,
    examples: [
      { expression: "json:ArrayLength(json:Parse('[1, [2, 3]]'))", result: '2', type: 'Int' },
      { expression: "json:ArrayLength(json:Parse('{}'))", fails: true },
    ],
  }),
  ...selectFunctions,
  defineFunction({
    name: 'Stringify',
    summary: "Compact text that is safe in HTML: `< > & ' =` are written as escapes.",
    parameters: [JSON_OR_NULL],
    returns: 'string',
    call: (j) => writeJson(toJson(j)).replace(HTML_CHARACTERS, unicodeEscape),
    examples: [{ expression: "json:Stringify(json:Parse('[a<b]'))", result: '["a\\u003cb"]' }],
  }),
  defineFunction({
    name: 'stringify',
    summary: 'Compact text. Null gives the text `null`.',
    parameters: [JSON_OR_NULL],
    returns: 'string',
    call: (j) => writeJson(toJson(j)),
    examples: [{ expression: "json:stringify(json:Parse('[a<b]'))", result: '["a<b"]' }],
  }),
  defineFunction({
    name: 'keysToLower',
    summary: 'A copy with the keys lower-cased at every depth.',
    parameters: [param.json('j')],
    returns: 'json',
    call: (j) => elementOf(withLowerKeys(toJson(j))),
    examples: [{ expression: "json:keysToLower(json:Parse('[{K: V}]'))", result: '[{"k":"V"}]' }],
  }),
  defineFunction({
    name: 'drop',
    summary: 'Removes the members of those names at any depth. It changes the JSON itself.',
    mutates: true,
    parameters: [documentParameter('j'), param.string('name'), param.string('names').rest()],
    returns: 'json',
    call(j, name, names) {
      const json = readDocument(j);
      dropMembers(json, [name, ...names]);
      return elementOf(json);
    },
    examples: [{ expression: "json:drop('{a: 1, b: [[{a: 2}]]}', 'a')", result: '{"b":[[{}]]}' }],
  }),
  defineFunction({
    name: 'join',
    summary:
      'The scalars of an array as JSON text, with the separator after every item. Anything else gives empty text.',
    parameters: [JSON_OR_NULL, param.string('separator')],
    returns: 'string',
    call: (j, separator) =>
      j instanceof JsonArray ? j.items.map((item) => scalarText(item) + separator).join('') : '',
    examples: [{ expression: "json:join(json:Parse('[a, 2, [3]]'), '|')", result: '"a"|2||' }],
  }),
];
