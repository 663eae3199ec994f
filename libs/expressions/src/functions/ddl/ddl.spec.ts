import { List, RecordValue, ValueError } from '@drover/values';

import { parseJsonSchema } from './parse-json-schema';
import { parseSqlSchema } from './parse-sql-schema';
import { dropFromSchema, selectValue } from './paths';
import { type Schema, SchemaValue } from './schema';

const textOf = (schema: Schema): string => new SchemaValue(schema).toString();

test('the text of a schema reads back as the same schema', () => {
  const text = textOf(parseSqlSchema('a map<string not null, array<int>>, b record<c: bytes>'));
  expect(textOf(parseJsonSchema(text))).toBe(text);
});

test('drop reaches through nullable arrays and records', () => {
  const dropped = dropFromSchema(parseSqlSchema('a array<record<b: int, c: long>>'), 'a[0].b');
  expect(textOf(dropped)).toBe(textOf(parseSqlSchema('a array<record<c: long>>')));
});

test.each(['', 'a', 'a text', 'a int b int', 'a array<int', 'a int not'])(
  '%j is no schema',
  (sql) => {
    expect(() => parseSqlSchema(sql)).toThrow(ValueError);
  },
);

test('select follows a path through lists of records', () => {
  const record = new RecordValue([['a', new List([new RecordValue([['b', 7]])])]]);
  expect(selectValue(record, 'a[0].b')).toBe(7);
  expect(() => selectValue(record, 'a[1].b')).toThrow('no item [1]');
});
