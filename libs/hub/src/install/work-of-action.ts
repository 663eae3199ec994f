import { DATA_PIPELINE } from '@drover/pipeline/artifacts';

import type { PackageId } from '../file-names';
import { isMembers, isText, isTextList, membersOf, textOf } from '../json';
import { ActionArguments, lacking, StepProblem } from '../spec/action-arguments';
import type { Action } from '../spec/spec';
import { artifactWork } from './artifact-work';
import type { PackageFiles } from './package-files';
import { readConfig, readJsonFile } from './read-json-argument';
import type { DataWork, PackageFile, PipelineWork, RecipeSource, Work } from './work';

type Reader = (args: ActionArguments, files: PackageFiles, id: PackageId) => Promise<Work> | Work;

export const INSTALL_PACKAGE = 'install_package';

const READERS = new Map<string, Reader>([
  ['create_recipe', recipeWork],
  ['create_pipeline', pipelineReader('pipeline')],
  ['create_app', pipelineReader('pipeline')],
  ['create_pipeline_draft', pipelineReader('draft')],
  ['create_hydrator_draft', pipelineReader('draft')],
  ['load_datapack', datapackWork],
  ['create_dataset', targetReader('dataset')],
  ['create_stream', targetReader('stream')],
  ['informational', (args) => ({ kind: 'instructions', instructions: args.texts('steps') })],
  [INSTALL_PACKAGE, (args) => ({ kind: 'package', id: dependencyOf(args) })],
  ['create_artifact', artifactWork],
  ['create_plugin_artifact', artifactWork],
  ['create_driver_artifact', artifactWork],
  ['one_step_deploy_plugin', artifactWork],
  ['one_step_deploy_app', artifactWork],
  ['deploy_app', artifactWork],
]);

/** Reads an action's arguments, and the files that they name. */
export async function workOf(action: Action, files: PackageFiles, id: PackageId): Promise<Work> {
  const read = READERS.get(action.type);
  if (!read) return { kind: 'unsupported', reason: `Drover has no action '${action.type}'.` };
  try {
    return await read(new ActionArguments(action), files, id);
  } catch (error) {
    if (error instanceof StepProblem) return { kind: 'broken', reason: error.message };
    throw error;
  }
}

export function dependencyOf(args: ActionArguments): PackageId {
  return { name: args.text('name'), version: args.text('version') };
}

async function recipeWork(args: ActionArguments, files: PackageFiles): Promise<Work> {
  const directives = await readRecipe(
    args.optional('directives') ?? args.optional('config'),
    files,
  );
  if (!directives) throw lacking('directives');
  const description = args.optionalText('description') ?? '';
  return { kind: 'recipe', name: args.text('name'), description, directives };
}

async function readRecipe(
  written: unknown,
  files: PackageFiles,
): Promise<RecipeSource | undefined> {
  if (written === undefined) return undefined;
  if (isText(written) && !written.endsWith('.json')) return files.read(written);
  const json = isText(written) ? await readJsonFile(written, files) : written;
  const directives = isMembers(json) ? json.directives : json;
  if (isTextList(directives)) return directives;
  throw new StepProblem("The argument 'directives' must be a list of texts, or name a file.");
}

function pipelineReader(kind: PipelineWork['kind']): Reader {
  return async (args, files) => {
    const requested = args.optional('artifact');
    const refusal = refusalOfArtifact(requested);
    if (refusal) return refusal;

    const config = await readConfig(args, files);
    if (!config) throw lacking('config');
    const exported = isMembers(config.config) ? config : { config };
    const artifact = requested ?? exported.artifact ?? DATA_PIPELINE;
    const name = args.optionalText('name') ?? textOf(exported.name) ?? args.text('name');
    return refusalOfArtifact(artifact) ?? { kind, name, exported: { ...exported, name, artifact } };
  };
}

function refusalOfArtifact(artifact: unknown): Work | undefined {
  const name = textOf(membersOf(artifact).name);
  if (name === undefined || name === DATA_PIPELINE.name) return undefined;
  const reason = `'${name}' is a Java application. Drover runs only ${DATA_PIPELINE.name}.`;
  return { kind: 'unsupported', reason };
}

async function datapackWork(
  args: ActionArguments,
  files: PackageFiles,
  id: PackageId,
): Promise<DataWork> {
  return {
    kind: 'data',
    files: await readFiles(args.texts('files'), files),
    directives: await readRecipe(args.optional('directives'), files),
    target: args.optionalText('name') ?? id.name,
  };
}

function targetReader(targetType: DataWork['targetType']): Reader {
  return async (args, files) => {
    const loaded = await readFiles(args.optionalTexts('loadfiles'), files);
    return { kind: 'data', target: args.text('name'), targetType, files: loaded };
  };
}

async function readFiles(names: readonly string[], files: PackageFiles): Promise<PackageFile[]> {
  const read: PackageFile[] = [];
  for (const name of new Set(names)) read.push({ name, bytes: await files.read(name) });
  return read;
}
