import { arg, defineDirective, withValue } from '@drover/engine';
import { decodeMessage } from '@drover/formats/protobuf/decode-message';
import { loadMessageType } from '@drover/formats/protobuf/message-type';
import type { RecordValue } from '@drover/values';

import { BYTES } from '../support/accepted-bytes';
import { decodedRows } from '../parsers/support/decoded-rows';
import { rejectionFor } from '../support/rejection';
import { outsideStep } from './support/outside-step';
import {
  readSchema,
  registryOf,
  SCHEMA_ID,
  SCHEMA_VERSION,
  UNLESS_DECODABLE,
} from './support/registered-schema';

const host = registryOf(
  'protobuf-desc',
  'syntax = "proto3"; message Sale { int32 qty = 1; string sku = 2; }',
);

export const parseAsProtobuf = defineDirective({
  name: 'parse-as-protobuf',
  summary: 'Replaces the row with a Protocol Buffers message, by a schema from the registry.',
  details: [
    'The schema is `.proto` text or a compiled descriptor set. Each field that the message holds becomes a column, so a proto3 field at its default value has none. Nested messages become `<field>_<sub>`, enums their names, repeated fields JSON arrays, and maps JSON objects.',
    'Anything but bytes is rejected with code 1, and bytes that do not decode with code 2. A schema that is unavailable, or lacks the message, fails the run.',
  ],
  args: {
    column: arg.column('The bytes of one message.'),
    schema: SCHEMA_ID,
    record: arg.text('The name of the message in the schema.'),
    version: SCHEMA_VERSION,
  },
  legacy: ['column', 'token', 'word'],
  examples: [
    {
      title: 'decodes a message of `int32 qty = 1; string sku = 2`',
      recipe: "parse-as-protobuf :body sales 'Sale'",
      host,
      input: [{ body: Buffer.from('080212024131', 'hex') }],
      output: [{ qty: '2', sku: 'A1' }],
    },
    {
      title: 'rejects a message that is cut short, and text',
      recipe: "parse-as-protobuf :body sales 'Sale'",
      host,
      input: [{ body: Buffer.from('0802120241', 'hex') }, { body: 'A1' }],
      output: [],
      rejected: [2, 1],
    },
  ],
  lineage({ column }, columns) {
    columns.generate('', [column]);
    columns.dropOthers();
  },
  compile: ({ column, schema, record, version }, context) =>
    outsideStep(async () => {
      const specification = await readSchema(context.host, schema, version, [
        'protobuf-desc',
        'protobuf-binary',
      ]);
      const type = loadMessageType(specification, record);

      return withValue(column, BYTES, UNLESS_DECODABLE, (bytes, row) => {
        const unknown: string[] = [];
        let message: RecordValue;
        try {
          message = decodeMessage(bytes, type, (number, name) =>
            unknown.push(`${number} of ${name}`),
          );
        } catch (error) {
          return rejectionFor(error, 2, column, bytes);
        }
        if (unknown.length > 0) {
          const describe = (): string =>
            `The schema lacks field ${unknown[0]}, so it was left out.`;
          context.warn('unknown-field', describe, 'Register the newer version of the schema.');
        }
        return decodedRows(row, column.name, [message]);
      });
    }),
});
