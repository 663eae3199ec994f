import type { ReactNode } from 'react';

import { messageOf } from '../api/client';
import type { Steps } from '../steps/use-steps';
import { Button } from '../ui/button';
import { ErrorNotice, Notice } from '../ui/notice';
import type { Data } from './use-data';
import type { Draft } from './use-draft';
import { changeView } from './use-view';

interface WorkspaceNoticesProps {
  readonly steps: Steps;
  readonly data: Data;
  readonly draft: Draft;
}

export function WorkspaceNotices({ steps, data, draft }: WorkspaceNoticesProps): ReactNode {
  const { failingIndex, applied } = data;
  const showsSteps = !draft.edit && data.error === undefined;
  const isStopped = showsSteps && failingIndex === applied;
  const isEarlier = showsSteps && !isStopped && applied < steps.steps.length;
  return (
    <div className="workspace-notices">
      {/* An edit shows its own errors. */}
      {!draft.edit && (
        <ErrorNotice error={data.error} attempt="run these steps" onRetry={data.reload} />
      )}
      {steps.storeError !== undefined && (
        <Notice tone="warning" actions={<Button onClick={steps.storeAgain}>Try again</Button>}>
          Your last change is only in this tab. {messageOf(steps.storeError)}
        </Notice>
      )}
      {isStopped && (
        <Notice
          tone="error"
          actions={<Button onClick={() => draft.editStep(applied)}>Fix step {applied + 1}</Button>}
        >
          Step {applied + 1} fails, so this is the data before it.
        </Notice>
      )}
      {isEarlier && (
        <Notice
          tone="info"
          actions={<Button onClick={() => changeView({ step: undefined })}>Go to the end</Button>}
        >
          This is the data {applied === 0 ? 'before any step' : `after step ${applied}`}. A new step
          goes in here.
        </Notice>
      )}
    </div>
  );
}
