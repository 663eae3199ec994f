import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';

import type { Recipe } from '../api/recipes';
import { listWorkspaces } from '../api/workspaces';
import { goTo } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import { Dialog } from '../ui/dialog';
import { formatTime } from '../ui/format';
import { Empty, Loaded } from '../ui/placeholders';
import { handOver } from './handover';

interface ApplyRecipeDialogProps {
  readonly namespace: string;
  readonly recipe: Recipe;
  readonly onClose: () => void;
}

export function ApplyRecipeDialog(props: ApplyRecipeDialogProps): ReactNode {
  const { namespace, recipe, onClose } = props;
  const workspaces = useAnswer(namespace, listWorkspaces);
  const apply = (id: string): void => {
    handOver(id, recipe);
    goTo({ namespace, section: 'workspaces', name: id });
  };

  return (
    <Dialog title={`Apply version ${recipe.version} to…`} onClose={onClose}>
      <Loaded answer={workspaces} what="the data here">
        {(all) =>
          all.length === 0 ? (
            <Empty icon={Table2} title="No data yet">
              Open a file under Data first.
            </Empty>
          ) : (
            <>
              <p className="hint">It takes the place of the steps there. Undo brings those back.</p>
              <ul className="rows card">
                {all.map(({ workspaceId, workspaceName, updatedTimeMillis }) => (
                  <li key={workspaceId}>
                    <button type="button" onClick={() => apply(workspaceId)}>
                      <Table2 aria-hidden />
                      <strong className="clipped">{workspaceName}</strong>
                      <span className="hint">{formatTime(updatedTimeMillis)}</span>
                    </button>
                  </li>
                ))}
              </ul>
            </>
          )
        }
      </Loaded>
    </Dialog>
  );
}
