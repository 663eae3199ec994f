import { existsSync, readlinkSync, renameSync, rmSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { hostname } from 'node:os';
import path from 'node:path';
import { crc32 } from 'node:zlib';

import type { LocalFiles } from './local-files';
import { ancestorsOf, isTaken } from './local-paths';

const PREFIX = '.drover-';
const OWNED = /^\.drover-(?<machine>[\da-f]+)\.(?<processId>\d+)\./;
const PROCESS_NAMESPACE = '/proc/self/ns/pid';

/**
 * The hidden folder of one sink in one run. Where no later attempt comes to clear it, the name says
 * which process owns it, so that any other run can tell when it is left over.
 */
export function stagingName(runId: string, stage: string, isDurable: boolean): string {
  const owner = isDurable ? '' : `${thisMachine()}.${process.pid}.`;
  return `${PREFIX}${owner}${runId}-${hashOf(stage)}`;
}

/** More folders may exist now than when a dead attempt chose where to stage. */
export async function removeStaging(
  files: LocalFiles,
  target: string,
  name: string,
): Promise<void> {
  for (const folder of ancestorsOf(target)) {
    if (isTaken(path.join(folder, name))) await remove(files, folder, name);
  }
}

/** Removes what killed processes of this machine have staged in the folders above `target`. */
export async function removeOrphans(files: LocalFiles, target: string): Promise<void> {
  for (const folder of ancestorsOf(target)) {
    const names = await readdir(folder).catch(() => []);
    // One that is another user's, or that another run removes first, is no reason to fail this run.
    for (const name of names.filter(isOrphan))
      await remove(files, folder, name).catch(() => undefined);
  }
}

function isOrphan(name: string): boolean {
  const owner = OWNED.exec(name)?.groups;
  if (!owner || owner.machine !== thisMachine()) return false;
  try {
    return !process.kill(Number(owner.processId), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

async function remove(files: LocalFiles, folder: string, name: string): Promise<void> {
  const pinned = await files.pin(folder);
  if (!pinned) return;
  try {
    // Renamed first, so that an attempt that was only paused cannot publish a half-removed folder.
    const trash = path.join(pinned.path, `${name}-old`);
    rmSync(trash, { recursive: true, force: true });
    renameSync(path.join(pinned.path, name), trash);
    rmSync(trash, { recursive: true, force: true });
  } finally {
    await pinned.release();
  }
}

/** Containers may share a host's name and a folder, but not see each other's processes. */
function thisMachine(): string {
  return hashOf(
    hostname() + (existsSync(PROCESS_NAMESPACE) ? readlinkSync(PROCESS_NAMESPACE) : ''),
  );
}

function hashOf(text: string): string {
  return crc32(text).toString(16);
}
