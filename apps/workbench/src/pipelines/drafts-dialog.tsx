import { type ReactNode, useState } from 'react';

import { messageOf } from '../api/client';
import { type Draft, listDrafts } from '../api/drafts';
import { deployPipeline, listPipelines } from '../api/pipelines';
import { queryOf } from '../state/address';
import { useAction } from '../state/use-action';
import { goTo } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ChoiceField, TextAreaField, TextField } from '../ui/fields';
import { ErrorNotice } from '../ui/notice';
import { Loaded } from '../ui/placeholders';

interface DraftsDialogProps {
  readonly namespace: string;
  /** The draft to show. Empty text stands for the first. */
  readonly id: string;
  readonly onDeployed: (application: string) => void;
  readonly onClose: () => void;
}

export function showDraft(namespace: string, id: string): void {
  goTo({ namespace, section: 'pipelines', query: queryOf({ draft: id }) });
}

export function DraftsDialog(props: DraftsDialogProps): ReactNode {
  const { namespace, id, onClose } = props;
  const drafts = useAnswer(namespace, listDrafts);
  const all = drafts.current ?? [];
  const draft = all.find((each) => id === '' || each.id === id);
  if (draft) return <DeployDialog key={draft.id} {...props} draft={draft} all={all} />;

  const absence = id ? `There is no draft '${id}'.` : 'There are no drafts. A hub can bring some.';
  return (
    <Dialog title="Drafts" closeLabel="Close" onClose={onClose}>
      <Loaded answer={drafts} what="the drafts here">
        {() => <p>{absence}</p>}
      </Loaded>
    </Dialog>
  );
}

interface DeployDialogProps extends DraftsDialogProps {
  readonly draft: Draft;
  readonly all: readonly Draft[];
}

function DeployDialog(props: DeployDialogProps): ReactNode {
  const { namespace, draft, all, onDeployed, onClose } = props;
  const [name, setName] = useState((draft.name || draft.id).replace(/[^\w-]+/g, '_'));
  const [config, setConfig] = useState(JSON.stringify(draft.config ?? {}, undefined, 2));
  const deployment = useAction();

  const deploy = async (signal: AbortSignal): Promise<void> => {
    // The route would replace a pipeline of that name.
    if ((await listPipelines(namespace, signal)).some((each) => each.name === name))
      throw new Error(`There is already a pipeline '${name}'. Choose another name.`);
    const { artifact, description } = draft;
    const exported = { artifact, description, config: parseConfig(config) };
    await deployPipeline({ namespace, application: name }, exported);
    onDeployed(name);
  };

  return (
    <Dialog
      title="Deploy a draft"
      isWide
      onClose={onClose}
      onSubmit={() => deployment.run(deploy)}
      actions={
        <Button type="submit" look="primary" isBusy={deployment.isBusy}>
          Deploy
        </Button>
      }
    >
      <ChoiceField
        label="Draft"
        choices={all.map((each) => [each.id, each.name || each.id])}
        value={draft.id}
        onChange={(chosen) => showDraft(namespace, chosen)}
      />
      <TextField
        label="Name"
        hint="Letters, digits, - and _."
        required
        pattern="[\w\-]+"
        value={name}
        onChange={setName}
      />
      <TextAreaField
        label="Config"
        hint="Changes go into the pipeline. The draft stays as it is."
        rows={14}
        value={config}
        onChange={setConfig}
      />
      <ErrorNotice error={deployment.error} attempt="deploy a pipeline" />
    </Dialog>
  );
}

/** The server tells what is wrong with any JSON that is not a config. */
function parseConfig(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch (error) {
    throw new Error(`The config is not valid JSON: ${messageOf(error)}`, { cause: error });
  }
}
