import type { Family } from '../family';

export const rows: Family = {
  folder: 'rows',
  title: 'Rows, conditions and variables',
  directives: [
    'fail',
    'filter-by-regex',
    'filter-empty-or-null',
    'filter-row',
    'flatten',
    'increment-variable',
    'send-to-error',
    'send-to-error-and-continue',
    'set-record-delim',
    'set-variable',
    'split-to-rows',
  ],
};
