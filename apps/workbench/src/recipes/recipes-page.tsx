import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';

import { listRecipes } from '../api/recipes';
import type { Address } from '../state/address';
import { useAnswer } from '../state/use-answer';
import { counted } from '../ui/format';
import { LibraryPage } from '../ui/library-page';
import { Empty } from '../ui/placeholders';
import { RecipeHistory } from './recipe-history';

export function RecipesPage({ address }: { readonly address: Address }): ReactNode {
  const { namespace, query = new URLSearchParams() } = address;
  const recipes = useAnswer(namespace, listRecipes);
  return (
    <LibraryPage
      title="Recipes"
      address={address}
      items={recipes}
      describe={({ recipeName, directives, version }) => ({
        name: recipeName,
        note: `${counted(directives.length, 'step')} · version ${version}`,
      })}
      empty={
        <Empty icon={ScrollText} title="No recipes yet">
          Clean a file and save its steps. They can then be applied to other files, and run as a
          pipeline.
        </Empty>
      }
    >
      {(name) => (
        <RecipeHistory
          key={name}
          recipe={{ namespace, name }}
          query={query}
          onChange={recipes.reload}
        />
      )}
    </LibraryPage>
  );
}
