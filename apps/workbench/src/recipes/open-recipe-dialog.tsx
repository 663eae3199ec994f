import './recipes.css';

import { ScrollText } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { listRecipes, type Recipe } from '../api/recipes';
import { DirectiveText } from '../language/directive-text';
import { useAnswer } from '../state/use-answer';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ChoiceField } from '../ui/fields';
import { Empty, Loaded } from '../ui/placeholders';

interface OpenRecipeDialogProps {
  readonly namespace: string;
  readonly onOpen: (recipe: Recipe) => void;
  readonly onAppend: (recipe: Recipe) => void;
  readonly onClose: () => void;
}

export function OpenRecipeDialog(props: OpenRecipeDialogProps): ReactNode {
  const { namespace, onOpen, onAppend, onClose } = props;
  const recipes = useAnswer(namespace, listRecipes);
  const [name, setName] = useState<string>();
  const chosen = recipes.value?.find((each) => each.recipeName === name) ?? recipes.value?.at(0);
  const finishWith = (take: (recipe: Recipe) => void): void => {
    if (chosen) take(chosen);
    onClose();
  };

  return (
    <Dialog
      title="Open a recipe"
      isWide
      onClose={onClose}
      onSubmit={() => finishWith(onOpen)}
      actions={
        chosen && (
          <>
            <Button onClick={() => finishWith(onAppend)}>Add after my steps</Button>
            <Button type="submit" look="primary">
              Replace my steps
            </Button>
          </>
        )
      }
    >
      <Loaded answer={recipes} what="the recipes here">
        {(all) =>
          chosen ? (
            <>
              <ChoiceField
                label="Recipe"
                hint={chosen.description}
                choices={all.map(({ recipeName, version }) => [
                  recipeName,
                  `${recipeName} (version ${version})`,
                ])}
                value={chosen.recipeName}
                onChange={setName}
              />
              <ol className="diff card">
                {chosen.directives.map((directive, index) => (
                  <li key={index}>
                    <span className="hint">{index + 1}</span>
                    <span />
                    <DirectiveText text={directive} />
                  </li>
                ))}
              </ol>
            </>
          ) : (
            <Empty icon={ScrollText} title="No recipes yet">
              Save your steps, and they appear here.
            </Empty>
          )
        }
      </Loaded>
    </Dialog>
  );
}
