import './columns.css';

import { memo, type ReactNode } from 'react';

import type { ColumnProfile } from '../api/samples';
import { counted, formatCount } from '../ui/format';

const MOST_BARS = 20;

export interface Quality {
  readonly valid: number;
  readonly empty: number;
  readonly null: number;
}

/** A row that lacks the column shows a null there, and so counts as one. */
export function qualityOf(column: ColumnProfile, rowCount: number): Quality {
  const nulls = column.nullCount + column.absentCount;
  return { valid: rowCount - nulls - column.emptyCount, empty: column.emptyCount, null: nulls };
}

/** Lengths say little of a text, so its chart is of the most frequent values. */
export function hasScale({ range }: ColumnProfile): boolean {
  return range !== undefined && range.scale !== 'length';
}

export function QualityBar(props: { column: ColumnProfile; rowCount: number }): ReactNode {
  const counts = Object.entries<number>({ ...qualityOf(props.column, props.rowCount) });
  const words = counts.map(([kind, count]) => `${formatCount(count)} ${kind}`).join(', ');
  return (
    <span className="quality-bar" role="img" aria-label={words} title={words}>
      {counts.map(
        ([kind, count]) =>
          count > 0 && <span key={kind} className={`is-${kind}`} style={{ flexGrow: count }} />,
      )}
    </span>
  );
}

export const Histogram = memo(function Histogram({
  column,
}: {
  readonly column: ColumnProfile;
}): ReactNode {
  const bars = hasScale(column)
    ? column.histogram.map(({ from, to, count }) => ({ label: `${from} to ${to}`, count }))
    : column.topValues
        .filter(({ value }) => value !== '')
        .slice(0, MOST_BARS)
        .map(({ value, count }) => ({ label: value, count }));
  const highest = Math.max(...bars.map(({ count }) => count));

  return (
    <span className="histogram" role="img" aria-label="Histogram">
      {bars.map(({ label, count }, index) => (
        <span key={index} title={`${label}: ${counted(count, 'row')}`}>
          {count > 0 && <span style={{ height: `${(100 * count) / highest}%` }} />}
        </span>
      ))}
    </span>
  );
});
