import type { ReactNode } from 'react';

import type { Run } from '../api/runs';
import { classes, formatTime } from '../ui/format';
import { moveFocus } from '../ui/move-focus';

const NO_VALUE = 'not recorded';

interface Bar {
  readonly run: Run;
  readonly value?: number;
}

interface RunChartProps {
  readonly title: string;
  /** At least one. */
  readonly bars: readonly Bar[];
  readonly format: (value: number) => string;
  readonly selected: Run;
  readonly onSelect: (runId: string) => void;
}

/** A bar for each run, from 0 to the highest. A bar is a button that opens its run. */
export function RunChart({ title, bars, format, selected, onSelect }: RunChartProps): ReactNode {
  const highest = Math.max(...bars.map(({ value = 0 }) => value));
  const chosen = bars.find(({ run }) => run.runid === selected.runid);
  // One stop of the Tab key for each chart. The arrow keys walk its bars.
  const tabStop = chosen ?? bars.at(-1);
  const textOf = ({ value }: Bar): string => (value === undefined ? NO_VALUE : format(value));

  return (
    <figure className="run-chart" aria-label={title}>
      <figcaption>
        {title} {chosen && <strong>{textOf(chosen)}</strong>}
      </figcaption>
      <div className="run-chart-scale" aria-hidden>
        <span>{highest > 0 && format(highest)}</span>
        <span>0</span>
      </div>
      <div
        className="run-chart-bars"
        onKeyDown={(event) => moveFocus(event, 'button', ['ArrowLeft', 'ArrowRight'])}
      >
        {bars.map((bar) => {
          const { run, value = 0 } = bar;
          const isComplete = run.status === 'COMPLETED';
          const label = `${formatTime(run.starting * 1000)}: ${textOf(bar)}${isComplete ? '' : ', did not complete'}`;
          return (
            <button
              key={run.runid}
              type="button"
              className={classes(!isComplete && 'is-incomplete')}
              title={label}
              aria-label={label}
              aria-pressed={bar === chosen}
              tabIndex={bar === tabStop ? 0 : -1}
              onClick={() => onSelect(run.runid)}
            >
              {value > 0 && <span style={{ height: `${(100 * value) / highest}%` }} />}
            </button>
          );
        })}
      </div>
    </figure>
  );
}
