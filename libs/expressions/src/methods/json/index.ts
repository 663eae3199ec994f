import {
  describeValue,
  JsonArray,
  JsonObject,
  JsonScalar,
  toJson,
  type Value,
  ValueError,
} from '@drover/values';

import {
  defineMethod,
  type FunctionDefinition,
  instanceType,
  overload,
  param,
} from '../../contract';
import { elementOf, type JsonElement } from '../../functions/json/element';
import { scalarGetters } from './scalar-getters';

const ELEMENT = param.json('json');
const OBJECT = instanceType('json object', JsonObject)('object');
const ARRAY = instanceType('json array', JsonArray)('array');
const NAME = param.string('name');
const input = { s: '{"sku": "K-9", "tags": ["new"], "size": {"w": 2}, "note": null}' };

function memberOf(object: JsonObject, name: string): JsonElement | null {
  const member = object.members.get(name);
  return member === undefined ? null : elementOf(member);
}

function itemOf({ items }: JsonArray, index: number): JsonElement {
  if (index >= 0 && index < items.length) return elementOf(items[index]);
  throw new ValueError(`A JSON array of ${items.length} items has no index ${index}.`);
}

function kindTest(
  name: string,
  kind: string,
  holds: (element: JsonElement) => boolean,
  member: string,
): FunctionDefinition {
  return defineMethod({
    name,
    summary: `Whether it is ${kind}.`,
    parameters: [ELEMENT],
    returns: 'boolean',
    call: holds,
    examples: [{ expression: `json:Parse(s).get('${member}').${name}()`, input, result: 'true' }],
  });
}

function containerGetter(
  name: string,
  kind: 'object' | 'array',
  [member, result]: [member: string, result: string],
): FunctionDefinition {
  const checked = (element: JsonElement | null): Value => {
    if (element === null || element.kind === `json-${kind}`) return element;
    throw new ValueError(`The JSON ${describeValue(element)} is not an ${kind}.`);
  };
  return defineMethod({
    name,
    summary: `Itself, or its member of that name, which must be an ${kind}. An absent one is null.`,
    overloads: [
      overload([ELEMENT], 'json', checked),
      overload([OBJECT, NAME], 'json', (object, key) => checked(memberOf(object, key))),
    ],
    examples: [
      { expression: `json:Parse(s).${name}('${member}')`, input, result },
      { expression: `json:Parse(s).get('sku').${name}()`, input, fails: true },
    ],
  });
}

export const title = 'JSON';

export const methods = [
  defineMethod({
    name: 'get',
    summary: 'A member (null if absent) or an item, which is still JSON and not a plain value.',
    overloads: [
      overload([OBJECT, NAME], 'json', memberOf),
      overload([ARRAY, param.int('index')], 'json', itemOf),
    ],
    examples: [
      { expression: "json:Parse(s).get('tags').get(0).toString()", input, result: '"new"' },
      { expression: "json:Parse(s).get('note') == null", input, result: 'false' },
      { expression: "json:Parse(s).get('tags').get(1)", input, fails: true },
    ],
  }),
  defineMethod({
    name: 'has',
    summary: 'Whether the object has a member of exactly that name.',
    parameters: [OBJECT, NAME],
    returns: 'boolean',
    call: (object, name) => object.members.has(name),
    examples: [{ expression: "json:Parse(s).has('note')", input, result: 'true' }],
  }),
  kindTest('isJsonObject', 'an object', (element) => element instanceof JsonObject, 'size'),
  kindTest('isJsonArray', 'an array', (element) => element instanceof JsonArray, 'tags'),
  kindTest(
    'isJsonPrimitive',
    'a string, number or boolean',
    (element) => element instanceof JsonScalar && element.value !== null,
    'sku',
  ),
  kindTest('isJsonNull', 'JSON null', (element) => toJson(element) === null, 'note'),
  containerGetter('getAsJsonObject', 'object', ['size', '{"w":2}']),
  containerGetter('getAsJsonArray', 'array', ['tags', '["new"]']),
  ...scalarGetters,
];
