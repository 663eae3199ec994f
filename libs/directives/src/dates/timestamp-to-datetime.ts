import { arg, defineDirective, withValue } from '@drover/engine';
import { LocalDateTime, Timestamp, type Value } from '@drover/values';

import { SKIP_OR_REJECT } from './support/date-steps';

const TIMESTAMP_OR_DATETIME = {
  description: 'a timestamp',
  accepts: (value: Value) => value instanceof Timestamp || value instanceof LocalDateTime,
};

export const timestampToDatetime = defineDirective({
  name: 'timestamp-to-datetime',
  summary: 'Drops the zone of a timestamp and keeps its wall clock.',
  details: ['A datetime is left alone. A value of another type is rejected with code 2.'],
  args: { column: arg.column('The column to convert.') },
  onlyConverts: true,
  examples: [
    {
      title: 'keeps the wall clock',
      recipe: ["parse-as-date :sent '+09:00'", 'timestamp-to-datetime :sent_1'],
      input: [{ sent: '2031-04-09T08:00Z' }],
      output: [{ sent: '2031-04-09T08:00Z', sent_1: '2031-04-09T17:00' }],
      types: { sent_1: 'Datetime' },
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile: ({ column }) =>
    withValue(column, TIMESTAMP_OR_DATETIME, SKIP_OR_REJECT, (value, row) => {
      if (value instanceof Timestamp) row.set(column, value.wallClock());
    }),
});
