import path from 'node:path';

import { Recipe, type RecipeDiagnostic } from '@drover/engine';
import { ByteStream } from '@drover/formats/input/byte-stream';
import { decodeText } from '@drover/formats/input/decode-text';
import { sourceOfFile } from '@drover/formats/input/file-source';
import { InputError } from '@drover/formats/input/input-error';
import { MAX_RECORD_BYTES } from '@drover/formats/limits';
import { entriesOfList, type Entry, renderDiagnostic } from '@drover/language';
import { readRecipeText } from '@drover/language/recipe-text';
import { loadCatalog, type LocalSettings } from '@drover/runner';
import { lazyModule } from '@drover/values';

import { UsageError } from './exit-codes';
import { say, sayProblem } from './messages';

const saved = lazyModule<typeof import('./saved-recipe')>('./saved-recipe', __filename);

export interface RecipeOptions {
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

  static async load(argument: string, { server, namespace }: RecipeOptions): Promise<RecipeFile> {
    if (server !== undefined) {
      const { label, directives } = await saved().fetchRecipe(argument, server, namespace);
      return RecipeFile.of(label, entriesOfList(directives), []);
    }
    if (namespace !== undefined) {
      throw new UsageError('--namespace is for a saved recipe.', 'Add --server, or leave it out.');
    }
    const entries = readRecipeText(await readText(argument));
    return RecipeFile.of(argument, entries, [path.dirname(path.resolve(argument))]);
  }

  private static async of(name: string, entries: Entry[], folders: string[]): Promise<RecipeFile> {
    const local: LocalSettings = {
      searchFolders: [process.cwd(), ...folders],
      referenceFolder: process.env.DROVER_REFERENCE_DIR || undefined,
      pluginsFolder: process.env.DROVER_PLUGINS || undefined,
    };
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

/** An editor may have saved the recipe with a BOM, as UTF-16 or in a code page. */
async function readText(file: string): Promise<string> {
  try {
    const bytes = new ByteStream((await sourceOfFile(file)).read());
    const text = await decodeText(bytes, { column: 'body' }, ({ code, message }) =>
      sayProblem(`warning[${code}]`, `${file}: ${message}`),
    );
    return (await text.readAll(MAX_RECORD_BYTES)).toString();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hint =
      'Give a text file of directives, one on each line, or a saved recipe and --server.';
    throw new UsageError(`Cannot read the recipe ${file}. ${error.reason}`, hint);
  }
}
