import './pipelines.css';

import { Workflow } from 'lucide-react';
import type { ReactNode } from 'react';

import { deletePipeline, listPipelines } from '../api/pipelines';
import type { Address } from '../state/address';
import { goTo } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import { Button } from '../ui/button';
import { LibraryPage } from '../ui/library-page';
import { Empty } from '../ui/placeholders';
import { DraftsDialog, showDraft } from './drafts-dialog';
import { PipelineDetail } from './pipeline-detail';

interface PipelinesPageProps {
  readonly address: Address;
  readonly user?: string;
}

export function PipelinesPage({ address, user = '' }: PipelinesPageProps): ReactNode {
  const { namespace, section, query = new URLSearchParams() } = address;
  const pipelines = useAnswer(namespace, listPipelines);
  const remove = async (application: string): Promise<void> => {
    await deletePipeline({ namespace, application });
    pipelines.reload();
    goTo({ namespace, section }, { replace: true });
  };
  const open = (name: string): void => {
    pipelines.reload();
    goTo({ namespace, section, name });
  };
  const draft = query.get('draft');

  return (
    <>
      <LibraryPage
        title="Pipelines"
        address={address}
        items={pipelines}
        describe={({ name, description }) => ({ name, note: description })}
        action={<Button onClick={() => showDraft(namespace, '')}>Drafts</Button>}
        empty={
          <Empty icon={Workflow} title="No pipelines yet">
            A pipeline runs a recipe on whole files or tables. Open some data, and choose “Make
            pipeline”.
          </Empty>
        }
      >
        {(application) => (
          <PipelineDetail
            key={application}
            pipelineKey={{ namespace, application }}
            query={query}
            memoryKey={JSON.stringify([user, namespace, application])}
            onDelete={() => remove(application)}
          />
        )}
      </LibraryPage>
      {draft !== null && (
        <DraftsDialog
          namespace={namespace}
          id={draft}
          onDeployed={open}
          onClose={() => goTo({ namespace, section })}
        />
      )}
    </>
  );
}
