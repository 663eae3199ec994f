import './recipes.css';

import { History, Play, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import {
  deleteRecipe,
  listVersions,
  type RecipeKey,
  type RecipeVersion,
  restoreVersion,
} from '../api/recipes';
import { type Address, queryOf, wholeNumberIn, writeAddress } from '../state/address';
import { useAction } from '../state/use-action';
import { goTo } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import { Button, IconButton } from '../ui/button';
import { DeleteDialog } from '../ui/dialog';
import { counted, formatTime } from '../ui/format';
import { ErrorNotice } from '../ui/notice';
import { Loaded } from '../ui/placeholders';
import { showToast } from '../ui/toast';
import { ApplyRecipeDialog } from './apply-recipe-dialog';
import { RecipeDiff } from './recipe-diff';

interface RecipeHistoryProps {
  readonly recipe: RecipeKey;
  readonly query: URLSearchParams;
  readonly onChange: () => void;
}

export function RecipeHistory({ onChange, ...props }: RecipeHistoryProps): ReactNode {
  const versions = useAnswer(props.recipe, listVersions);
  const onRestore = (): void => {
    versions.reload();
    onChange();
  };
  return (
    <Loaded answer={versions} what="this recipe">
      {(all) => <Versions {...props} versions={all} onChange={onChange} onRestore={onRestore} />}
    </Loaded>
  );
}

interface VersionsProps extends RecipeHistoryProps {
  readonly versions: readonly RecipeVersion[];
  readonly onRestore: () => void;
}

function Versions({ recipe, query, versions, onChange, onRestore }: VersionsProps): ReactNode {
  const [dialog, setDialog] = useState<'apply' | 'delete'>();
  const restoring = useAction();
  const numbered = (name: string): RecipeVersion | undefined =>
    versions.find(({ version }) => version === wholeNumberIn(query, name));
  const latest = versions[versions.length - 1];
  const shown = numbered('version') ?? latest;
  const against = numbered('against')?.version ?? Math.max(shown.version - 1, 1);

  const addressOf = (view: { version?: number; against?: number }): Address => ({
    ...recipe,
    section: 'recipes',
    query: queryOf(view),
  });
  const restore = async (): Promise<void> => {
    const { version } = await restoreVersion(recipe, shown.version);
    showToast(`Restored version ${shown.version} as version ${version}.`);
    onRestore();
    goTo(addressOf({}));
  };
  const remove = async (): Promise<void> => {
    await deleteRecipe(recipe.namespace, latest);
    onChange();
    goTo({ namespace: recipe.namespace, section: 'recipes' }, { replace: true });
  };

  return (
    <div className="detail stack">
      <div className="detail-head">
        <h2 className="clipped">{recipe.name}</h2>
        {shown !== latest && (
          <Button icon={History} isBusy={restoring.isBusy} onClick={() => restoring.run(restore)}>
            Restore version {shown.version}
          </Button>
        )}
        <Button look="primary" icon={Play} onClick={() => setDialog('apply')}>
          Apply to data
        </Button>
        <IconButton icon={Trash2} label="Delete recipe" onClick={() => setDialog('delete')} />
      </div>
      {shown.description && <p className="lead">{shown.description}</p>}
      <ErrorNotice error={restoring.error} attempt="change this recipe" />
      <div className="recipe-history">
        <RecipeDiff
          recipe={recipe}
          versions={versions}
          from={against}
          to={shown.version}
          onCompare={(other) => goTo(addressOf({ version: shown.version, against: other }))}
        />
        <nav className="card" aria-label="Versions">
          <h3 className="card-head">History</h3>
          <ul className="library-list">
            {versions.toReversed().map(({ version, updatedTimeMillis, author, directives }) => (
              <li key={version}>
                <a
                  href={writeAddress(addressOf({ version }))}
                  aria-current={version === shown.version ? 'page' : undefined}
                >
                  <strong>Version {version}</strong>
                  <span className="hint clipped">
                    {formatTime(updatedTimeMillis)} · {author ?? counted(directives.length, 'step')}
                  </span>
                </a>
              </li>
            ))}
          </ul>
        </nav>
      </div>
      {dialog === 'apply' && (
        <ApplyRecipeDialog
          namespace={recipe.namespace}
          recipe={shown}
          onClose={() => setDialog(undefined)}
        />
      )}
      {dialog === 'delete' && (
        <DeleteDialog
          kind="recipe"
          name={recipe.name}
          onDelete={remove}
          onClose={() => setDialog(undefined)}
        >
          is deleted with its whole history.
        </DeleteDialog>
      )}
    </div>
  );
}
