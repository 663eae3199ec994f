import { availableParallelism } from 'node:os';

import type { LocalSettings } from '@drover/runner';

/** The main thread reads and writes for all, and cannot keep more than this many busy. */
const MOST_DEFAULT_THREADS = 16;

export function defaultThreads(): number {
  return Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
}

/** Tables and schemas are looked for in the working folder, and then in `folders`. */
export function localSettings(folders: readonly string[]): LocalSettings {
  return {
    searchFolders: [process.cwd(), ...folders],
    referenceFolder: process.env.DROVER_REFERENCE_DIR || undefined,
    pluginsFolder: process.env.DROVER_PLUGINS || undefined,
  };
}
