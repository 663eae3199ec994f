import type { Rotation } from '../../../server/src/secrets/keys/data-key-store';
import { MASTER_KEY_RULE, MasterKey } from '../../../server/src/secrets/keys/master-key';
import { rotateMasterKey } from '../../../server/src/secrets/keys/rotate-master-key';
import { type ExitCode, UsageError } from '../exit-codes';
import { say } from '../messages';
import { withServerSettings } from '../with-server-settings';
import { readValue } from './read-value';

export function rotateCommand(): Promise<ExitCode> {
  return withServerSettings(async (settings) => {
    const next = await chooseNextKey(settings.secrets.masterKey);
    tellWhatFollows(await rotateMasterKey(settings, next));
  });
}

/** Without a key file, the operator must have the new key before the database does. */
async function chooseNextKey(supplied: string | undefined): Promise<MasterKey> {
  const given = process.env.DROVER_NEW_MASTER_KEY;
  if (!given && supplied === undefined) return MasterKey.random();

  const next = MasterKey.parse(given || (await readValue('New master key')));
  if (!next) throw new UsageError('The new master key is too short.', MASTER_KEY_RULE);
  if (next.text === MasterKey.parse(supplied ?? '')?.text) {
    const hint = 'Leave the old key in DROVER_MASTER_KEY until the rotation is done.';
    throw new UsageError('The new master key is the same as DROVER_MASTER_KEY.', hint);
  }
  return next;
}

function tellWhatFollows({ files }: Rotation): void {
  say('The master key is rotated. Servers that are running need no restart.');
  if (!files) {
    say('Set DROVER_MASTER_KEY to the new key before any server or worker next starts.');
    return;
  }
  say(
    `The new key is in ${files.current}. Back it up, and give it to any other server of this database.`,
    `The old key is in ${files.retired}. Earlier backups of the database need it.`,
  );
}
