import type { DataSource } from 'typeorm';

import type { Settings } from '../settings/settings';
import { visitEmbeddedPostgres } from './embedded/embedded-postgres';
import { openDatabase } from './open-database';

type Work<Result> = (database: DataSource) => Promise<Result>;

/** Works on the database that a server with these settings has, whether or not one is running. */
export async function visitDatabase<Result>(
  settings: Settings,
  work: Work<Result>,
): Promise<Result> {
  if (settings.databaseUrl !== undefined) return workAt(settings.databaseUrl, work);

  const embedded = await visitEmbeddedPostgres(settings.dataFolder);
  try {
    return await workAt(embedded.url, work);
  } finally {
    await embedded.stop();
  }
}

async function workAt<Result>(url: string, work: Work<Result>): Promise<Result> {
  const database = await openDatabase(url);
  try {
    return await work(database);
  } finally {
    await database.destroy();
  }
}
