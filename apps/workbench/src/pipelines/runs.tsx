import { Play } from 'lucide-react';
import type { ReactNode } from 'react';

import type { PipelineKey } from '../api/pipelines';
import type { Run } from '../api/runs';
import { RunCharts } from '../run-charts/run-charts';
import type { Answer } from '../state/use-answer';
import { formatTime } from '../ui/format';
import { moveFocus } from '../ui/move-focus';
import { ErrorNotice } from '../ui/notice';
import { Empty, Loaded } from '../ui/placeholders';
import { RunDetail } from './run-detail';
import { RunStatus } from './run-status';

interface RunsProps {
  readonly pipelineKey: PipelineKey;
  readonly runs: Answer<readonly Run[]>;
  readonly selected?: Run;
  readonly onSelect: (runId: string) => void;
}

export function Runs({ pipelineKey, runs, selected, onSelect }: RunsProps): ReactNode {
  if (!runs.value || !selected) {
    return (
      <Loaded answer={runs} what="its runs">
        {() => (
          <Empty icon={Play} title="It has not run yet">
            Choose Run, and follow its progress, counts and log here.
          </Empty>
        )}
      </Loaded>
    );
  }

  return (
    <>
      <ErrorNotice error={runs.error} attempt="see its runs" onRetry={runs.reload} />
      <div className="runs">
        <RunDetail
          key={selected.runid}
          runKey={{ ...pipelineKey, run: selected.runid }}
          run={selected}
          onStopped={runs.reload}
        />
        <section className="card" aria-label="Runs">
          <h3 className="card-head">Runs</h3>
          <ul className="run-list" onKeyDown={(event) => moveFocus(event, 'button')}>
            {runs.value.map((run) => (
              <li key={run.runid}>
                <button
                  type="button"
                  aria-pressed={run === selected}
                  onClick={() => onSelect(run.runid)}
                >
                  {formatTime(run.starting * 1000)} <RunStatus run={run} />
                </button>
              </li>
            ))}
          </ul>
        </section>
      </div>
      <RunCharts
        pipelineKey={pipelineKey}
        runs={runs.value}
        selected={selected}
        onSelect={onSelect}
      />
    </>
  );
}
