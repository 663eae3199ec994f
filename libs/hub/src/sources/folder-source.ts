import { readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';

import type { Allowance } from '../allowance';
import { HubError, reasonOf } from '../hub-error';
import type { Source } from './source';

const ABSENCES = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG']);

/** A folder's files, but for hidden ones and those that a link leads out to. */
export class FolderSource implements Source {
  constructor(readonly folder: string) {}

  async read(name: string, allowance: Allowance): Promise<Buffer | undefined> {
    if (name.split('/').some(isHidden)) return undefined;
    try {
      const root = await realpath(this.folder);
      const file = await realpath(path.join(root, name));
      const stats = await stat(file);
      if (!file.startsWith(root + path.sep) || !stats.isFile()) return undefined;
      allowance.take(stats.size, name);
      return await readFile(file);
    } catch (error) {
      if (error instanceof HubError) throw error;
      if (ABSENCES.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw new HubError('unavailable', `Cannot read ${name}: ${reasonOf(error)}.`);
    }
  }
}

export function isHidden(name: string): boolean {
  return name.startsWith('.');
}
