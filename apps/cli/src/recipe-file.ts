import path from 'node:path';

import { Recipe, type RecipeDiagnostic } from '@drover/engine';
import { entriesOfList, type Entry, renderDiagnostic } from '@drover/language';
import { readRecipeText } from '@drover/language/recipe-text';
import { loadCatalog, type LocalSettings } from '@drover/runner';
import { lazyModule } from '@drover/values';

import { UsageError } from './exit-codes';
import { localSettings } from './local-settings';
import type { ArgumentOptions } from './macro-arguments';
import { say, sayProblem } from './messages';
import { readTextFile } from './read-text-file';

const saved = lazyModule<typeof import('./saved-recipe')>('./saved-recipe', __filename);
const macros = lazyModule<typeof import('./recipe-macros')>('./recipe-macros', __filename);

const RECIPE_HINT =
  'Give a text file of directives, one on each line, or a saved recipe and --server.';

export interface RecipeOptions extends ArgumentOptions {
  readonly server?: string;
  readonly namespace?: string;
}

/** A recipe from a file or a server, with what it may reach on this machine. */
export class RecipeFile {
  private constructor(
    readonly name: string,
    readonly recipe: Recipe,
    readonly local: LocalSettings,
  ) {}

  static async load(argument: string, options: RecipeOptions): Promise<RecipeFile> {
    const { server, namespace } = options;
    if (server !== undefined) {
      const { label, directives } = await saved().fetchRecipe(argument, server, namespace);
      // A workspace knows no macros, so without arguments its recipe means what it meant there.
      const expanded = options.arg
        ? await macros().expandRecipe(label, directives, options)
        : directives;
      return RecipeFile.of(label, entriesOfList(expanded), []);
    }
    if (namespace !== undefined) {
      throw new UsageError('--namespace is for a saved recipe.', 'Add --server, or leave it out.');
    }
    const text = await readTextFile(argument, 'recipe', RECIPE_HINT);
    const [expanded] = text.includes('${')
      ? await macros().expandRecipe(argument, [text], options)
      : [text];
    return RecipeFile.of(argument, readRecipeText(expanded), [
      path.dirname(path.resolve(argument)),
    ]);
  }

  private static async of(name: string, entries: Entry[], folders: string[]): Promise<RecipeFile> {
    const local = localSettings(folders);
    const catalog = await loadCatalog(local.pluginsFolder);
    for (const refusal of catalog.plugins.refusals) sayProblem('warning[refused-plugin]', refusal);
    return new RecipeFile(name, new Recipe(entries, catalog), local);
  }

  /** Shows each problem with its line of the recipe, and the span marked. */
  show(diagnostics: readonly RecipeDiagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const { severity, code, message, hint, line, file } = diagnostic;
      if (line > 0) say(...renderDiagnostic(diagnostic, this.recipe.entries, this.name));
      else sayProblem(`${severity}[${code}]`, file ? `${file}: ${message}` : message, hint);
    }
  }
}
