import type { Family } from '../family';

export const parsers: Family = {
  folder: 'parsers',
  title: 'Parsers',
  directives: [
    'json-path',
    'parse-as-avro-file',
    'parse-as-csv',
    'parse-as-excel',
    'parse-as-fixed-length',
    'parse-as-hl7',
    'parse-as-json',
    'parse-as-log',
    'parse-xml-to-json',
  ],
};
