import { requiredProperty } from '../connection-error';
import type { Connector, Properties } from '../connector';
import { readConnectionString, writeConnectionString } from '../postgres/connection-string';
import { postgresSource } from '../postgres/postgres-source';
import { liftArgumentPassword, type PostgresTarget, targetOf } from '../postgres/postgres-target';

export const database: Connector = {
  name: 'Database',
  category: 'Database',
  description: 'A PostgreSQL database, by a JDBC connection string, user and password.',
  artifact: { name: 'database-plugins', version: '2.12.0', scope: 'SYSTEM' },
  sourcePlugin: 'Database',
  sourceUsesConnection: true,
  openProperties: ['connectionString', 'user', 'connectionArguments'],
  secretProperties: ['password'],
  liftSecrets: (properties) => liftUrlPassword(liftArgumentPassword(properties)),
  configure: (properties) => postgresSource(targetOfUrl(properties)),
};

export function targetOfUrl(properties: Properties): PostgresTarget {
  const url = readConnectionString(requiredProperty(properties, 'connectionString'));
  return targetOf(url, properties, url.urlArguments);
}

function liftUrlPassword(properties: Properties): Properties {
  const url = readConnectionString(requiredProperty(properties, 'connectionString'));
  const password = new Map(url.urlArguments).get('password');
  if (password === undefined) return properties;

  const urlArguments = url.urlArguments.filter(([name]) => name !== 'password');
  return new Map(properties)
    .set('connectionString', writeConnectionString({ ...url, urlArguments }))
    .set('password', properties.get('password') || password);
}
