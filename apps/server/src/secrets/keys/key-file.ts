import { randomUUID } from 'node:crypto';
import {
  chownSync,
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';

import { isRoot } from '../../settings/data-folder';
import { StartupError } from '../../startup-error';
import { MASTER_KEY_RULE, MasterKey } from './master-key';

/**
 * The master key's file in the data folder. A file appears whole or not at all, and no key is ever
 * written over: a backup, or another database, may still need it.
 */
export class KeyFile {
  readonly path: string;
  /** Holds the new key of a rotation, from before the database has it until it takes over. */
  private readonly nextPath: string;

  constructor(dataFolder: string) {
    this.path = path.resolve(dataFolder, 'master.key');
    this.nextPath = `${this.path}.next`;
  }

  read(): MasterKey | undefined {
    return readKey(this.path);
  }

  readNext(): MasterKey | undefined {
    return readKey(this.nextPath);
  }

  readOrCreate(): MasterKey {
    const found = this.read();
    if (found) return found;

    const key = MasterKey.random();
    try {
      this.write(this.path, key);
      return key;
    } catch (error) {
      // A server of another database may have made it meanwhile.
      const theirs = this.read();
      if (theirs) return theirs;
      throw error;
    }
  }

  writeNext(key: MasterKey): void {
    this.change(() => {
      if (!existsSync(this.nextPath)) return;
      renameSync(this.nextPath, this.retiredPath());
    });
    this.write(this.nextPath, key);
  }

  /** Makes the next key the key, and tells where the old one is kept. */
  promoteNext(): string {
    const retired = this.retiredPath();
    this.change(() => {
      if (existsSync(this.path)) linkSync(this.path, retired);
      renameSync(this.nextPath, this.path);
    });
    return retired;
  }

  private retiredPath(): string {
    const day = new Date().toISOString().slice(0, 'yyyy-mm-dd'.length);
    for (let number = 1; ; number++) {
      const file = `${this.path}.retired-${day}-${number}`;
      if (!existsSync(file)) return file;
    }
  }

  private write(file: string, key: MasterKey): void {
    const draft = `${this.path}.${randomUUID()}`;
    this.change(() => {
      mkdirSync(path.dirname(file), { recursive: true });
      try {
        writeFileSync(draft, `${key.text}\n`, { mode: 0o600, flag: 'wx', flush: true });
        // Root may rotate the key of a server that runs as another user.
        const old = statSync(this.path, { throwIfNoEntry: false });
        if (old && isRoot()) chownSync(draft, old.uid, old.gid);
        // Unlike a rename, this fails if the file is there.
        linkSync(draft, file);
      } finally {
        rmSync(draft, { force: true });
      }
    });
  }

  /** The change is on the disk when this returns. */
  private change(work: () => void): void {
    try {
      work();
      const folder = openSync(path.dirname(this.path), 'r');
      fsyncSync(folder);
      closeSync(folder);
    } catch (error) {
      throw new StartupError(
        `Cannot write the master key to ${this.path}: ${(error as Error).message}.`,
        'Set DROVER_DATA_DIR to a folder that this user can write, or set DROVER_MASTER_KEY.',
      );
    }
  }
}

function readKey(file: string): MasterKey | undefined {
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    const hint = 'Run Drover as the owner of that file, or set DROVER_MASTER_KEY.';
    throw new StartupError(`Cannot read the master key in ${file}: ${message}.`, hint);
  }

  const key = MasterKey.parse(text);
  if (key) return key;
  const hint = `Restore the file from a copy. ${MASTER_KEY_RULE}`;
  throw new StartupError(`The master key in ${file} is too short.`, hint);
}
