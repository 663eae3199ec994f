import 'reflect-metadata';

import { readSettings } from '../../server/src/settings/read-settings';
import type { Settings } from '../../server/src/settings/settings';
import { StartupError } from '../../server/src/startup-error';
import { ExitCode } from './exit-codes';
import { sayProblem } from './messages';

/** For a command that runs with a server's own environment variables. */
export async function withServerSettings(
  work: (settings: Settings) => Promise<void>,
): Promise<ExitCode> {
  try {
    await work(readSettings(process.env));
    return ExitCode.done;
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    sayProblem('error', error.message, error.hint);
    return ExitCode.failed;
  }
}
