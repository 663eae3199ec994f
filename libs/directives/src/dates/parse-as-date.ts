import { arg, defineDirective, type Otherwise, type StepContext, withValue } from '@drover/engine';
import type { PropertyValue } from '@drover/language';
import { describeValue, ValueError } from '@drover/values';
import { zoneOf } from '@drover/values/dates/zones/zone-of';

import { DateFinder, type Doubt } from './support/date-finder';
import { TEXT_OR_TIMESTAMP, zoneArgument } from './support/date-steps';
import { DATE_ORDERS, type DateOrder } from './support/written-day';

const OTHERWISE: Otherwise = { missing: 'skip', null: 'skip', other: { reject: 1 } };

const PATTERN_HINT = 'For a fixed layout, use parse-as-simple-date.';

const WARNINGS: Record<Doubt | 'none', readonly [code: string, sequel: string, hint: string]> = {
  mdy: [
    'ambiguous-date',
    "was read month first, but could be day first: prop:{order='dmy'} reads it so.",
    "If it is month first, say so with prop:{order='mdy'}.",
  ],
  dmy: [
    'mixed-date-order',
    "was read day first, while dates that fit either way are read month first: prop:{order='dmy'} reads all day first.",
    'Set the order that the column has.',
  ],
  ymd: [
    'mixed-date-order',
    "was read year first, while dates that fit either way are read month first: prop:{order='ymd'} reads all year first.",
    'Set the order that the column has.',
  ],
  incomplete: [
    'incomplete-date',
    'lacks a year or a day, which was taken from the clock.',
    PATTERN_HINT,
  ],
  impossible: [
    'no-date-found',
    'has a date or a time that does not exist.',
    "If the numbers are in another order, set it, as in prop:{order='dmy'}.",
  ],
  none: ['no-date-found', 'has no date that could be read.', PATTERN_HINT],
};

export const parseAsDate = defineDirective({
  name: 'parse-as-date',
  summary: 'Finds dates in text, as people write them, and appends them as timestamps.',
  details: [
    'The timestamps are named `<column>_1`, `<column>_2` and so on. They are shown in the zone, which is also assumed where the text has no offset. A date without a time is midnight.',
    'It reads numbers split by `-`, `/` or `.`, month names, ordinals, times, offsets, and English such as `next Friday`. Two-digit years fall from 79 years ago to 20 years ahead.',
    'Without `order`, `03/04/2024` is read month first and `25/04/2024` day first, each with a warning. With `order`, a date that does not fit it is not read. A year of four digits at the start always means year, month, day.',
    'Text without a date adds nothing, and gives a warning unless it is blank. A timestamp is skipped, and a value of another type is rejected with code 1.',
  ],
  args: {
    column: arg.column('The column to search.'),
    zone: zoneArgument,
    options: arg.properties("`order`: `'dmy'`, `'mdy'` or `'ymd'`, for dates written as numbers."),
  },
  legacy: ['column', 'text'],
  examples: [
    {
      title: 'reads a date in a zone',
      recipe: "parse-as-date :due 'America/Chicago'",
      input: [{ due: 'April 9th, 2031 5:05 PM' }],
      output: [
        { due: 'April 9th, 2031 5:05 PM', due_1: '2031-04-09T17:05-05:00[America/Chicago]' },
      ],
      types: { due_1: 'Timestamp_micros' },
    },
    {
      title: 'finds several dates, day first',
      recipe: ["parse-as-date :note prop:{order='dmy'}", 'drop :note'],
      input: [{ note: 'ordered 03.04.2024, shipped 5/4/24' }],
      output: [{ note_1: '2024-04-03T00:00Z[UTC]', note_2: '2024-04-05T00:00Z[UTC]' }],
    },
    {
      title: 'reads an ambiguous date month first, and warns',
      recipe: 'parse-as-date :day',
      input: [{ day: '03/04/2024' }],
      output: [{ day: '03/04/2024', day_1: '2024-03-04T00:00Z[UTC]' }],
      warnings: ['ambiguous-date'],
    },
  ],
  lineage: ({ column }, columns) => columns.generate(`${column.name}_`, [column]),
  compile({ column, zone: zoneId, options }, { fromArgument, startedAt, warn }) {
    const zone = fromArgument('zone', () => zoneOf(zoneId));
    const order = fromArgument('options', () => orderOf(options.get('order')));
    const finder = new DateFinder(zone, order, startedAt);
    const names: string[] = [];

    return withValue(column, TEXT_OR_TIMESTAMP, OTHERWISE, (text, row) => {
      if (typeof text !== 'string' || text.trim() === '') return;
      const { timestamps, doubts } = finder.find(text);
      for (const doubt of doubts) warnOf(warn, doubt, text);
      if (timestamps.length === 0 && doubts.length === 0) warnOf(warn, 'none', text);
      timestamps.forEach((timestamp, index) => {
        row.append((names[index] ??= `${column.name}_${index + 1}`), timestamp);
      });
    });
  },
});

function orderOf(written: PropertyValue | undefined): DateOrder | undefined {
  if (written === undefined) return undefined;
  const order = DATE_ORDERS.find((each) => each === String(written).toLowerCase());
  if (order) return order;
  throw new ValueError(`'${String(written)}' is not an order of dates.`, {
    hint: "Use 'dmy', 'mdy' or 'ymd'.",
  });
}

function warnOf(warn: StepContext['warn'], doubt: Doubt | 'none', text: string): void {
  const [code, sequel, hint] = WARNINGS[doubt];
  warn(code, () => `${describeValue(text)} ${sequel}`, hint);
}
