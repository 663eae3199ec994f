import { inPageTerms } from '../api/page-terms';
import { Download, Square } from 'lucide-react';
import type { ReactNode } from 'react';

import { downloadOutput, type Run, type RunKey, stopRun } from '../api/runs';
import { useAction } from '../state/use-action';
import { Button, IconButton } from '../ui/button';
import { formatCount, formatSeconds, formatShare, formatTime } from '../ui/format';
import { ErrorNotice, Notice } from '../ui/notice';
import { RunLog } from './run-log';
import { isActive, RunStatus } from './run-status';

const COUNTS = [
  ['in', 'In'],
  ['added', 'Added'],
  ['filtered', 'Filtered'],
  ['error', 'Rejected'],
  ['out', 'Out'],
] as const;

interface RunDetailProps {
  readonly runKey: RunKey;
  readonly run: Run;
  readonly onStopped: () => void;
}

export function RunDetail({ runKey, run, onStopped }: RunDetailProps): ReactNode {
  const stopping = useAction();
  const download = useAction();
  const warnings = run.stages.flatMap((stage) => stage.warnings);

  const downloadsOf = (stageName: string): ReactNode =>
    run.outputs.map(
      ({ stage, path }, index) =>
        stage === stageName && (
          <IconButton
            key={index}
            icon={Download}
            label={`Download ${path}`}
            onClick={() => download.run(() => downloadOutput(runKey, index))}
          />
        ),
    );

  return (
    <section className="card run" aria-label="Run">
      <div className="card-head">
        <h3>Run of {formatTime(run.starting * 1000)}</h3>
        <span className="hint clipped">{factsOf(run).join(' · ')}</span>
        <span role="status">
          <RunStatus run={run} />
        </span>
        {isActive(run) && (
          <Button
            icon={Square}
            isBusy={stopping.isBusy || run.status === 'STOPPING'}
            onClick={() => stopping.run(() => stopRun(runKey).then(onStopped))}
          >
            Stop
          </Button>
        )}
      </div>
      {isActive(run) && <progress aria-label="Progress" value={run.progress} />}
      <ErrorNotice error={stopping.error} attempt="stop this run" />
      <ErrorNotice error={download.error} attempt="download this file" />
      {run.failure && <Notice tone="error">{run.failure.message}</Notice>}
      {warnings.map(({ message, hint }, index) => (
        <Notice key={index} tone="warning">
          {message} {hint && inPageTerms(hint)}
        </Notice>
      ))}
      {run.stages.length > 0 && (
        <table className="table">
          <thead>
            <tr>
              <th>Stage</th>
              {COUNTS.map(([kind, title]) => (
                <th key={kind} className="number">
                  {title}
                </th>
              ))}
              <th className="number">Files</th>
            </tr>
          </thead>
          <tbody>
            {run.stages.map(({ name, records }) => (
              <tr key={name}>
                <td>{name}</td>
                {COUNTS.map(([kind]) => (
                  <td key={kind} className="number">
                    {formatCount(records[kind])}
                  </td>
                ))}
                <td className="number">{downloadsOf(name)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <RunLog runKey={runKey} isActive={isActive(run)} />
    </section>
  );
}

function factsOf({ start, end, progress, startedBy, recipes, properties }: Run): string[] {
  const given = Object.entries(JSON.parse(properties.runtimeArgs) as Record<string, string>);
  return [
    ...(end === undefined && progress !== undefined ? [`${formatShare(progress, 1)} read`] : []),
    ...(start === undefined || end === undefined ? [] : [formatSeconds(end - start)]),
    ...(startedBy === undefined ? [] : [`by ${startedBy}`]),
    ...recipes.map(({ name, version }) => `${name}, version ${version}`),
    ...given.map((argument) => argument.join('=')),
  ];
}
