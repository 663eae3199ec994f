import type { Family } from '../family';

export const dates: Family = {
  folder: 'dates',
  title: 'Dates and money',
  directives: [
    'current-datetime',
    'datetime-to-timestamp',
    'diff-date',
    'format-as-currency',
    'format-date',
    'format-datetime',
    'parse-as-currency',
    'parse-as-date',
    'parse-as-datetime',
    'parse-as-simple-date',
    'parse-timestamp',
    'timestamp-to-datetime',
  ],
};
