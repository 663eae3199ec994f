import { loadCatalog, type OperatorCatalog } from '@drover/runner';
import type { InstalledModule } from '@drover/runner/plugins/installed-module';
import { LRUCache } from 'lru-cache';

import type { ServerCalls, TaskConfig } from './protocol';

/** The directives that a task's namespace can use, and the installed code behind some of them. */
export interface NamespaceCode {
  readonly catalog: OperatorCatalog;
  readonly installedModules: readonly InstalledModule[];
}

const loaded = new LRUCache<string, NamespaceCode>({ max: 64 });

/** A thread asks for a namespace's code only the first time that it meets those modules. */
export async function loadNamespaceCode(
  pluginsFolder: string | undefined,
  { moduleIds }: TaskConfig,
  server: Pick<ServerCalls, 'readModules'>,
): Promise<NamespaceCode> {
  const key = moduleIds.join();
  const known = loaded.get(key);
  if (known) return known;

  const installedModules = moduleIds.length > 0 ? await server.readModules() : [];
  const code = { catalog: await loadCatalog(pluginsFolder, installedModules), installedModules };
  loaded.set(key, code);
  return code;
}
