import { Double, textOf, type Value } from '@drover/values';

import { converterFor } from './convert';
import { parseSchema } from './parse-schema';
import { typeNamed } from './schema';
import { schemaJson } from './schema-json';

const recordOf = (...types: unknown[]) => ({
  type: 'record',
  name: 'outer',
  fields: types.map((type, index) => ({ name: `f${index}`, type })),
});

test('a schema is written as it was read', () => {
  const schema = recordOf(
    ['string', 'null'],
    ['int', 'string', 'null'],
    { type: 'long', logicalType: 'timestamp-millis' },
    { type: 'bytes', logicalType: 'decimal', precision: 9, scale: 2 },
    { type: 'map', keys: 'string', values: { type: 'array', items: 'null' } },
  );
  expect(schemaJson(parseSchema(JSON.stringify(schema)))).toEqual(schema);
});

test.each([
  ['"string"', 'must be a record'],
  [recordOf('text'), "'text' is not a type"],
  [recordOf(['outer', 'null']), 'holds itself'],
  [recordOf({ type: 'bytes', logicalType: 'decimal', precision: 1, scale: 2 }), 'no greater scale'],
  [{ ...recordOf(), fields: [...recordOf('int').fields, ...recordOf('int').fields] }, 'two fields'],
])('%j is refused', (schema, message) => {
  expect(() => parseSchema(typeof schema === 'string' ? schema : JSON.stringify(schema))).toThrow(
    message,
  );
});

const convert = (type: string, value: Value) =>
  converterFor(typeNamed(type), () => undefined)(value);

test.each<[string, Value, string | null]>([
  ['int', ' 7 ', '7'],
  ['int', ' ', null],
  ['long', new Double(7), '7'],
  ['string', '', ''],
  ['string', 7, '7'],
  ['decimal(5,2)', '1.5', '1.50'],
  ['date', '2024-02-29', '2024-02-29'],
  ['datetime', '2024-02-29 08:30:01', '2024-02-29T08:30:01'],
  ['timestamp-micros', '2024-01-01T01:00-02:30', '2024-01-01T03:30Z[UTC]'],
  ['timestamp-micros', '2024-01-01T01:00:00', '2024-01-01T01:00Z[UTC]'],
])('%s takes %p', (type, value, text) => {
  const converted = convert(type, value);
  expect(converted === null ? null : textOf(converted)).toBe(text);
});

test.each<[string, Value]>([
  ['int', '7.5'],
  ['int', new Double(7.5)],
  ['int', 2n ** 31n],
  ['decimal(5,2)', '1.505'],
  ['decimal(5,2)', '1000'],
  ['date', '2023-02-29'],
  ['time-micros', '24:00'],
  ['date', 7],
])('%s refuses %p', (type, value) => {
  expect(() => convert(type, value)).toThrow();
});
