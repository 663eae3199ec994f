import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';

import { AuthenticationSettings } from '../authentication/authentication-settings';
import { AuthorizationSettings } from '../authorization/authorization-settings';
import { PipelineSettings } from '../pipelines/pipeline-settings';
import { SecretSettings } from '../secrets/secret-settings';
import { StartupError } from '../startup-error';
import { Settings } from './settings';

const LOOPBACK = /^(?:localhost|::1|127(?:\.\d{1,3}){3})$/i;

/** Reads the settings, and tells of every bad one at once. An empty variable counts as unset. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const filled = Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
  const problems: string[] = [];
  const read = <Section extends object>(section: new () => Section): Section => {
    const values = plainToInstance(section, filled, {
      excludeExtraneousValues: true,
      exposeDefaultValues: true,
    });
    const errors = validateSync(values, { stopAtFirstError: true, forbidUnknownValues: false });
    problems.push(...errors.flatMap((error) => Object.values(error.constraints ?? {})));
    return values;
  };

  const settings = Object.assign(read(Settings), {
    authentication: read(AuthenticationSettings),
    authorization: read(AuthorizationSettings),
    secrets: read(SecretSettings),
    pipelines: read(PipelineSettings),
  });
  if (!LOOPBACK.test(settings.host) && settings.allowUnauthenticated !== 'true') {
    problems.push(
      `HOST=${settings.host} would let anyone on the network read and change all data. ` +
        'Set DROVER_ALLOW_UNAUTHENTICATED=true if something else guards this port.',
    );
  }
  if (problems.length > 0) throw new StartupError(problems.join(' '));
  return settings;
}
