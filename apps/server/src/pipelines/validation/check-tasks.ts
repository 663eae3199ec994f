import {
  type Artifact,
  describePlugin,
  type Environment,
  type EnvironmentSettings,
  loadStageCatalog,
  type PipelineValidation,
  type PluginDescription,
  readExport,
  readStageRequest,
  type StageValidation,
  upgradeExport,
  validatePipeline,
  validateStage,
} from '@drover/pipeline';

import type { TaskContext } from '../../workers/task-context';
import { environmentOf } from '../process/remote-environment';

interface CheckInput {
  /** Its form has been checked. */
  readonly json: unknown;
  readonly settings: EnvironmentSettings;
}

export interface CheckedPipeline extends PipelineValidation {
  /** As it was checked, after any upgrade. */
  readonly exported: unknown;
}

export interface InstalledStages {
  readonly artifacts: readonly Artifact[];
  readonly plugins: readonly PluginDescription[];
}

export async function checkPipeline(
  input: CheckInput & { readonly upgrade: boolean },
  context: TaskContext,
): Promise<CheckedPipeline> {
  const { json, settings, upgrade } = input;
  const exported = upgrade
    ? upgradeExport(json, await loadStageCatalog(settings.pluginsFolder, settings.installedModules))
        .exported
    : json;
  const validation = await validatePipeline(readExport(exported), within(context, settings));
  return { ...validation, exported };
}

export function checkStage(
  input: CheckInput & { readonly preferences?: ReadonlyMap<string, string> },
  context: TaskContext,
): Promise<StageValidation> {
  const { json, settings, preferences } = input;
  return validateStage(readStageRequest(json), within(context, settings), preferences);
}

export async function listStages(
  input: {
    readonly pluginsFolder?: string;
  },
  { installedModules }: TaskContext,
): Promise<InstalledStages> {
  const catalog = await loadStageCatalog(input.pluginsFolder, installedModules);
  return { artifacts: catalog.artifacts(), plugins: catalog.all().map(describePlugin) };
}

function within(context: TaskContext, settings: EnvironmentSettings): Environment {
  return environmentOf(settings, (method, args) => context.lookUp(method, args));
}
