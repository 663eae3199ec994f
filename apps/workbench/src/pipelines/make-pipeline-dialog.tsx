import { type ReactNode, useState } from 'react';

import { createPipeline } from '../api/pipelines';
import { listRecipes, type Recipe } from '../api/recipes';
import { SaveRecipeDialog } from '../recipes/save-recipe-dialog';
import { useAction } from '../state/use-action';
import { goTo } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import type { RecipeLink } from '../steps/use-steps';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { CheckboxField, TextField } from '../ui/fields';
import { plainName } from '../ui/format';
import { ErrorNotice } from '../ui/notice';

interface MakePipelineDialogProps {
  readonly namespace: string;
  readonly workspaceId: string;
  readonly steps: readonly string[];
  readonly link?: RecipeLink;
  readonly suggestedName: string;
  readonly onSaved: (recipe: Recipe) => void;
  readonly onClose: () => void;
}

/** A pipeline runs a saved recipe, so steps that are not saved yet are saved first. */
export function MakePipelineDialog({ onSaved, ...props }: MakePipelineDialogProps): ReactNode {
  const { namespace, steps, link } = props;
  const recipes = useAnswer(namespace, listRecipes);
  const [justSaved, setJustSaved] = useState<Recipe>();
  if (recipes.isLoading) return null;

  const hasTheseSteps = ({ recipeName, directives }: Recipe): boolean =>
    recipeName === link?.name && JSON.stringify(directives) === JSON.stringify(steps);
  const recipe = justSaved ?? recipes.value?.find(hasTheseSteps);
  if (recipe) return <NameDialog {...props} recipe={recipe} />;
  return (
    <SaveRecipeDialog
      {...props}
      reason="A pipeline runs a saved recipe, so save your steps first."
      onSaved={(saved) => {
        setJustSaved(saved);
        onSaved(saved);
      }}
    />
  );
}

type NameDialogProps = Omit<MakePipelineDialogProps, 'onSaved'> & { readonly recipe: Recipe };

function NameDialog({ namespace, workspaceId, recipe, onClose }: NameDialogProps): ReactNode {
  const { recipeName, version } = recipe;
  const [name, setName] = useState(plainName(recipeName));
  const [follows, setFollows] = useState(false);
  const creation = useAction();
  const create = async (): Promise<void> => {
    const reference = { name: recipeName, version: follows ? undefined : version };
    const description = `Runs the recipe ${recipeName}`;
    await createPipeline(namespace, {
      name,
      description,
      workspace: workspaceId,
      recipe: reference,
    });
    goTo({ namespace, section: 'pipelines', name });
  };

  return (
    <Dialog
      title="Make a pipeline"
      onClose={onClose}
      onSubmit={() => creation.run(create)}
      actions={
        <Button type="submit" look="primary" isBusy={creation.isBusy}>
          Make pipeline
        </Button>
      }
    >
      <p>
        It reads all of this data, runs version {version} of <strong>{recipeName}</strong>, and
        writes the clean rows and the rejected ones to files. You can change its stages afterwards.
      </p>
      <TextField
        label="Name"
        hint="Letters, digits, - and _."
        required
        value={name}
        onChange={setName}
      />
      <CheckboxField
        label="Follow later versions of the recipe"
        value={follows}
        onChange={setFollows}
      />
      <ErrorNotice error={creation.error} attempt="make a pipeline" />
    </Dialog>
  );
}
