import path from 'node:path';

import { loadStageCatalog } from '@drover/pipeline/catalog';
import type { Environment } from '@drover/pipeline/environment';
import type { Pipeline } from '@drover/pipeline/export/pipeline';
import { readExport } from '@drover/pipeline/export/read-export';
import { upgradeExport } from '@drover/pipeline/export/upgrade';
import { describeProblem, PipelineError, type Problem } from '@drover/pipeline/validation/problem';

import { UsageError } from '../exit-codes';
import { localSettings } from '../local-settings';
import type { ArgumentOptions } from '../macro-arguments';
import { say, sayProblem } from '../messages';
import { readTextFile } from '../read-text-file';
import { localEnvironment, type ServerOptions } from './local-environment';

const EXPORT_HINT = "Give a pipeline's export, which is a JSON file.";

export interface PipelineOptions extends ArgumentOptions, ServerOptions {
  readonly upgrade?: boolean;
}

export type PipelineFile =
  | { readonly pipeline: Pipeline; readonly environment: Environment }
  | { readonly problems: readonly Problem[] };

/** An export from a file, with what it may reach on this machine; or what is wrong with its form. */
export async function loadPipeline(file: string, options: PipelineOptions): Promise<PipelineFile> {
  if (options.namespace !== undefined && options.server === undefined) {
    throw new UsageError('--namespace is for saved recipes.', 'Add --server, or leave it out.');
  }
  const json = parseFile(file, await readTextFile(file, 'pipeline', EXPORT_HINT));
  const local = localSettings([path.dirname(path.resolve(file))]);
  const catalog = await loadStageCatalog(local.pluginsFolder);
  for (const refusal of catalog.plugins.refusals) sayProblem('warning[refused-plugin]', refusal);

  try {
    const { exported, changes } = options.upgrade
      ? upgradeExport(json, catalog)
      : { exported: json, changes: [] };
    say(...changes.map((change) => `upgraded: ${change}`));
    return { pipeline: readExport(exported), environment: localEnvironment(local, options) };
  } catch (error) {
    if (!(error instanceof PipelineError)) throw error;
    return { problems: error.problems };
  }
}

export function showProblems(problems: readonly Problem[]): void {
  for (const { hint, ...problem } of problems) sayProblem('error', describeProblem(problem), hint);
}

function parseFile(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // What follows the comma in V8's message quotes the file, which may hold a password.
    const [reason] = (error as Error).message.split(/, (?:\.\.\.)?"/);
    throw new UsageError(`The pipeline ${file} is not JSON: ${reason}.`, EXPORT_HINT);
  }
}
