import { dropSigningKey } from '../../../server/src/authentication/tokens/signing-key';
import { visitDatabase } from '../../../server/src/database/visit-database';
import type { ExitCode } from '../exit-codes';
import { say } from '../messages';
import { withServerSettings } from '../with-server-settings';

export function revokeTokensCommand(): Promise<ExitCode> {
  return withServerSettings(async (settings) => {
    if (await visitDatabase(settings, dropSigningKey))
      say('Every token is revoked, on all servers of this database. Users must log in again.');
    else
      say(
        'This database has no tokens. If you expected some, check DATABASE_URL and DROVER_DATA_DIR.',
      );
  });
}
