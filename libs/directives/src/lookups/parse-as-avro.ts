import { isUtf8 } from 'node:buffer';

import { arg, defineDirective, withValue } from '@drover/engine';
import { decodeBinary, malformedAvro } from '@drover/formats/avro/binary-decoder';
import { decodeJson } from '@drover/formats/avro/json-decoder';
import { type AvroType, parseAvroSchema } from '@drover/formats/avro/schema';
import type { Value } from '@drover/values';

import { decodedRows } from '../parsers/support/decoded-rows';
import { rejectionFor } from '../support/rejection';
import { TEXT_OR_BYTES } from '../support/accepted-bytes';
import { outsideStep } from './support/outside-step';
import {
  readSchema,
  registryOf,
  SCHEMA_ID,
  SCHEMA_VERSION,
  UNLESS_DECODABLE,
} from './support/registered-schema';

const host = registryOf(
  'avro',
  '{"type": "record", "name": "Sale", "fields": [{"name": "qty", "type": "int"}, {"name": "note", "type": ["null", "string"]}]}',
);

export const parseAsAvro = defineDirective({
  name: 'parse-as-avro',
  summary: 'Replaces the row with the Avro records in a column, by a schema from the registry.',
  details: [
    'The value holds one or more records, without a container. They become rows as in `parse-as-avro-file`.',
    'Null or another type is rejected with code 1, and a value that does not decode with code 2. A schema that is unavailable fails the run.',
  ],
  args: {
    column: arg.column('Bytes or text.'),
    schema: SCHEMA_ID,
    encoding: arg.choice('Which of Avro’s encodings it is in.', 'identifier', [
      'json',
      'binary',
    ] as const),
    version: SCHEMA_VERSION,
  },
  legacy: ['column'],
  examples: [
    {
      title: 'decodes records of an int `qty` and an optional string `note`',
      recipe: 'parse-as-avro :body sales json',
      host,
      input: [{ body: '{"qty": 2, "note": {"string": "gift"}} {"qty": 5, "note": null}' }],
      output: [
        { qty: '2', note: 'gift' },
        { qty: '5', note: null },
      ],
      types: { qty: 'Int' },
    },
    {
      title: 'rejects a record that is cut short, and null',
      recipe: 'parse-as-avro :body sales binary 1',
      host,
      input: [{ body: Buffer.of(4, 0) }, { body: Buffer.of(4, 0, 4) }, { body: null }],
      output: [{ qty: '2', note: null }],
      rejected: [2, 1],
    },
  ],
  lineage({ column }, columns) {
    columns.generate('', [column]);
    columns.dropOthers();
  },
  compile: ({ column, schema, encoding, version }, context) =>
    outsideStep(async () => {
      const text = (await readSchema(context.host, schema, version, ['avro'])).toString();
      const type = parseAvroSchema(text);
      return withValue(column, TEXT_OR_BYTES, UNLESS_DECODABLE, (value, row) => {
        try {
          return decodedRows(row, column.name, decode(value, type, encoding));
        } catch (error) {
          return rejectionFor(error, 2, column, value);
        }
      });
    }),
});

function decode(value: string | Buffer, type: AvroType, encoding: 'json' | 'binary'): Value[] {
  const bytes = typeof value === 'string' ? Buffer.from(value) : value;
  if (encoding === 'binary') return decodeBinary(bytes, type);
  if (!isUtf8(bytes)) throw malformedAvro('the JSON is not UTF-8');
  return decodeJson(bytes.toString(), type);
}
