import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';

import { isRoot } from '../../settings/data-folder';
import { StartupError } from '../../startup-error';

export const DATABASE_USER = 'drover';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
const NOBODY = 65_534;
const FOLDER_DESCRIPTOR = 4;
const LOG_LINES_SHOWN = 5;

/** The embedded database's folder: its data, its password and its log. */
export class ClusterFolder {
  private readonly folder: string;

  constructor(
    dataFolder: string,
    private readonly binaries: string,
  ) {
    this.folder = path.resolve(dataFolder, 'postgres');
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    if (isRoot()) chownSync(this.folder, NOBODY, NOBODY);
  }

  get password(): string {
    return readFileSync(this.pathOf('password'), 'utf8');
  }

  pathOf(name: string): string {
    return path.join(this.folder, name);
  }

  /**
   * The same file as PostgreSQL is to name it. `nobody` may not be let through the folders above, as
   * in root's home, so on Linux it goes through a descriptor that root has opened for it.
   */
  pathForPostgres(name: string): string {
    const usesDescriptor = isRoot() && process.platform === 'linux';
    return usesDescriptor ? `/proc/self/fd/${FOLDER_DESCRIPTOR}/${name}` : this.pathOf(name);
  }

  program(name: 'initdb' | 'postgres'): string {
    return path.join(this.binaries, name);
  }

  /** Makes the cluster on the first start. One that was cut short is begun again. */
  async create(): Promise<void> {
    if (existsSync(this.pathOf('data'))) return;

    rmSync(this.pathOf('data.new'), { recursive: true, force: true });
    const password = randomBytes(24).toString('hex');
    writeFileSync(this.pathOf('password'), password, { mode: 0o600, flush: true });
    if (isRoot()) chownSync(this.pathOf('password'), NOBODY, NOBODY);

    const initdb = this.spawn(this.program('initdb'), [
      `--pgdata=${this.pathForPostgres('data.new')}`,
      `--pwfile=${this.pathForPostgres('password')}`,
      `--username=${DATABASE_USER}`,
      '--encoding=UTF8',
      '--locale=C',
      '--auth=scram-sha-256',
    ]);
    const [status] = (await once(initdb, 'exit')) as [number | null];
    if (status !== 0) throw this.failure('could not be created');
    renameSync(this.pathOf('data.new'), this.pathOf('data'));
  }

  /** In its own process group, so that Ctrl-C reaches only Node.js, which then stops it in order. */
  spawn(program: string, args: readonly string[]): ChildProcess {
    rmSync(this.pathOf('log'), { force: true });
    const log = openSync(this.pathOf('log'), 'wx');
    const folder = openSync(this.folder, 'r');
    try {
      return spawn(program, args, {
        stdio: ['pipe', log, log, 'ignore', folder],
        detached: true,
        cwd: '/',
        env: { PATH: process.env.PATH, TZ: 'UTC' },
        ...(isRoot() ? { uid: NOBODY, gid: NOBODY } : {}),
      });
    } finally {
      closeSync(log);
      closeSync(folder);
    }
  }

  failure(what: string): StartupError {
    const lines = readFileSync(this.pathOf('log'), 'utf8').trim().split('\n');
    return new StartupError(
      `The embedded PostgreSQL ${what}: ${lines.slice(-LOG_LINES_SHOWN).join(' ')}`,
      `Its log is ${this.pathOf('log')}. To use another server, set DATABASE_URL.`,
    );
  }
}
