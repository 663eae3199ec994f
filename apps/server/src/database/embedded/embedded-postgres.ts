import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import { Client } from 'pg';

import { StartupError } from '../../startup-error';
import { findBinaries } from './binaries';
import { claimCluster, portInUse } from './claim-cluster';
import { ClusterFolder, DATABASE_USER } from './cluster-folder';

export interface EmbeddedPostgres {
  readonly url: string;
  /** Resolves, with the reason, if the database ends without having been told to. */
  readonly crashed: Promise<StartupError>;
  stop(): Promise<void>;
}

/** Runs its arguments, and stops them when its input closes: so also when Node.js is killed. */
const WATCHDOG =
  'exec 3<&0; "$@" & p=$!; (read _ <&3; while kill -INT $p 2>&-; do sleep 0.2; done) & wait $p';

const SERVER_SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  // A failed statement may hold users' data.
  'log_min_error_statement=fatal',
  'log_checkpoints=off',
];

/** Starts a real PostgreSQL on loopback, with its data in the data folder. */
export async function startEmbeddedPostgres(dataFolder: string): Promise<EmbeddedPostgres> {
  try {
    const cluster = new ClusterFolder(dataFolder, findBinaries(dataFolder));
    const release = await claimCluster(cluster);
    await cluster.create();
    return await launch(cluster, release);
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const hint = 'Set DROVER_DATA_DIR to a folder that this user can write.';
    throw new StartupError(`Cannot set up the database in ${dataFolder}: ${message}.`, hint);
  }
}

/**
 * For a command that needs the database for a moment. It uses the one of a running server, and
 * leaves that running; or else it starts the one in the data folder. It never creates one.
 */
export async function visitEmbeddedPostgres(
  dataFolder: string,
): Promise<Pick<EmbeddedPostgres, 'url' | 'stop'>> {
  if (!existsSync(path.join(dataFolder, 'postgres/data'))) {
    throw new StartupError(
      `There is no database in ${dataFolder} that this user can read.`,
      "Run this as the server's user, with its DROVER_DATA_DIR or DATABASE_URL.",
    );
  }
  const cluster = new ClusterFolder(dataFolder, findBinaries(dataFolder));
  const port = portInUse(cluster);
  if (port === undefined) return startEmbeddedPostgres(dataFolder);
  return { url: urlOf(cluster, port), stop: () => Promise.resolve() };
}

function urlOf(cluster: ClusterFolder, port: number): string {
  return `postgres://${DATABASE_USER}:${cluster.password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

async function launch(cluster: ClusterFolder, release: () => void): Promise<EmbeddedPostgres> {
  const port = await freePort();
  const settings = [...SERVER_SETTINGS, `port=${port}`].flatMap((setting) => ['-c', setting]);
  const postgres = [
    cluster.program('postgres'),
    '-D',
    cluster.pathForPostgres('data'),
    ...settings,
  ];
  const watchdog = cluster.spawn('/bin/sh', ['-c', WATCHDOG, 'sh', ...postgres]);
  const exited = once(watchdog, 'exit');

  const url = urlOf(cluster, port);
  // Recovery after a crash takes as long as it takes, so only the exit ends the wait.
  while (!(await answers(url))) {
    if (watchdog.exitCode !== null) throw cluster.failure('did not start');
    await sleep(25);
  }

  let isStopping = false;
  return {
    url,
    crashed: new Promise((resolve) => {
      void exited.then(() => isStopping || resolve(cluster.failure('has stopped')));
    }),
    async stop() {
      isStopping = true;
      watchdog.stdin?.destroy();
      await exited;
      release();
    },
  };
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

const WRONG_PASSWORD = '28P01';

async function answers(url: string): Promise<boolean> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 2000 });
  try {
    await client.connect();
    await client.end();
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== WRONG_PASSWORD) return false;
    const hint = 'Restore postgres/password in the data directory from a copy of that directory.';
    throw new StartupError('The embedded PostgreSQL refuses its stored password.', hint);
  }
}
