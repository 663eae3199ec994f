import { fitsInt, ValueError } from '@drover/values';

import type { Pipeline } from './pipeline';

const REFERENCE = /^\s*([\w-][\w -]*)(?:@(\d+)\s*)?$/;

export interface RecipeReference {
  readonly name: string;
  /** Absent for the latest. */
  readonly version?: number;
}

/** Reads `name` or `name@version`. */
export function readRecipeReference(text: string): RecipeReference {
  const reference = referenceIn(text);
  if (reference) return reference;
  const hint = 'Write name or name@version, such as my-recipe@2.';
  throw new ValueError(`'${text}' does not name a saved recipe.`, { hint });
}

/** The saved recipes that Wrangler stages name without a macro. */
export function recipesNamedIn({ stages }: Pipeline): (RecipeReference & { stage: string })[] {
  return stages.flatMap(({ name, plugin }) => {
    const reference = referenceIn(plugin.properties.get('recipe') ?? '');
    return plugin.name === 'Wrangler' && reference ? [{ stage: name, ...reference }] : [];
  });
}

function referenceIn(text: string): RecipeReference | undefined {
  const match = REFERENCE.exec(text);
  if (!match) return undefined;
  const [name, version] = [match[1].trimEnd(), match.at(2)];
  if (version === undefined) return { name };
  return fitsInt(Number(version)) ? { name, version: Number(version) } : undefined;
}
