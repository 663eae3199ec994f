import { loadStageCatalog } from '@drover/pipeline';
import { loadCatalog } from '@drover/runner';
import type { InstalledModule } from '@drover/runner/plugins/installed-module';

import type { TaskContext } from '../workers/task-context';

export interface Inspection {
  readonly module: InstalledModule;
  readonly pluginsFolder?: string;
}

/** Loads a module beside the namespace's others, as a run would, before it is stored. */
export async function inspectModule(
  { module, pluginsFolder }: Inspection,
  { installedModules }: TaskContext,
): Promise<{ refusal: string } | { directives: string[] }> {
  const others = installedModules.filter(({ name }) => name !== module.name);
  const all = [...others, module];
  const { refusals } = (await loadStageCatalog(pluginsFolder, all)).plugins;
  const ofModule = `The plugin ${module.name} ${module.version} `;
  const refusal = refusals.find((each) => each.startsWith(ofModule));
  if (refusal !== undefined) return { refusal };

  const before = (await loadCatalog(pluginsFolder, others)).plugins.directives;
  const after = (await loadCatalog(pluginsFolder, all)).plugins.directives;
  return { directives: [...after.keys()].filter((name) => !before.has(name)) };
}
