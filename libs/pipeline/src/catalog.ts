import type { InstalledModule } from '@drover/runner/plugins/installed-module';
import { loadCatalog } from '@drover/runner/plugins/load-catalog';
import { lazyModule } from '@drover/values';

import { type Artifact, DATA_PIPELINE } from './artifacts';
import type { Stage } from './contract/stage';
import type { PluginStages } from './plugins/plugin-stages';
import { BUILT_IN_STAGE_NAMES, builtInStagesNamed } from './stages/built-in-stages';

const loader = lazyModule<typeof import('./plugins/plugin-stages')>(
  './plugins/plugin-stages',
  __filename,
);

/** The stages that a pipeline may use. */
export class StageCatalog {
  constructor(readonly plugins: PluginStages) {}

  /** Those of every type and artifact. */
  named(name: string): Stage[] {
    return [
      ...builtInStagesNamed(name),
      ...this.plugins.stages.filter((each) => each.name === name),
    ];
  }

  /** It loads every stage's file. */
  all(): Stage[] {
    return [...BUILT_IN_STAGE_NAMES.flatMap(builtInStagesNamed), ...this.plugins.stages];
  }

  artifacts(): Artifact[] {
    const artifacts = [DATA_PIPELINE, ...this.all().map(({ artifact }) => artifact)];
    const keyOf = ({ name, version, scope }: Artifact): string => `${scope} ${name} ${version}`;
    return [...new Map(artifacts.map((each) => [keyOf(each), each])).values()];
  }
}

/** The built-in stages, those in the operator's folder if there is one, and installed ones. */
export async function loadStageCatalog(
  pluginsFolder: string | undefined,
  installed?: readonly InstalledModule[],
): Promise<StageCatalog> {
  const { stageMakers, refusals } = (await loadCatalog(pluginsFolder, installed)).plugins;
  if (stageMakers.length === 0) return new StageCatalog({ stages: [], refusals });
  const made = loader().pluginStages(stageMakers, builtInStagesNamed);
  return new StageCatalog({ stages: made.stages, refusals: [...refusals, ...made.refusals] });
}
