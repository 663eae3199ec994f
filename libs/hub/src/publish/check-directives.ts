import { isUtf8 } from 'node:buffer';

import { builtInCatalog } from '@drover/directives';
import { entriesOfList, parseRecipe } from '@drover/language';
import { readRecipeText } from '@drover/language/recipe-text';

import type { Work } from '../install/work';

/** What is badly written in a step's recipe. It only warns, since a plugin may add directives. */
export function warningsOfDirectives(work: Work): string[] {
  const source = 'directives' in work ? work.directives : undefined;
  if (source === undefined) return [];
  if (!Array.isArray(source) && !isUtf8(source))
    return ['The recipe is not in UTF-8, and so was not checked.'];

  const entries = Array.isArray(source)
    ? entriesOfList(source)
    : readRecipeText(new TextDecoder().decode(source));
  return parseRecipe(entries, builtInCatalog).problems.map(
    ({ diagnostic: { line, message } }) => `Line ${line} of the recipe: ${message}`,
  );
}
