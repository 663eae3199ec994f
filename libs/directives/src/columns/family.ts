import type { Family } from '../family';

export const columns: Family = {
  folder: 'columns',
  title: 'Columns',
  directives: [
    'change-column-case',
    'cleanse-column-names',
    'columns-replace',
    'copy',
    'create-record',
    'drop',
    'flatten-record',
    'generate-uuid',
    'keep',
    'merge',
    'rename',
    'set-column',
    'set-headers',
    'set-type',
    'swap',
  ],
};
