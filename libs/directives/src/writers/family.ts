import type { Family } from '../family';

export const writers: Family = {
  folder: 'writers',
  title: 'Writers',
  directives: ['write-as-csv', 'write-as-json-map', 'write-as-json-object'],
};
