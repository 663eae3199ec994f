import {
  arg,
  ByteSpan,
  type Column,
  defineDirective,
  type Otherwise,
  Rejection,
  type Row,
  type StepContext,
  withValue,
} from '@drover/engine';
import { cellOfJson } from '@drover/formats/json/json-cell';
import { MemberStager } from '@drover/formats/json/stage-members';
import { JsonArray, JsonObject } from '@drover/values';

import { dropping } from '../columns/support/reshapes';
import { JSON_SOURCE, readJsonSource } from './support/json-source';
import { depthArgument, unpackObject } from './support/unpack-object';

const OTHERWISE: Otherwise = { missing: 'skip', null: 'skip', other: 'fail' };

export const parseAsJson = defineDirective({
  name: 'parse-as-json',
  summary: 'Unpacks a JSON object into columns, or a JSON array into rows.',
  details: [
    'The column is removed. An object appends `<column>_<key>` for each member, and nested objects extend the name. Arrays inside it stay arrays. A `depth` of 0 only parses the object.',
    'An array gives one row for each item, appended under the name of the column and not unpacked. An empty array leaves one row without the column. Any other JSON value is appended as it is.',
    'A number of digits only is a `Long`, or a `Decimal` beyond 64 bits. Any other is a `Double`.',
    'Single quotes, and keys and words without quotes, are read as strings. Malformed JSON is rejected with code 1. Null and blank text are left alone.',
  ],
  args: {
    column: arg.column('Text, or JSON that an earlier step parsed.'),
    depth: depthArgument,
  },
  legacy: ['column'],
  examples: [
    {
      title: 'unpacks nested objects',
      recipe: 'parse-as-json :body',
      input: [{ body: '{"id": 7, "user": {"name": "Ana", "tags": ["a"]}, "note": null}' }],
      output: [{ body_id: '7', body_user_name: 'Ana', body_user_tags: '["a"]', body_note: null }],
      types: { body_id: 'Long', body_user_tags: 'Array' },
    },
    {
      title: 'stops at a depth',
      recipe: 'parse-as-json :body 1',
      input: [{ body: '{"id": 7, "user": {"name": "Ana"}}' }],
      output: [{ body_id: '7', body_user: '{"name":"Ana"}' }],
    },
    {
      title: 'makes a row of each item, and unpacks those in a second step',
      recipe: ['parse-as-json :body', 'parse-as-json :body'],
      input: [{ body: '[{"price": 4.50}, {"price": 12.0}]' }],
      output: [{ body_price: '4.5' }, { body_price: '12.0' }],
    },
    {
      title: 'rejects malformed JSON',
      recipe: 'parse-as-json :body',
      input: [{ body: '{"id": 7' }],
      output: [],
      rejected: [1],
    },
  ],
  reads: ({ column }) => ({ unit: 'json', column: column.name }),
  lineage({ column }, columns) {
    // An array's items come back under the column's own name, so that is the prefix.
    columns.generate(column.name, [column]);
    columns.drop([column]);
  },
  compile({ column, depth }, { warn }) {
    const removal = dropping([column]);

    const parseValue = withValue(column, JSON_SOURCE, OTHERWISE, (source, row) => {
      const json = readJsonSource(source, column);
      if (json === undefined || json instanceof Rejection) return json;

      row.reshape(removal);
      if (json instanceof JsonObject) unpackObject(row, column.name, json, depth, warn);
      else if (!(json instanceof JsonArray)) row.append(column, cellOfJson(json, warn));
      else if (json.items.length > 0) return rowsOfItems(row, column, json, warn);
      return undefined;
    });
    if (depth < 1) return parseValue;

    const stager = new MemberStager(column.name, depth);
    const span = new ByteSpan();
    return (row) => {
      const members = row.findRawText(column, span) && stager.stage(row, span);
      if (!members) return parseValue(row);
      row.reshape(removal);
      row.reshape(members);
      return undefined;
    };
  },
});

function* rowsOfItems(
  row: Row,
  column: Column,
  array: JsonArray,
  warn: StepContext['warn'],
): Generator<Row> {
  for (const item of array.items) {
    const copy = row.copy();
    copy.append(column, cellOfJson(item, warn));
    yield copy;
  }
}
