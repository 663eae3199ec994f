import { readHost, readPort } from '../address';
import { requiredProperty } from '../connection-error';
import type { Connector, Properties } from '../connector';
import { postgresSource } from '../postgres/postgres-source';
import {
  DEFAULT_PORT,
  liftArgumentPassword,
  type PostgresTarget,
  targetOf,
} from '../postgres/postgres-target';

export const postgresql: Connector = {
  name: 'PostgreSQL',
  category: 'Database',
  description: 'A PostgreSQL database, by host, port, database, user and password.',
  artifact: { name: 'postgresql-plugin', version: '1.11.0', scope: 'SYSTEM' },
  sourcePlugin: 'Postgres',
  sourceUsesConnection: true,
  openProperties: ['host', 'port', 'database', 'user', 'connectionArguments'],
  secretProperties: ['password'],
  liftSecrets: liftArgumentPassword,
  configure(properties) {
    const target = targetOfHost(properties);
    return postgresSource(target, { database: target.database });
  },
};

export function targetOfHost(properties: Properties): PostgresTarget {
  const place = {
    host: readHost(requiredProperty(properties, 'host'), 'host'),
    port: readPort(properties.get('port') || DEFAULT_PORT, 'port'),
    database: properties.get('database'),
  };
  return targetOf(place, properties);
}
