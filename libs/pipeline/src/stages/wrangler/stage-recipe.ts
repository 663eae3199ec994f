import { type Host, Recipe, RecipeError } from '@drover/engine';
import { entriesOfList, type Entry } from '@drover/language';
import { readRecipeText } from '@drover/language/recipe-text';
import { loadCatalog } from '@drover/runner/plugins/load-catalog';
import { RestrictedCatalog } from '@drover/runner/restricted-catalog';
import { ValueError } from '@drover/values';

import type { ConfigureContext, StageContext } from '../../contract/contexts';
import { explainError } from '../../explain-error';
import type { RecipeReference } from '../../export/recipe-reference';

/** The line of the pragma that stands for `udd`. */
const UDD_LINE = 0;
const LOOKUP_WAITS = 'lookup-waits-for-run';

export interface RecipeChoice {
  readonly directives?: string;
  readonly recipe?: RecipeReference;
  readonly udd?: readonly string[];
}

export async function loadRecipe(
  choice: RecipeChoice,
  { environment }: StageContext,
): Promise<Recipe> {
  const { directives = '', recipe, udd = [] } = choice;
  const { pluginsFolder, installedModules, directiveRules } = environment.settings;
  const entries: Entry[] = recipe
    ? entriesOfList((await environment.readRecipe(recipe.name, recipe.version)).directives)
    : readRecipeText(directives);
  if (udd.length > 0)
    entries.unshift({ line: UDD_LINE, text: `#pragma load-directives ${udd.join(',')};` });

  const catalog = await loadCatalog(pluginsFolder, installedModules);
  return new Recipe(
    entries,
    directiveRules ? new RestrictedCatalog(catalog, directiveRules) : catalog,
  );
}

export function hostOf({ environment, stageName }: StageContext): Host {
  const { allowedHosts, referenceFolder } = environment.settings;
  return {
    environment: 'TRANSFORM',
    name: stageName,
    allowedHosts,
    referenceFolder,
    readTable: (name) => environment.readTable(name),
    readSchema: (id, version) => environment.readSchema(id, version),
  };
}

/** Reports each problem of the recipe. A table or a schema that it names need not exist before the run. */
export async function checkRecipe(
  choice: RecipeChoice,
  context: ConfigureContext<keyof RecipeChoice>,
): Promise<void> {
  const property = choice.recipe ? 'recipe' : 'directives';
  const wait = (): Promise<never> =>
    Promise.reject(new ValueError('It waits.', { code: LOOKUP_WAITS }));
  const host = {
    ...hostOf(context),
    ...(context.purpose !== 'run' && { readTable: wait, readSchema: wait }),
  };
  try {
    await (await loadRecipe(choice, context)).compile({ host });
  } catch (error) {
    if (!(error instanceof RecipeError)) {
      const { message, hint } = explainError(error);
      context.report(message, { property }, hint);
      return;
    }
    for (const { code, line, message, hint } of error.diagnostics) {
      if (code === LOOKUP_WAITS) continue;
      if (line === UDD_LINE) context.report(message, { property: 'udd' }, hint);
      else context.report(`Line ${line} of the recipe: ${message}`, { property }, hint);
    }
  }
}
