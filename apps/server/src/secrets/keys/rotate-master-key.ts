import { visitEmbeddedPostgres } from '../../database/embedded/embedded-postgres';
import { openDatabase } from '../../database/open-database';
import type { Settings } from '../../settings/settings';
import { StartupError } from '../../startup-error';
import { DataKeyStore, type Rotation } from './data-key-store';
import type { MasterKey } from './master-key';

/** Works on the database that a server with these settings has, whether or not one is running. */
export async function rotateMasterKey(settings: Settings, next: MasterKey): Promise<Rotation> {
  if (settings.databaseUrl !== undefined) return rotateIn(settings.databaseUrl, settings, next);

  const embedded = await visitEmbeddedPostgres(settings.dataFolder);
  try {
    return await rotateIn(embedded.url, settings, next);
  } finally {
    await embedded.stop();
  }
}

async function rotateIn(url: string, settings: Settings, next: MasterKey): Promise<Rotation> {
  const database = await openDatabase(url);
  try {
    return await new DataKeyStore(database, settings).rotate(next);
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError(
      `The rotation was cut short: ${(error as Error).message}.`,
      'No secret is lost. Run the same command again.',
    );
  } finally {
    await database.destroy();
  }
}
