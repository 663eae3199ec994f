import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';

import { AuthenticationSettings } from '../authentication/authentication-settings';
import { LdapSettings } from '../authentication/mechanisms/ldap/ldap-settings';
import { AuthorizationSettings } from '../authorization/authorization-settings';
import { isLoopback } from '../http/addresses';
import { HubSettings } from '../hub/hub-settings';
import { MetricsSettings } from '../metrics/metrics-settings';
import { PipelineSettings } from '../pipelines/pipeline-settings';
import { SecretSettings } from '../secrets/secret-settings';
import { StartupError } from '../startup-error';
import { NetworkSettings } from './network-settings';
import { Settings } from './settings';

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

  const usesLdap = Object.keys(filled).some((name) => name.startsWith('DROVER_LDAP_'));
  const settings = Object.assign(read(Settings), {
    network: read(NetworkSettings),
    authentication: Object.assign(read(AuthenticationSettings), {
      ldap: usesLdap ? read(LdapSettings) : undefined,
    }),
    authorization: read(AuthorizationSettings),
    secrets: read(SecretSettings),
    hub: read(HubSettings),
    metrics: read(MetricsSettings),
    pipelines: read(PipelineSettings),
  });
  problems.push(...conflictsOf(settings));
  if (problems.length > 0) throw new StartupError(problems.join(' '));
  return settings;
}

function* conflictsOf({ host, network, authentication, hub }: Settings): Generator<string> {
  yield* network.conflicts();
  yield* authentication.conflicts();
  yield* hub.conflicts();
  if (isLoopback(host) || authentication.isOn || network.allowUnauthenticated) return;
  yield (
    `HOST=${host} would let anyone on the network read and change all data. ` +
    'Turn on authentication with DROVER_REALM_FILE or DROVER_LDAP_*, ' +
    'or set DROVER_ALLOW_UNAUTHENTICATED=true if something else guards this port.'
  );
}
