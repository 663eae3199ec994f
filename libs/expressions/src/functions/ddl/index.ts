import { fromJson, RecordValue, toJson } from '@drover/values';

import { defineFunction, instanceType, overload, param } from '../../contract';
import { parseJsonSchema } from './parse-json-schema';
import { parseSqlSchema } from './parse-sql-schema';
import { dropFromSchema, selectSchema, selectValue } from './paths';
import { SchemaValue } from './schema';

const schema = instanceType('schema', SchemaValue)('schema');
const record = instanceType('record', RecordValue)('record');
const path = param.string('path');
const paths = param.string('paths').rest();

const withRecord = { input: { id: 7, name: 'Ana' }, setup: 'create-record :r :id,:name' };

export const title = 'Schemas and records';

export const functions = [
  defineFunction({
    name: 'parse',
    summary: 'Reads a schema from Avro-style JSON. A schema or a record comes back as it is.',
    overloads: [
      overload([param.string('json')], 'schema', (json) => new SchemaValue(parseJsonSchema(json))),
      overload([schema], 'schema', (same) => same),
      overload([record], 'record', (same) => same),
    ],
    examples: [
      {
        expression: 'ddl:parse(s).toString()',
        input: {
          s: '{"name": "r", "type": "record", "fields": [{"type": ["r", "null"], "name": "next"}]}',
        },
        result: '{"type":"record","name":"r","fields":[{"name":"next","type":["r","null"]}]}',
      },
      { expression: 'ddl:parse(s)', input: { s: '{"type": "text"}' }, fails: true },
    ],
  }),
  defineFunction({
    name: 'parsesql',
    summary:
      'Reads a list of fields as a record named `rec`. A field is nullable unless `not null`.',
    parameters: [param.string('sql')],
    returns: 'schema',
    call: (sql) => new SchemaValue(parseSqlSchema(sql)),
    examples: [
      {
        expression: "ddl:parsesql('id long not null, label string').toString()",
        result:
          '{"type":"record","name":"rec","fields":[{"name":"id","type":"long"},{"name":"label","type":["string","null"]}]}',
      },
    ],
  }),
  defineFunction({
    name: 'select',
    summary: 'The schema, or the value, at a path such as `a.b[0].c`. An unknown field fails.',
    overloads: [
      overload(
        [schema, path],
        'schema',
        (root, at) => new SchemaValue(selectSchema(root.schema, at)),
      ),
      overload([record, path], 'any', selectValue),
    ],
    examples: [
      {
        expression:
          "ddl:select(ddl:parsesql('a array<record<b: int not null>>'), 'a[0].b').toString()",
        result: '"int"',
      },
      { expression: "ddl:select(r, 'name')", ...withRecord, result: 'Ana' },
      { expression: "ddl:select(r, 'age')", ...withRecord, fails: true },
    ],
  }),
  defineFunction({
    name: 'drop',
    summary: 'The schema without the fields at those paths. A record comes back unchanged.',
    overloads: [
      overload(
        [schema, paths],
        'schema',
        (root, dropped) => new SchemaValue(dropped.reduce(dropFromSchema, root.schema)),
      ),
      overload([record, paths], 'record', (same) => same),
    ],
    examples: [
      {
        expression: "ddl:drop(ddl:parsesql('a int not null, b int, c int'), 'b', 'c').toString()",
        result: '{"type":"record","name":"rec","fields":[{"name":"a","type":"int"}]}',
      },
    ],
  }),
  defineFunction({
    name: 'hasField',
    summary: 'Whether the record has a field of exactly that name.',
    parameters: [record, param.string('name')],
    returns: 'boolean',
    call: ({ fields }, wanted) => fields.some(([name]) => name === wanted),
    examples: [{ expression: "ddl:hasField(r, 'id')", ...withRecord, result: 'true' }],
  }),
  defineFunction({
    name: 'toJson',
    summary: 'The record as a JSON object.',
    parameters: [record],
    returns: 'json',
    call: (value) => fromJson(toJson(value)),
    examples: [{ expression: 'ddl:toJson(r)', ...withRecord, result: '{"id":7,"name":"Ana"}' }],
  }),
];
