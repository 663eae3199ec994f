import { expandMacros, MacroError } from '@drover/pipeline/macros';

import { UsageError } from './exit-codes';
import type { ArgumentOptions } from './macro-arguments';

/** Expands the macros in some texts of the recipe `name`, all for the same moment. */
export async function expandRecipe(
  name: string,
  texts: readonly string[],
  { arg }: ArgumentOptions,
): Promise<string[]> {
  const source = { arguments: arg ?? new Map<string, string>(), logicalStartTime: Date.now() };
  try {
    return await Promise.all(texts.map((text) => expandMacros(text, source, { recipe: true })));
  } catch (error) {
    if (!(error instanceof MacroError)) throw error;
    throw new UsageError(
      `${name}: ${error.message}`,
      error.hint ?? 'A macro ${name} takes its value from --arg name=value.',
    );
  }
}
