import './workspace.css';

import { type ReactNode, useState } from 'react';

import { mayWrite } from '../api/session';
import { getVocabulary } from '../api/vocabulary';
import { getWorkspace, type Workspace, type WorkspaceKey } from '../api/workspaces';
import { DirectiveLine } from '../editor/directive-line';
import { useAnswer } from '../state/use-answer';
import { usePageTitle } from '../state/use-page-title';
import { StepsPanel } from '../steps/steps-panel';
import { useSteps } from '../steps/use-steps';
import { Loaded } from '../ui/placeholders';
import { DataArea } from './data-area';
import { Toolbar } from './toolbar';
import { useData } from './use-data';
import { useDraft } from './use-draft';
import { useProposal } from './use-proposal';
import { useView } from './use-view';
import { type DialogName, WorkspaceDialogs } from './workspace-dialogs';
import { WorkspaceNotices } from './workspace-notices';

interface WorkspacePageProps {
  readonly workspace: WorkspaceKey;
  readonly user?: string;
}

export function WorkspacePage({ workspace: key, user = '' }: WorkspacePageProps): ReactNode {
  const opened = useAnswer(key, (_, signal) =>
    Promise.all([
      getWorkspace(key, signal),
      mayWrite(`dataset:${key.namespace}.${key.id}`, signal),
    ]),
  );
  return (
    <Loaded answer={opened} what="this workspace">
      {([workspace, mayStore]) => (
        <OpenWorkspace
          workspaceKey={key}
          workspace={workspace}
          mayStore={mayStore}
          memoryKey={JSON.stringify([user, key.namespace, key.id])}
        />
      )}
    </Loaded>
  );
}

interface OpenWorkspaceProps {
  readonly workspaceKey: WorkspaceKey;
  readonly workspace: Workspace;
  readonly mayStore: boolean;
  readonly memoryKey: string;
}

function OpenWorkspace(props: OpenWorkspaceProps): ReactNode {
  const { workspaceKey: key, workspace, mayStore, memoryKey } = props;
  const view = useView();
  const [dialog, setDialog] = useState<DialogName>();
  const vocabulary = useAnswer(key.namespace, getVocabulary).value;
  usePageTitle(workspace.workspaceName);

  const steps = useSteps({ key, workspace, mayStore, memoryKey: `steps.${memoryKey}` });
  const draft = useDraft(steps.steps, memoryKey);
  const count = steps.steps.length;
  const trial = { workspace: key, sampling: view.sampling, directives: steps.steps };
  const data = useData(trial, draft.edit?.index ?? Math.min(view.step ?? count, count));
  const columns = data.result?.headers ?? [];
  const known = { vocabulary, columns };
  const position = data.applied;
  const proposing = useProposal({ trial, steps, draft, position, columnCount: columns.length });

  return (
    <div className="workspace">
      <Toolbar
        namespace={key.namespace}
        name={workspace.workspaceName}
        link={steps.link}
        isReadOnly={!mayStore}
        onDialog={setDialog}
      />
      <StepsPanel
        steps={steps}
        data={data}
        sourceWarnings={workspace.sampleSpec?.warnings ?? []}
        editedIndex={draft.edit?.index}
        onEdit={draft.editStep}
        onOpenRecipe={() => setDialog('open')}
        onEditText={() => setDialog('text')}
      />
      <DataArea
        data={data}
        draft={draft}
        proposing={proposing}
        notices={<WorkspaceNotices steps={steps} data={data} draft={draft} />}
        onSampling={() => setDialog('sampling')}
      >
        <DirectiveLine draft={draft} proposing={proposing} known={known} nextStep={position + 1} />
      </DataArea>
      {dialog && (
        <WorkspaceDialogs
          dialog={dialog}
          workspaceKey={key}
          workspace={workspace}
          steps={steps}
          known={known}
          memoryKey={memoryKey}
          isPreviewing={proposing.preview !== undefined}
          onClose={() => setDialog(undefined)}
        />
      )}
    </div>
  );
}
