import { Row } from '@drover/engine';
import {
  Decimal,
  List,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MapValue,
  parseJson,
  Short,
  Timestamp,
  UTC,
  type Value,
} from '@drover/values';
import { Type } from 'avsc';

import { ColumnSummary, SchemaSurvey } from '.';
import { DETECTORS } from './detectors';

function fill<Survey extends { add(row: Row): void }>(
  survey: Survey,
  rows: Record<string, Value>[],
): Survey {
  for (const row of rows) survey.add(Row.of(Object.entries(row)));
  return survey;
}

const summaryOf = (...rows: Record<string, Value>[]) => fill(new ColumnSummary(), rows).summary;
const fieldsOf = (...rows: Record<string, Value>[]) => fill(new SchemaSurvey(), rows).fields;

const LABELS: [string, string[]][] = [
  ['-12', ['Integer']],
  ['20200102', ['Integer']],
  ['two words', ['Text']],
  ['TRUE', ['Text', 'Boolean']],
  ['12/11/2020', ['Date']],
  ['2020-01-02', ['Date']],
  ['Jan 2, 2020', ['Date']],
  ['23:59', ['Time']],
  ['2020-01-02 03:04:05', ['Date Time']],
  ['March', ['Text', 'Month']],
  ['03/2020', ['Month/Year']],
  ['$1,200', ['Currency']],
  ['6.00', ['Currency']],
  ['1.200,50 €', ['Currency']],
  ['ana@example.org', ['Email']],
  ['https://example.org/a?b=1', ['URL']],
  ['www.example.org', ['URL']],
  ['192.0.2.1', ['IPV4']],
  ['2001:db8::1', ['IPV6']],
  ['00:1A:2B:3C:4D:5E', ['Mac Address']],
  ['F', ['Text', 'Gender']],
  ['DE89 3704 0044 0532 0130 00', ['IBAN']],
  ['978-0-306-40615-7', ['ISBN']],
  ['4111 1111 1111 1111', ['Credit Card']],
  ['123 45 6789', ['SSN', 'SSN-spaces']],
  ['123-45-6789', ['SSN', 'SSN-dashes']],
  ['New York', ['Text', 'US State']],
  ['OH', ['Text', 'US State', 'US Postal Codes']],
  ['30928', ['Integer', 'Zip Code', 'ZipCode']],
  ['F-75008', ['France Postal Code']],
  ['K1A 0B1', ['Canadian Postal Code']],
  ['(318) 555-4167', ['US Phone#Formatted']],
  ['1566 Ito Street', ['Street Address']],
  ['4111 1111 1111 1112', []],
  ['DE88370400440532013000', []],
  ['3.14159', []],
  [' ', []],
];

test.each(LABELS)('%s looks like %j', (text, labels) => {
  expect(Object.keys(summaryOf({ a: text }).statistics.a.types ?? {})).toEqual(labels);
});

test('every detector has a case', () => {
  expect(new Set(LABELS.flatMap(([, labels]) => labels)).size).toBe(DETECTORS.length);
});

test('shares are of all rows, and a row without the column is neither null nor not', () => {
  const { statistics } = summaryOf({ a: '1' }, { a: '' }, { a: null }, { b: 1 });
  expect(statistics).toEqual({
    a: { general: { 'non-null': 50, null: 25, empty: 25 }, types: { Integer: 25 } },
    b: { general: { 'non-null': 25 } },
  });
});

test.each([
  ['a_1', undefined],
  ['Select', undefined],
  ['select', 'reserved'],
  ['é', 'characters other'],
  ['x'.repeat(255), undefined],
  ['x'.repeat(256), 'longer'],
  [' '.repeat(256), 'characters other'],
])('the name %j is judged', (name, fault) => {
  const verdict = fault
    ? { valid: false, message: expect.stringContaining(fault) }
    : { valid: true };
  expect(summaryOf({ [name]: 1 }).validation[name]).toEqual(verdict);
});

test.each<[Value, unknown]>([
  [new Short(1), 'int'],
  [1n, 'long'],
  [Buffer.alloc(1), 'bytes'],
  [Decimal.parse('1.50'), { type: 'bytes', logicalType: 'decimal', precision: 38, scale: 2 }],
  [new LocalDate(1), { type: 'int', logicalType: 'date' }],
  [new LocalTime(1), { type: 'long', logicalType: 'time-micros' }],
  [new Timestamp(1, 0, UTC), { type: 'long', logicalType: 'timestamp-micros' }],
  [new LocalDateTime(1, 1), { type: 'string', logicalType: 'datetime' }],
  [new List([null, 'a']), { type: 'array', items: ['string', 'null'] }],
  [new MapValue([]), { type: 'map', keys: 'string', values: 'string' }],
])('the schema of case %#', (value, type) => {
  expect(fieldsOf({ a: value })).toEqual([{ name: 'a', type: [type, 'null'] }]);
});

test('the first value decides, and a column of nulls is left out', () => {
  const fields = fieldsOf(
    { a: null, b: null, c: new List([]) },
    { a: 1, c: new List([true]) },
    { a: 'x' },
  );
  expect(fields).toEqual([
    { name: 'a', type: ['int', 'null'] },
    { name: 'c', type: [{ type: 'array', items: ['boolean', 'null'] }, 'null'] },
  ]);
});

test('JSON objects are records that Avro accepts, also when their names repeat', () => {
  const fields = fieldsOf({ int: parseJson('{"int":{"x":1.5},"y":[{"int":{"z":1}}]}') as Value });
  expect(fields[0].type).toMatchObject({
    type: 'record',
    fields: [{ name: 'int' }, { name: 'y' }],
  });
  expect(Type.forSchema({ type: 'record', name: 'record', fields } as never).name).toBe('record');
});
