import { DataSource } from 'typeorm';

import { MIGRATIONS } from '../../../../migrations';
import { StartupError } from '../startup-error';
import { ENTITIES } from './entities';

/** Any number will do, as long as every server uses the same. */
const MIGRATION_LOCK = 11_015;

/** Connects, and brings the tables up to date. */
export async function openDatabase(url: string): Promise<DataSource> {
  const database = new DataSource({
    type: 'postgres',
    url,
    applicationName: 'drover',
    connectTimeoutMS: 10_000,
    entities: ENTITIES,
    migrations: MIGRATIONS,
    migrationsTableName: 'drover_migrations',
    installExtensions: false,
    synchronize: false,
  });

  try {
    await database.initialize();
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const hint = 'Check DATABASE_URL, and that the server and its database are there.';
    throw new StartupError(`Cannot connect to PostgreSQL: ${message || String(code)}.`, hint);
  }

  try {
    await migrate(database);
  } catch (error) {
    await database.destroy();
    const hint = 'Give Drover a database of its own, in which its user may create tables.';
    throw new StartupError(`Cannot set up the tables: ${(error as Error).message}.`, hint);
  }
  return database;
}

/** Under a lock, since several servers may start on one database at once. */
async function migrate(database: DataSource): Promise<void> {
  const holder = database.createQueryRunner();
  try {
    await holder.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    await database.runMigrations({ transaction: 'all' });
    await holder.query('SELECT pg_advisory_unlock($1)', [MIGRATION_LOCK]);
  } finally {
    await holder.release();
  }
}
