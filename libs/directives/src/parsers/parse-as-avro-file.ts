import { arg, defineDirective, type Otherwise, withValue } from '@drover/engine';
import { readContainer } from '@drover/formats/avro/container';

import { BYTES } from '../support/accepted-bytes';
import { decodedRows } from './support/decoded-rows';

const OTHERWISE: Otherwise = { missing: 'skip', null: 'fail', other: 'fail' };

const SAMPLE_FILE = Buffer.from(
  'T2JqAQQUYXZyby5jb2RlYwhudWxsFmF2cm8uc2NoZW1hlgF7InR5cGUiOiAicmVjb3JkIiwgIm5hbWUiOiAiUiIsICJmaWVsZHMiOiBbeyJuYW1lIjogImlkIiwgInR5cGUiOiAibG9uZyJ9XX0AXDE9P+neO09OurLOISsq4wQEDhBcMT0/6d47T066ss4hKyrj',
  'base64',
);

export const parseAsAvroFile = defineDirective({
  name: 'parse-as-avro-file',
  summary: 'Replaces the row with the records of an Avro container file.',
  details: [
    'Fields keep their types, and a union gives its value. Nested records become `<field>_<sub>`, and arrays and maps JSON text. A logical type gives the value under it, so a timestamp is a `Long`.',
    'The codecs are null, deflate and snappy. A file that is damaged or cut short fails the run.',
  ],
  args: { column: arg.column('The bytes of the file.') },
  legacy: ['column'],
  examples: [
    {
      title: 'gives a row for each record',
      recipe: 'parse-as-avro-file :body',
      input: [{ body: SAMPLE_FILE }],
      output: [{ id: '7' }, { id: '8' }],
      types: { id: 'Long' },
    },
    {
      title: 'fails on a file that is cut short',
      recipe: 'parse-as-avro-file :body',
      input: [{ body: SAMPLE_FILE.subarray(0, -1) }],
      error: 'malformed-avro',
    },
  ],
  reads: ({ column }) => ({ unit: 'binary-document', column: column.name }),
  lineage({ column }, columns) {
    columns.generate('', [column]);
    columns.dropOthers();
  },
  compile({ column }, { warn }) {
    return withValue(column, BYTES, OTHERWISE, (bytes, row) => {
      const container = readContainer(bytes);
      if (container.count === 0) warn('empty-document', () => 'The Avro file holds no records.');
      return decodedRows(row, column.name, container.values());
    });
  },
});
