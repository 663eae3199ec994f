import { arg, defineDirective } from '@drover/engine';
import { timestampOfMillis } from '@drover/values/dates/arithmetic';
import { zoneOf } from '@drover/values/dates/zones/zone-of';

import { zoneArgument } from './support/date-steps';

export const currentDatetime = defineDirective({
  name: 'current-datetime',
  summary: 'Sets a column to the present wall clock of a zone.',
  details: ['The clock is read for each row, to the millisecond.'],
  args: { column: arg.target('The column to set.'), zone: zoneArgument },
  examples: [
    {
      title: 'stamps each row',
      recipe: "current-datetime :loaded 'Europe/Oslo'",
      input: [{ id: 'A1' }],
      output: [{ id: 'A1', loaded: /^\d{4}-\d\d-\d\dT\d\d:\d\d/ }],
      types: { loaded: 'Datetime' },
    },
  ],
  lineage: ({ column }, columns) => columns.set(column, []),
  compile({ column, zone: zoneId }, { fromArgument }) {
    const zone = fromArgument('zone', () => zoneOf(zoneId));
    return (row) => row.set(column, timestampOfMillis(Date.now(), zone).wallClock());
  },
});
