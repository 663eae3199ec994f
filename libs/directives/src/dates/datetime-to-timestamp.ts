import { arg, defineDirective, withValue } from '@drover/engine';
import { atZone, localSecondOf } from '@drover/values/dates/arithmetic';
import { zoneOf } from '@drover/values/dates/zones/zone-of';

import { A_DATETIME, SKIP_OR_REJECT, zoneArgument } from './support/date-steps';

export const datetimeToTimestamp = defineDirective({
  name: 'datetime-to-timestamp',
  summary: 'Turns a datetime into a timestamp, by reading it as the wall clock of a zone.',
  details: [
    'A time that the clocks skipped moves forward by the gap, with a warning. A time that happened twice takes the earlier offset. A value of another type is rejected with code 2.',
  ],
  args: { column: arg.column('The column to convert.'), zone: zoneArgument },
  onlyConverts: true,
  examples: [
    {
      title: 'gives a datetime a zone',
      recipe: [
        "parse-as-datetime :at 'yyyy-MM-dd HH:mm'",
        "datetime-to-timestamp :at 'America/New_York'",
      ],
      input: [{ at: '2024-07-15 08:00' }],
      output: [{ at: '2024-07-15T08:00-04:00[America/New_York]' }],
      types: { at: 'Timestamp_micros' },
    },
    {
      title: 'moves a skipped time forward, and warns',
      recipe: [
        "parse-as-datetime :at 'yyyy-MM-dd HH:mm'",
        "datetime-to-timestamp :at 'Europe/Oslo'",
      ],
      input: [{ at: '2023-03-26 02:30' }],
      output: [{ at: '2023-03-26T03:30+02:00[Europe/Oslo]' }],
      warnings: ['skipped-time'],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column, zone: zoneId }, { fromArgument, warn }) {
    const zone = fromArgument('zone', () => zoneOf(zoneId));
    return withValue(column, A_DATETIME, SKIP_OR_REJECT, (dateTime, row) => {
      const timestamp = atZone(dateTime, zone);
      if (timestamp.epochSecond + timestamp.offsetSeconds !== localSecondOf(dateTime)) {
        warn(
          'skipped-time',
          () => `The clocks skipped ${dateTime.toString()}, which became ${timestamp.toString()}.`,
        );
      }
      row.set(column, timestamp);
    });
  },
});
