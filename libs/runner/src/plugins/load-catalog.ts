import { builtInCatalog } from '@drover/directives';
import type { Catalog } from '@drover/engine';
import { lazyModule } from '@drover/values';

import type { InstalledModule } from './installed-module';
import type { LoadedPlugins } from './load-plugins';

const loader = lazyModule<typeof import('./load-plugins')>('./load-plugins', __filename);

export interface OperatorCatalog extends Catalog {
  readonly plugins: LoadedPlugins;
}

/** The built-in directives, those in the operator's folder if there is one, and installed ones. */
export async function loadCatalog(
  pluginsFolder: string | undefined,
  installed: readonly InstalledModule[] = [],
): Promise<OperatorCatalog> {
  const plugins: LoadedPlugins =
    pluginsFolder || installed.length > 0
      ? await loader().loadPlugins(pluginsFolder, installed, builtInCatalog)
      : { directives: new Map(), stageMakers: [], refusals: [] };
  return {
    plugins,
    names: () => [...builtInCatalog.names(), ...plugins.directives.keys()],
    find: (name) => builtInCatalog.find(name) ?? plugins.directives.get(name),
    missingHint: plugins.refusals.length > 0 ? plugins.refusals.join(' ') : undefined,
  };
}
