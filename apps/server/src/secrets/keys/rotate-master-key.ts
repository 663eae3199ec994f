import { visitDatabase } from '../../database/visit-database';
import type { Settings } from '../../settings/settings';
import { StartupError } from '../../startup-error';
import { DataKeyStore, type Rotation } from './data-key-store';
import type { MasterKey } from './master-key';

export function rotateMasterKey(settings: Settings, next: MasterKey): Promise<Rotation> {
  return visitDatabase(settings, async (database) => {
    try {
      return await new DataKeyStore(database, settings).rotate(next);
    } catch (error) {
      if (error instanceof StartupError) throw error;
      throw new StartupError(
        `The rotation was cut short: ${(error as Error).message}.`,
        'No secret is lost. Run the same command again.',
      );
    }
  });
}
