import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';

import { StartupError } from '../startup-error';
import { Settings } from './settings';

const LOOPBACK = /^(?:localhost|::1|127(?:\.\d{1,3}){3})$/i;

/** Reads the settings, and tells of every bad one at once. An empty variable counts as unset. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const filled = Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
  const settings = plainToInstance(Settings, filled, {
    excludeExtraneousValues: true,
    exposeDefaultValues: true,
  });

  const problems = validateSync(settings, { stopAtFirstError: true }).flatMap((error) =>
    Object.values(error.constraints ?? {}),
  );
  if (!LOOPBACK.test(settings.host) && settings.allowUnauthenticated !== 'true') {
    problems.push(
      `HOST=${settings.host} would let anyone on the network read and change all data. ` +
        'Set DROVER_ALLOW_UNAUTHENTICATED=true if something else guards this port.',
    );
  }
  if (problems.length > 0) throw new StartupError(problems.join(' '));
  return settings;
}
