import { type ReactNode, useState } from 'react';

import { createRecipe, listRecipes, type Recipe, updateRecipe } from '../api/recipes';
import { useAction } from '../state/use-action';
import { useAnswer } from '../state/use-answer';
import type { RecipeLink } from '../steps/use-steps';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { ErrorNotice, Notice } from '../ui/notice';
import { showToast } from '../ui/toast';

interface SaveRecipeDialogProps {
  readonly namespace: string;
  readonly steps: readonly string[];
  readonly link?: RecipeLink;
  readonly suggestedName: string;
  /** Why it must be saved first, if it is on the way to something else. */
  readonly reason?: string;
  readonly onSaved: (recipe: Recipe) => void;
  readonly onClose: () => void;
}

export function SaveRecipeDialog(props: SaveRecipeDialogProps): ReactNode {
  const { namespace, steps, link, suggestedName, reason, onSaved, onClose } = props;
  const recipes = useAnswer(namespace, listRecipes);
  const [name, setName] = useState(link?.name ?? suggestedName);
  const [description, setDescription] = useState<string>();
  const saving = useAction();
  const existing = recipes.value?.find(({ recipeName }) => recipeName === name);
  const isOurs = link?.name === name && link.version === existing?.version;
  const shownDescription = description ?? existing?.description ?? '';

  const save = async (): Promise<void> => {
    const body = { recipeName: name, description: shownDescription, directives: [...steps] };
    const saved = await (
      existing ? updateRecipe(namespace, existing, body) : createRecipe(namespace, body)
    ).finally(recipes.reload);
    showToast(`Saved ${name} as version ${saved.version}.`);
    onSaved(saved);
  };

  return (
    <Dialog
      title="Save the recipe"
      onClose={onClose}
      onSubmit={() => saving.run(save)}
      actions={
        <Button type="submit" look="primary" isBusy={saving.isBusy || recipes.isLoading}>
          {existing ? 'Save a new version' : 'Save'}
        </Button>
      }
    >
      {reason && <p>{reason}</p>}
      <TextField
        label="Name"
        hint="Letters, digits, spaces, - and _."
        required
        value={name}
        onChange={setName}
      />
      <TextField
        label="Description"
        placeholder="Optional"
        value={shownDescription}
        onChange={setDescription}
      />
      {existing && !isOurs && (
        <Notice tone="warning">
          Your steps do not come from version {existing.version}, the latest of this recipe. They
          take its place, and it stays in the history.
        </Notice>
      )}
      <ErrorNotice error={saving.error} attempt="save this recipe" />
    </Dialog>
  );
}
