import { ListChecks, Play, Save, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { getPipeline, type Pipeline, type PipelineKey } from '../api/pipelines';
import { listRuns } from '../api/runs';
import { queryOf } from '../state/address';
import { goTo } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import { Button, IconButton } from '../ui/button';
import { DeleteDialog } from '../ui/dialog';
import { ErrorNotice, Notice } from '../ui/notice';
import { Loaded } from '../ui/placeholders';
import { PipelineGraph } from './pipeline-graph';
import { RunDialog } from './run-dialog';
import { isActive } from './run-status';
import { Runs } from './runs';
import { StagePanel } from './stage-panel';
import { usePipelineDraft } from './use-pipeline-draft';

const POLL_MILLIS = { active: 700, idle: 10_000 };

interface PipelineDetailProps {
  readonly pipelineKey: PipelineKey;
  readonly query: URLSearchParams;
  readonly memoryKey: string;
  readonly onDelete: () => Promise<void>;
}

export function PipelineDetail(props: PipelineDetailProps): ReactNode {
  const pipeline = useAnswer(props.pipelineKey, getPipeline);
  return (
    <Loaded answer={pipeline} what="this pipeline">
      {(loaded) => <OpenPipeline {...props} pipeline={loaded} />}
    </Loaded>
  );
}

function OpenPipeline(props: PipelineDetailProps & { readonly pipeline: Pipeline }): ReactNode {
  const { pipelineKey: key, pipeline, query, memoryKey, onDelete } = props;
  const { namespace, application } = key;
  const [dialog, setDialog] = useState<'run' | 'delete'>();
  const view = { stage: query.get('stage') ?? undefined, run: query.get('run') ?? undefined };
  const show = (change: Partial<typeof view>): void => {
    const changed = queryOf({ ...view, ...change });
    goTo({ namespace, section: 'pipelines', name: application, query: changed });
  };

  const draft = usePipelineDraft(key, pipeline, `pipeline.${memoryKey}`, (stage) =>
    show({ stage }),
  );
  const runs = useAnswer(key, listRuns, {
    refreshMillis: (all) => (all?.some(isActive) ? POLL_MILLIS.active : POLL_MILLIS.idle),
  });
  const run = runs.value?.find(({ runid }) => runid === view.run) ?? runs.value?.at(0);
  const stage = draft.config.stages.find(({ name }) => name === view.stage);

  return (
    <div className="pipeline">
      <div className="detail stack">
        <div className="detail-head">
          <h2 className="clipped">{application}</h2>
          <Button icon={ListChecks} isBusy={draft.action.isBusy} onClick={draft.validate}>
            Validate
          </Button>
          {draft.isChanged && <Button onClick={draft.discard}>Discard changes</Button>}
          <Button
            look="primary"
            icon={draft.isChanged ? Save : Play}
            onClick={draft.isChanged ? draft.save : () => setDialog('run')}
          >
            {draft.isChanged ? 'Save changes' : 'Run'}
          </Button>
          <IconButton icon={Trash2} label="Delete pipeline" onClick={() => setDialog('delete')} />
        </div>
        <ErrorNotice error={draft.action.error} attempt="change this pipeline" />
        {draft.isValid && <Notice tone="success">The pipeline is valid.</Notice>}
        {draft.problems.map(({ message, causes }, index) => (
          <Notice key={index} tone="error">
            {causes.at(0)?.stage && <strong>{causes[0].stage}: </strong>}
            {message}
          </Notice>
        ))}
        <PipelineGraph
          config={draft.config}
          problems={draft.problems}
          run={run}
          selected={stage?.name}
          onSelect={(name) => show({ stage: name })}
        />
        <Runs pipelineKey={key} runs={runs} selected={run} onSelect={(id) => show({ run: id })} />
      </div>
      {stage && (
        <StagePanel
          key={stage.name}
          namespace={namespace}
          artifact={pipeline.artifact}
          stage={stage}
          draft={draft}
          onClose={() => show({ stage: undefined })}
        />
      )}
      {dialog === 'run' && (
        <RunDialog
          pipelineKey={key}
          config={draft.config}
          onStarted={(id) => {
            runs.reload();
            show({ run: id, stage: undefined });
          }}
          onClose={() => setDialog(undefined)}
        />
      )}
      {dialog === 'delete' && (
        <DeleteDialog
          kind="pipeline"
          name={application}
          onDelete={onDelete}
          onClose={() => setDialog(undefined)}
        >
          is deleted with its runs and logs. What it has written stays.
        </DeleteDialog>
      )}
    </div>
  );
}
