import type { DataSource } from 'typeorm';

import { SealedEntry } from '../../secrets/sealed-entry.entity';

/** The name of its sealed entry. */
export const SIGNING_KEY = 'token-signing-key';

/** Ends every token. The next server to need a key makes one. False if there was none. */
export async function dropSigningKey(database: DataSource): Promise<boolean> {
  const { affected } = await database.manager.delete(SealedEntry, { name: SIGNING_KEY });
  return affected !== 0;
}
