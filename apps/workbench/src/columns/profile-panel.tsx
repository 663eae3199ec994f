import type { ReactNode } from 'react';

import type { ColumnProfile, Profile } from '../api/samples';
import { cellOf, type Table } from '../grid/table';
import { classes, formatCount, formatShare } from '../ui/format';
import { moveFocus } from '../ui/move-focus';
import { Loading } from '../ui/placeholders';
import { SidePanel } from '../ui/side-panel';
import { hasScale, Histogram, QualityBar, qualityOf } from './column-charts';
import { typeLabel } from './type-names';

type Value = string | null;

interface ProfilePanelProps {
  readonly name: string;
  readonly profile?: Profile;
  readonly table?: Table;
  readonly chosen: readonly Value[];
  readonly onChoose: (values: readonly Value[]) => void;
  readonly onClose: () => void;
}

export function ProfilePanel({ name, profile, onClose, ...rest }: ProfilePanelProps): ReactNode {
  const column = profile?.columns.find((each) => each.name === name);
  return (
    <SidePanel title={name} label="Column profile" onClose={onClose}>
      {!profile && <Loading />}
      {profile && !column && <p className="hint">The data at this step has no such column.</p>}
      {profile && column && (
        <>
          <Figures column={column} rowCount={profile.rowCount} />
          <Values {...rest} column={column} />
        </>
      )}
    </SidePanel>
  );
}

function Figures({ column, rowCount }: { column: ColumnProfile; rowCount: number }): ReactNode {
  const { range, distinctCount, estimated } = column;
  return (
    <>
      <QualityBar column={column} rowCount={rowCount} />
      <dl className="facts">
        {Object.entries<number>({ ...qualityOf(column, rowCount) }).map(([kind, count]) => (
          <div key={kind}>
            <dt className={`quality-key is-${kind}`}>{kind}</dt>
            <dd>
              {formatCount(count)} <span className="share">{formatShare(count, rowCount)}</span>
            </dd>
          </div>
        ))}
        <div>
          <dt>Type</dt>
          <dd>{typeLabel(undefined, column)}</dd>
        </div>
        <div>
          <dt>Different values</dt>
          <dd>{(estimated ? 'about ' : '') + formatCount(distinctCount)}</dd>
        </div>
        {range?.scale === 'length' && (
          <div>
            <dt>Length</dt>
            <dd>{range.min === range.max ? range.min : `${range.min} to ${range.max}`}</dd>
          </div>
        )}
      </dl>
      {range && hasScale(column) && (
        <figure className="distribution">
          <Histogram column={column} />
          <figcaption className="hint">
            <span className="clipped">{range.min}</span>
            <span className="clipped">{range.max}</span>
          </figcaption>
        </figure>
      )}
    </>
  );
}

type ValuesProps = Pick<ProfilePanelProps, 'table' | 'chosen' | 'onChoose'> & {
  readonly column: ColumnProfile;
};

function Values({ column, table, chosen, onChoose }: ValuesProps): ReactNode {
  // A profile cuts a long value short, and the rows have all of it.
  const whole = (start: string): string =>
    table?.rows
      .map(({ cells }) => cellOf(cells, column.name))
      .find((cell) => cell?.startsWith(start)) ?? start;
  const values: { value: Value; count: number }[] = column.topValues.map(
    ({ value, count, truncated }) => ({ value: truncated ? whole(value) : value, count }),
  );
  const nulls = column.nullCount + column.absentCount;
  if (nulls > 0) values.unshift({ value: null, count: nulls });
  const highest = Math.max(...values.map(({ count }) => count));
  const toggle = (value: Value): void =>
    onChoose(chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value]);

  return (
    <section className="stack tight">
      <h3 className="caption">Most frequent · click to filter</h3>
      <ul className="values" onKeyDown={(event) => moveFocus(event, 'button')}>
        {values.map(({ value, count }, index) => (
          <li key={index}>
            <button
              type="button"
              aria-pressed={chosen.includes(value)}
              onClick={() => toggle(value)}
            >
              <span className="value-bar" style={{ width: `${(100 * count) / highest}%` }} />
              <span className={classes('value clipped', !value && 'no-value')}>
                {value === '' ? 'empty' : (value ?? 'null')}
              </span>
              <span className="hint">{formatCount(count)}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
