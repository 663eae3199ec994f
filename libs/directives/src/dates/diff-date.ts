import {
  arg,
  type Column,
  defineDirective,
  missingColumn,
  type Row,
  type StepContext,
} from '@drover/engine';
import { describeValue, fitsLong, Timestamp, typeNameOf, UTC, ValueError } from '@drover/values';
import { epochMilliOf, timestampOfMillis } from '@drover/values/dates/arithmetic';

export const diffDate = defineDirective({
  name: 'diff-date',
  summary: 'Sets a column to the milliseconds from one timestamp to another.',
  details: [
    'The result is `end - start`, as a long. The name `now` stands for the start of the run. If either value is null the result is null; so it is, with a warning, if either is not a timestamp.',
  ],
  args: {
    end: arg.column('The later timestamp, or `now`.'),
    start: arg.column('The earlier timestamp, or `now`.'),
    target: arg.target('The column to set.'),
  },
  legacy: ['column', 'column', 'column'],
  examples: [
    {
      title: 'subtracts the second from the first',
      recipe: [
        "parse-timestamp :left 'seconds'",
        "parse-timestamp :came 'seconds'",
        'diff-date :left :came :stay',
        'keep :stay',
      ],
      input: [{ came: 60, left: 150 }],
      output: [{ stay: '90000' }],
      types: { stay: 'Long' },
    },
    {
      title: 'gives null for text, and warns',
      recipe: 'diff-date :now :born :age',
      input: [{ born: '1990-05-01' }],
      output: [{ born: '1990-05-01', age: null }],
      warnings: ['not-a-timestamp'],
    },
  ],
  lineage: ({ end, start, target }, columns) =>
    columns.set(
      target,
      [end, start].filter((column) => !isNow(column)),
    ),
  compile({ end, start, target }, context) {
    const endOf = timestampReader(end, context);
    const startOf = timestampReader(start, context);
    return (row) => {
      const later = endOf(row);
      const earlier = startOf(row);
      const millis = later && earlier && epochMilliOf(later) - epochMilliOf(earlier);
      if (millis !== null && !fitsLong(millis))
        throw new ValueError('The difference is too large for a long.');
      row.set(target, millis);
    };
  },
});

function isNow(column: Column): boolean {
  return column.name.toLowerCase() === 'now';
}

function timestampReader(
  column: Column,
  { startedAt, warn }: StepContext<never>,
): (row: Row) => Timestamp | null {
  const now = timestampOfMillis(startedAt, UTC);
  if (isNow(column)) return () => now;

  return (row) => {
    const value = row.get(column);
    if (value === undefined) throw missingColumn(column);
    if (value === null || value instanceof Timestamp) return value;
    warn(
      'not-a-timestamp',
      () =>
        `Column '${column.name}' holds ${describeValue(value)} (${typeNameOf(value)}), so the difference is null.`,
      'Make it a timestamp first, with parse-as-simple-date or datetime-to-timestamp.',
    );
    return null;
  };
}
