import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

import type { Schemas } from '../api/client';
import { inPageTerms } from '../api/page-terms';
import type { Diagnostic } from '../api/samples';
import { counted, formatCount } from '../ui/format';

const ROW_CHANGES = ['added', 'filtered', 'rejected'] as const;

interface StepOutcomeProps {
  /** One for each directive of the step. */
  readonly traces: readonly Schemas['StepTraceDto'][];
  readonly problems: readonly Diagnostic[];
}

export function StepOutcome({ traces, problems }: StepOutcomeProps): ReactNode {
  const last = traces.at(-1);
  return (
    <>
      {last && (
        <span className="step-counts hint">
          {traces[0].rows.in !== last.rows.out && `${formatCount(traces[0].rows.in)} → `}
          {counted(last.rows.out, 'row')}
          {ROW_CHANGES.map((kind) => {
            const count = traces.reduce((sum, { rows }) => sum + rows[kind], 0);
            const tone = kind === 'rejected' ? 'tag dropped' : 'tag';
            const words = `${formatCount(count)} ${kind}`;
            return (
              count > 0 && (
                <span key={kind} className={tone}>
                  {words}
                </span>
              )
            );
          })}
        </span>
      )}
      <Warnings warnings={traces.flatMap(({ warnings }) => warnings)} />
      {problems.map(({ message, hint }, index) => (
        <span key={index} className="step-note error">
          <CircleAlert aria-label="Fails" />
          {message} {hint}
        </span>
      ))}
    </>
  );
}

export function Warnings({ warnings }: { warnings: readonly Schemas['WarningDto'][] }): ReactNode {
  return warnings.map(({ message, hint, count }, index) => (
    <span key={index} className="step-note warning">
      <TriangleAlert aria-label="Warning" />
      {message} {hint && inPageTerms(hint)} {count > 1 && `(${formatCount(count)} times)`}
    </span>
  ));
}
