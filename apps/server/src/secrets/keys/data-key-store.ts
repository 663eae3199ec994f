import { randomBytes } from 'node:crypto';

import type { DataSource, EntityManager } from 'typeorm';

import type { Settings } from '../../settings/settings';
import { StartupError } from '../../startup-error';
import { KEY_BYTES } from './cipher';
import { DataKey } from './data-key.entity';
import { KeyFile } from './key-file';
import { MasterKey } from './master-key';

const DATA_KEY_ID = 1;
/** Any number will do, as long as every server uses the same. */
const KEY_LOCK = 11_016;

export interface Rotation {
  /** Unset if the key is supplied. */
  readonly files?: { readonly current: string; readonly retired: string };
}

/** Keeps the data key in the database, under the master key that the settings lead to. */
export class DataKeyStore {
  private readonly supplied?: MasterKey;
  private readonly file: KeyFile;

  constructor(
    private readonly database: DataSource,
    { secrets, dataFolder }: Settings,
  ) {
    this.supplied = MasterKey.parse(secrets.masterKey ?? '');
    this.file = new KeyFile(dataFolder);
  }

  /** Gives the data key. The first start of a database makes it. */
  open(): Promise<Buffer> {
    return this.underLock(async (manager) => {
      const stored = await manager.findOneBy(DataKey, { id: DATA_KEY_ID });
      if (stored) return this.unwrap(stored);

      const masterKey = this.supplied ?? this.file.readOrCreate();
      const dataKey = randomBytes(KEY_BYTES);
      await manager.insert(DataKey, { id: DATA_KEY_ID, ...masterKey.wrap(dataKey) });
      return dataKey;
    });
  }

  /** One row changes, and the data key stays, so servers that are running need not know. */
  rotate(next: MasterKey): Promise<Rotation> {
    return this.underLock(async (manager) => {
      const stored = await manager.findOneBy(DataKey, { id: DATA_KEY_ID });
      if (!stored) {
        const hint = 'Check DATABASE_URL. A server makes the first key when it starts.';
        throw new StartupError('This database has no master key yet.', hint);
      }
      // An earlier try may have ended before it could tell of its success.
      const dataKey = (this.supplied && next.unwrap(stored)) ?? this.unwrap(stored);

      if (!this.supplied) this.file.writeNext(next);
      await manager.update(DataKey, { id: DATA_KEY_ID }, next.wrap(dataKey));
      if (this.supplied) return {};
      return { files: { current: this.file.path, retired: this.file.promoteNext() } };
    });
  }

  private unwrap(stored: DataKey): Buffer {
    if (this.supplied) return this.supplied.unwrap(stored) ?? this.refuse('in DROVER_MASTER_KEY');

    const current = this.file.read();
    const dataKey = current?.unwrap(stored) ?? this.finishRotation(stored);
    if (dataKey) return dataKey;
    if (current) this.refuse(`in ${this.file.path}`);
    throw new StartupError(
      'The master key of this database is missing: ' +
        `DROVER_MASTER_KEY is not set, and there is no ${this.file.path}.`,
      'Restore that file, or set DROVER_MASTER_KEY. All servers of a database need the same key.',
    );
  }

  /** For a rotation that was cut short after the database had changed. */
  private finishRotation(stored: DataKey): Buffer | undefined {
    const dataKey = this.file.readNext()?.unwrap(stored);
    if (dataKey) this.file.promoteNext();
    return dataKey;
  }

  private refuse(place: string): never {
    throw new StartupError(
      `The master key ${place} is wrong: this database's secrets are encrypted under another.`,
      'Nothing was changed. Give the key that the database was first started with, or last rotated to.',
    );
  }

  /** Not a transaction: the key file must change after the commit, and still under the lock. */
  private async underLock<Result>(
    work: (manager: EntityManager) => Promise<Result>,
  ): Promise<Result> {
    const holder = this.database.createQueryRunner();
    try {
      await holder.query('SELECT pg_advisory_lock($1)', [KEY_LOCK]);
      return await work(holder.manager);
    } finally {
      // This fails only if the session is gone, and its lock with it.
      await holder.query('SELECT pg_advisory_unlock($1)', [KEY_LOCK]).catch(() => undefined);
      await holder.release();
    }
  }
}
