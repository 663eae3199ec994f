import {
  arg,
  defineDirective,
  type Otherwise,
  Rejection,
  type Step,
  withValue,
} from '@drover/engine';
import { cellOfJson } from '@drover/formats/json/json-cell';
import { fitsInt } from '@drover/values';
import { parseJsonPath } from '@drover/values/json-path';

import { JSON_SOURCE, readJsonSource } from './support/json-source';

const input = [{ body: '{"id": 7, "lines": [{"sku": "a", "qty": 2}, {"sku": "b", "qty": 5}]}' }];

export const jsonPath = defineDirective({
  name: 'json-path',
  summary: 'Sets a column to what a JsonPath finds in JSON.',
  details: [
    "Paths follow Jayway JsonPath: `$.a.b` (the `$.` is optional), `['a b']`, `[1]`, `[-1]`, `[0,2]`, `[0:2]`, `[*]`, `..name`, and filters such as `[?(@.k)]` and `[?(@.k > 1 && @.s == 'x')]`. Filters also take `=~ /regex/`, `in`, `nin`, `contains`, `subsetof`, `anyof`, `noneof`, `size` and `empty`. A path may end in `length()`, `min()`, `max()`, `sum()`, `avg()` or `stddev()`.",
    'A path that can match several things always gives an array. Any other gives null when it finds nothing, as does a missing, null or blank source. Malformed JSON is rejected with code 1.',
    'Values are typed as by `parse-as-json`, but a whole number that is an object’s member is an `Int` when it fits.',
  ],
  args: {
    source: arg.column('Text, or JSON that an earlier step parsed.'),
    target: arg.target('The column to set.'),
    path: arg.text('The JsonPath.'),
  },
  legacy: ['column', 'column', 'text'],
  examples: [
    {
      title: 'reads single values',
      recipe: [
        "json-path :body :last '$.lines[-1].qty'",
        "json-path :body :count 'lines.length()'",
        "json-path :body :note '$.note'",
        'drop :body',
      ],
      input,
      output: [{ last: '5', count: '2', note: null }],
      types: { last: 'Int', count: 'Int' },
    },
    {
      title: 'gives an array for a filter',
      recipe: "json-path :body :body '$.lines[?(@.qty > 2)].sku'",
      input,
      output: [{ body: '["b"]' }],
    },
    {
      title: 'sets null without a source, and rejects malformed JSON',
      recipe: "json-path :body :id '$.id'",
      input: [{ body: null }, {}, { body: '{"id": 7' }],
      output: [{ body: null, id: null }, { id: null }],
      rejected: [1],
    },
    {
      title: 'refuses a broken path',
      recipe: "json-path :body :id '$.a['",
      error: 'invalid-json-path',
    },
  ],
  reads: ({ source }) => ({ unit: 'json', column: source.name }),
  lineage: ({ source, target }, columns) => columns.set(target, [source]),
  compile({ source, target, path }, context) {
    const parsed = context.fromArgument('path', () => parseJsonPath(path));
    const setNull: Step = (row) => row.set(target, null);
    const otherwise: Otherwise = { missing: setNull, null: setNull, other: 'fail' };

    return withValue(source, JSON_SOURCE, otherwise, (cell, row) => {
      const json = readJsonSource(cell, source);
      if (json instanceof Rejection) return json;

      const value = cellOfJson(parsed.read(json ?? null) ?? null, context.warn);
      const isInt = parsed.narrowsNumbers && typeof value === 'bigint' && fitsInt(value);
      row.set(target, isInt ? Number(value) : value);
      return undefined;
    });
  },
});
