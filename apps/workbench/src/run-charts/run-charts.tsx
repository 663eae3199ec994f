import './run-charts.css';

import type { ReactNode } from 'react';

import { getRunTotals } from '../api/metrics';
import type { PipelineKey } from '../api/pipelines';
import type { Run } from '../api/runs';
import { isActive } from '../pipelines/run-status';
import { useAnswer } from '../state/use-answer';
import { counted, formatCount, formatSeconds } from '../ui/format';
import { ErrorNotice } from '../ui/notice';
import { Loading } from '../ui/placeholders';
import { RunChart } from './run-chart';

const MOST_RUNS = 30;

const CHARTS = [
  { title: 'Rows read', metric: 'system.program.records.in', format: formatCount },
  { title: 'Rows rejected', metric: 'system.program.records.error', format: formatCount },
  { title: 'Duration', metric: 'system.program.run.millis', format: formatMillis },
];

interface RunChartsProps {
  readonly pipelineKey: PipelineKey;
  /** Newest first. */
  readonly runs: readonly Run[];
  readonly selected: Run;
  readonly onSelect: (runId: string) => void;
}

/** Rows, rejects and duration across the latest finished runs. */
export function RunCharts({ pipelineKey, runs, selected, onSelect }: RunChartsProps): ReactNode {
  const finished = runs.filter((run) => !isActive(run));
  const shown = finished.slice(0, MOST_RUNS).toReversed();
  const runIds = shown.map(({ runid }) => runid);
  const question = { ...pipelineKey, runIds, metrics: CHARTS.map(({ metric }) => metric) };
  const totals = useAnswer(shown.length > 0 ? question : undefined, getRunTotals);
  if (shown.length === 0) return null;

  const { value, error } = totals;
  return (
    <section className="card run-charts" aria-label="Across runs">
      <div className="card-head">
        <h3>Across runs</h3>
        <span className="run-charts-note">
          {counted(shown.length, 'finished run')}, oldest first
          {shown.some(({ status }) => status !== 'COMPLETED') && '. Striped: did not complete'}
        </span>
      </div>
      <ErrorNotice error={error} attempt="see its metrics" onRetry={totals.reload} />
      {!value && error === undefined && <Loading />}
      {value && (
        <div className="run-chart-row">
          {CHARTS.map(({ title, metric, format }) => (
            <RunChart
              key={metric}
              title={title}
              bars={shown.map((run) => ({ run, value: value.get(run.runid)?.get(metric) }))}
              format={format}
              selected={selected}
              onSelect={onSelect}
            />
          ))}
        </div>
      )}
    </section>
  );
}

function formatMillis(millis: number): string {
  if (millis < 1000) return `${millis} ms`;
  return millis < 10_000
    ? `${(millis / 1000).toFixed(1)} s`
    : formatSeconds(Math.round(millis / 1000));
}
