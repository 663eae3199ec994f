import { Plug, Table2, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { deleteWorkspace, listWorkspaces, type Workspace } from '../api/workspaces';
import { writeAddress } from '../state/address';
import { useAnswer } from '../state/use-answer';
import { IconButton } from '../ui/button';
import { DeleteDialog } from '../ui/dialog';
import { counted, formatTime } from '../ui/format';
import { Loaded } from '../ui/placeholders';

export function RecentWorkspaces({ namespace }: { readonly namespace: string }): ReactNode {
  const workspaces = useAnswer(namespace, listWorkspaces);
  const [doomed, setDoomed] = useState<Workspace>();

  const rowOf = (workspace: Workspace): ReactNode => {
    const { workspaceId: id, workspaceName: name, directives, updatedTimeMillis } = workspace;
    return (
      <li key={id}>
        <a href={writeAddress({ namespace, section: 'workspaces', name: id })}>
          {workspace.sampleSpec ? <Plug aria-hidden /> : <Table2 aria-hidden />}
          <strong className="clipped">{name}</strong>
          <span className="hint">{counted(directives.length, 'step')}</span>
          <span className="hint">{formatTime(updatedTimeMillis)}</span>
        </a>
        <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => setDoomed(workspace)} />
      </li>
    );
  };

  return (
    <section className="stack tight">
      <h2 className="caption">Recent</h2>
      <Loaded answer={workspaces} what="the data here">
        {(all) =>
          all.length === 0 ? (
            <p className="hint">Files that you open stay here, with their steps.</p>
          ) : (
            <ul className="rows card">{all.map(rowOf)}</ul>
          )
        }
      </Loaded>
      {doomed && (
        <DeleteDialog
          kind="workspace"
          name={doomed.workspaceName}
          onDelete={() =>
            deleteWorkspace({ namespace, id: doomed.workspaceId }).then(workspaces.reload)
          }
          onClose={() => setDoomed(undefined)}
        >
          is deleted with its steps, and a pipeline that reads it will fail. Saved recipes stay.
        </DeleteDialog>
      )}
    </section>
  );
}
