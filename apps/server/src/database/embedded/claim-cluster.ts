import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

import { StartupError } from '../../startup-error';
import type { ClusterFolder } from './cluster-folder';

/** How long the database of a server that was killed may take to shut itself down. */
const SHUTDOWN_MILLIS = 60_000;

const OWNER_FILE = 'drover.pid';
const LOCK_FILE = 'data/postmaster.pid';
/** Of the lock file, counted from 0. */
const PORT_LINE = 3;

/** Makes sure that no other server has the cluster, and returns how to let go of it. */
export async function claimCluster(cluster: ClusterFolder): Promise<() => void> {
  const ownerFile = cluster.pathOf(OWNER_FILE);
  const owner = liveProcessIn(ownerFile, /drover/);
  if (owner !== undefined && owner !== process.pid) throw inUse(cluster, owner);
  writeFileSync(ownerFile, String(process.pid));

  const lockFile = cluster.pathOf(LOCK_FILE);
  const deadline = Date.now() + SHUTDOWN_MILLIS;
  for (let pid; (pid = liveProcessIn(lockFile, /postgres/)) !== undefined;) {
    if (Date.now() > deadline) throw inUse(cluster, pid);
    await sleep(50);
  }
  // After a crash its pid may belong to another program, and PostgreSQL would refuse to start.
  rmSync(lockFile, { force: true });
  return () => rmSync(ownerFile, { force: true });
}

/** Where the database listens, if a server has the cluster and has started it. */
export function portInUse(cluster: ClusterFolder): number | undefined {
  if (liveProcessIn(cluster.pathOf(OWNER_FILE), /drover/) === undefined) return undefined;
  const lines = readIfThere(cluster.pathOf(LOCK_FILE)).split('\n');
  return Number(lines.at(PORT_LINE)) || undefined;
}

/** The pid on the file's first line, if that process is alive and is the program that it should be. */
function liveProcessIn(pidFile: string, program: RegExp): number | undefined {
  const pid = Math.abs(parseInt(readIfThere(pidFile), 10));
  return pid > 0 && program.test(commandLineOf(pid)) ? pid : undefined;
}

function commandLineOf(pid: number): string {
  if (existsSync('/proc/self')) return readIfThere(`/proc/${pid}/cmdline`);
  return spawnSync('ps', ['-o', 'command=', '-p', String(pid)], { encoding: 'utf8' }).stdout;
}

function readIfThere(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function inUse(cluster: ClusterFolder, pid: number): StartupError {
  return new StartupError(
    `Process ${pid} is already using the database in ${cluster.pathOf('')}.`,
    'Stop it, or give this server its own DROVER_DATA_DIR.',
  );
}
