import { ArrayValue, List, MapValue, SetValue, type Value, ValueError } from '@drover/values';

import { defineMethod, gives, instanceType, javaEquals, overload, param } from '../../contract';
import { entryOf, indexOfValue } from '../../java/equality';
import { addItem, checkIndex, isEmpty, putEntry } from '../../operators/collections';

const sequence = param.sequence('items');
const list = instanceType('list', List)('items');
const map = instanceType('map', MapValue)('map');
const item = param.any('item').orNull();
const key = param.any('key').orNull();
const value = param.any('value').orNull();

function subList({ items }: List, from: number, to: number): List {
  if (from >= 0 && from <= to && to <= items.length) return new List(items.slice(from, to));
  throw new ValueError(`The range ${from} to ${to} does not fit a length of ${items.length}.`);
}

function valueOr(owner: MapValue, wanted: Value, fallback: Value = null): Value {
  const entry = entryOf(owner, wanted);
  return entry ? entry[1] : fallback;
}

export const title = 'Arrays, lists, sets and maps';

export const methods = [
  defineMethod({
    name: 'get',
    summary: "The item at an index, from 0; or a map's value for a key, which is null if absent.",
    overloads: [
      overload(
        [sequence, param.int('index')],
        'any',
        ({ items }, index) => items[checkIndex(index, items.length)],
      ),
      overload([map, key], 'any', valueOr),
    ],
    examples: [...gives("['a', 'b'].get(1)", 'b'), ...gives("{'a': 1}.get('z')", null)],
  }),
  defineMethod({
    name: 'contains',
    summary: 'Whether an item of the same type and value is there.',
    parameters: [instanceType('array|list|set', ArrayValue, List, SetValue)('items'), item],
    returns: 'boolean',
    call: ({ items }, wanted) => indexOfValue(items, wanted) >= 0,
    examples: gives("[1, 2].contains('2')", 'false'),
  }),
  defineMethod({
    name: 'isEmpty',
    summary: 'Whether there are no items or entries.',
    parameters: [instanceType('collection', ArrayValue, List, SetValue, MapValue)('items')],
    returns: 'boolean',
    call: isEmpty,
    examples: gives('{:}.isEmpty()', 'true'),
  }),
  defineMethod({
    name: 'indexOf',
    summary: 'The first index of an item, or -1.',
    parameters: [sequence, item],
    returns: 'int',
    call: ({ items }, wanted) => indexOfValue(items, wanted),
    examples: gives("['a', 'b'].indexOf('b')", '1'),
  }),
  defineMethod({
    name: 'lastIndexOf',
    summary: 'The last index of an item, or -1.',
    parameters: [list, item],
    returns: 'int',
    call: ({ items }, wanted) => items.findLastIndex((each) => javaEquals(each, wanted)),
    examples: gives('(1..3).lastIndexOf(3)', '2'),
  }),
  defineMethod({
    name: 'subList',
    summary: 'The items from one index up to, but without, another.',
    parameters: [list, param.int('from'), param.int('to')],
    returns: 'list',
    call: subList,
    examples: gives('(1..5).subList(1, 3)', '[2,3]'),
  }),
  defineMethod({
    name: 'add',
    summary: 'Adds an item to the set, and says whether it was new.',
    mutates: true,
    parameters: [instanceType('set', SetValue)('items'), item],
    returns: 'boolean',
    call: addItem,
    examples: gives("{'a', 'b'}.add('a')", 'false'),
  }),
  defineMethod({
    name: 'getOrDefault',
    summary: 'The value for a key, or the fallback if the key is absent.',
    parameters: [map, key, param.any('fallback').orNull()],
    returns: 'any',
    call: valueOr,
    examples: gives("{'N': 'north'}.getOrDefault('S', 'other')", 'other'),
  }),
  defineMethod({
    name: 'containsKey',
    summary: 'Whether the map has a key of the same type and value.',
    parameters: [map, key],
    returns: 'boolean',
    call: (owner, wanted) => entryOf(owner, wanted) !== undefined,
    examples: gives("{'a': 1}.containsKey('a')", 'true'),
  }),
  defineMethod({
    name: 'containsValue',
    summary: 'Whether any key has this value.',
    parameters: [map, value],
    returns: 'boolean',
    call: ({ entries }, wanted) => entries.some(([, each]) => javaEquals(each, wanted)),
    examples: gives("{'a': 1}.containsValue(1)", 'true'),
  }),
  defineMethod({
    name: 'put',
    summary: 'Sets the value for a key, and gives the value that it had.',
    mutates: true,
    parameters: [map, key, value],
    returns: 'any',
    call: putEntry,
    examples: gives("var m = {'a': 1}; m.put('b', 2); m", '{a=1, b=2}'),
  }),
  defineMethod({
    name: 'keySet',
    summary: 'The keys.',
    parameters: [map],
    returns: 'set',
    call: ({ entries }) => new SetValue(entries.map(([each]) => each)),
    examples: gives("{'a': 1, 'b': 2}.keySet()", '["a","b"]'),
  }),
  defineMethod({
    name: 'values',
    summary: 'The values.',
    parameters: [map],
    returns: 'list',
    call: ({ entries }) => new List(entries.map(([, each]) => each)),
    examples: gives("{'a': 1, 'b': 2}.values()", '[1,2]'),
  }),
];
