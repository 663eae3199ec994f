import path from 'node:path';
import { pathToFileURL } from 'node:url';

import { Logger } from '@nestjs/common';
import type { DataSource } from 'typeorm';

import type { Settings } from '../../settings/settings';
import { StartupError } from '../../startup-error';
import type { AuthorizationSettings } from '../authorization-settings';
import type { Authorizer } from '../authorizer';
import { DatabaseAuthorizer } from './database-authorizer';
import { PolicyServiceAuthorizer } from './policy-service-authorizer';

/** The authorizer that the settings choose, ready for use. */
export async function openAuthorizer(
  { authentication, authorization: settings }: Settings,
  database: DataSource,
): Promise<Authorizer> {
  const { policyUrl, authorizerModule } = settings;
  if (policyUrl && authorizerModule) {
    throw new StartupError(
      'DROVER_POLICY_URL and DROVER_AUTHORIZER_MODULE each choose an authorizer.',
      'Unset one of them.',
    );
  }
  if ((policyUrl ?? authorizerModule) && !authentication.isOn) {
    throw new StartupError(
      `${policyUrl ? 'DROVER_POLICY_URL' : 'DROVER_AUTHORIZER_MODULE'} would never be asked, since authentication is off.`,
      'Turn authentication on, as with DROVER_REALM_FILE, or unset it.',
    );
  }
  if (authorizerModule) return loadAuthorizer(authorizerModule, settings);
  if (policyUrl) return new PolicyServiceAuthorizer(policyUrl, settings);
  if (authentication.isOn && settings.admins.length === 0)
    new Logger('Authorization').warn('DROVER_ADMINS is not set, so only earlier grants hold.');
  return new DatabaseAuthorizer(database, settings.admins);
}

async function loadAuthorizer(
  file: string,
  { instanceName, admins }: AuthorizationSettings,
): Promise<Authorizer> {
  try {
    const { default: authorizer } = (await import(pathToFileURL(path.resolve(file)).href)) as {
      default?: Partial<Authorizer>;
    };
    if (typeof authorizer?.enforce !== 'function') throw new Error('It has no method enforce');
    await authorizer.initialize?.({ instanceName, admins });
    return authorizer as Authorizer;
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new StartupError(
      `Cannot load the authorizer ${file}: ${reason}.`,
      'DROVER_AUTHORIZER_MODULE must name a module whose default export is an authorizer.',
    );
  }
}
