import { builtInCatalog } from '@drover/directives';
import type { Catalog } from '@drover/engine';
import { lazyModule } from '@drover/values';

import type { LoadedPlugins } from './load-plugins';

const loader = lazyModule<typeof import('./load-plugins')>('./load-plugins', __filename);

export interface OperatorCatalog extends Catalog {
  readonly plugins: LoadedPlugins;
}

/** The built-in directives, and those in the operator's folder if there is one. */
export async function loadCatalog(pluginsFolder: string | undefined): Promise<OperatorCatalog> {
  const plugins: LoadedPlugins = pluginsFolder
    ? await loader().loadPlugins(pluginsFolder, builtInCatalog)
    : { directives: new Map(), stageMakers: [], refusals: [] };
  return {
    plugins,
    names: () => [...builtInCatalog.names(), ...plugins.directives.keys()],
    find: (name) => builtInCatalog.find(name) ?? plugins.directives.get(name),
    missingHint: plugins.refusals.length > 0 ? plugins.refusals.join(' ') : undefined,
  };
}
