import { arg, defineDirective } from '@drover/engine';
import { NANOS_PER_SECOND, Short, Timestamp, UTC, type Value } from '@drover/values';
import { MAX_EPOCH_SECOND } from '@drover/values/dates/arithmetic';

import { rejectValue } from '../support/rejection';

const PER_SECOND = { seconds: 1, milliseconds: 1000, microseconds: 1_000_000 };

export const parseTimestamp = defineDirective({
  name: 'parse-timestamp',
  summary: 'Turns a count of time since 1970 into a timestamp in UTC.',
  details: [
    'The count is an integer, or text of digits with an optional sign. Any other value is rejected with code 2. A timestamp is left alone.',
  ],
  args: {
    column: arg.column('The column to convert.'),
    unit: arg
      .choice('What is counted; milliseconds by default.', 'text', [
        'seconds',
        'milliseconds',
        'microseconds',
      ])
      .orElse('milliseconds' as const),
  },
  onlyConverts: true,
  examples: [
    {
      title: 'counts milliseconds by default',
      recipe: 'parse-timestamp :at',
      input: [{ at: '1700000000123' }, { at: 'n/a' }],
      output: [{ at: '2023-11-14T22:13:20.123Z[UTC]' }],
      types: { at: 'Timestamp_micros' },
      rejected: [2],
    },
    {
      title: 'takes another unit',
      recipe: "parse-timestamp :at 'seconds'",
      input: [{ at: 1700000000 }],
      output: [{ at: '2023-11-14T22:13:20Z[UTC]' }],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column, unit }) {
    const perSecond = PER_SECOND[unit];
    return (row) => {
      const value = row.get(column) ?? null;
      if (value === null || value instanceof Timestamp) return undefined;
      const count = countOf(value);
      if (count === undefined)
        return rejectValue(2, column, value, `It is not a whole number of ${unit}.`);

      const timestamp = timestampOf(count, perSecond);
      if (Math.abs(timestamp.epochSecond) > MAX_EPOCH_SECOND) {
        return rejectValue(2, column, value, `It is too large for a number of ${unit}.`);
      }
      row.set(column, timestamp);
      return undefined;
    };
  },
});

function countOf(value: Value): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (value instanceof Short) return value.value;
  if (typeof value !== 'string' || !/^[+-]?\d+$/.test(value)) return undefined;
  if (value.length <= 15) return Number(value);
  const count = BigInt(value);
  return BigInt.asIntN(64, count) === count ? count : undefined;
}

function timestampOf(count: number | bigint, perSecond: number): Timestamp {
  const rest = typeof count === 'number' ? count % perSecond : Number(count % BigInt(perSecond));
  const seconds =
    typeof count === 'number' ? (count - rest) / perSecond : Number(count / BigInt(perSecond));
  const nano = rest * (NANOS_PER_SECOND / perSecond);
  return nano < 0
    ? new Timestamp(seconds - 1, nano + NANOS_PER_SECOND, UTC)
    : new Timestamp(seconds, Math.abs(nano), UTC);
}
