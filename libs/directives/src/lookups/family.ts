import type { Family } from '../family';

export const lookups: Family = {
  folder: 'lookups',
  title: 'Lookups and outside schemas',
  directives: [
    'catalog-lookup',
    'data-model-map-column',
    'invoke-http',
    'parse-as-avro',
    'parse-as-protobuf',
    'table-lookup',
    'validate-standard',
  ],
};
