import { ConnectionError } from '@drover/runner/connections/connection-error';
import { targetOfUrl } from '@drover/runner/connections/connectors/database';
import { targetOfHost } from '@drover/runner/connections/connectors/postgresql';
import type { PostgresTarget } from '@drover/runner/connections/postgres/postgres-target';

import type { ConfigureContext } from '../../contract/contexts';
import { property, type PropertyValues } from '../../contract/property';
import { reportAbsent } from '../fields/check-fields';
import { within } from '../fields/within';

const ISOLATION_LEVELS = [
  'TRANSACTION_SERIALIZABLE',
  'TRANSACTION_REPEATABLE_READ',
  'TRANSACTION_READ_COMMITTED',
  'TRANSACTION_READ_UNCOMMITTED',
  'TRANSACTION_NONE',
] as const;
const OTHER_DRIVERS = /mysql|maria|oracle|sqlserver|mssql|db2|hsql|sqlite|teradata|netezza/i;
const USUAL_CONNECT_SECONDS = 100;
const LONGEST_CONNECT_SECONDS = 86_400;

const REFERENCE = { referenceName: property.text('A name for the data, which only labels it.') };

const LOGIN = {
  jdbcPluginName: property
    .text('The name of a driver. Any will do but that of another database.')
    .optional(),
  user: property.text('The role to log in as.').optional(),
  password: property.secret('Its password, best written as `${secure(key)}`.').optional(),
  connectionArguments: property
    .text('Driver arguments, as `sslmode=require;currentSchema=shop`.')
    .optional(),
  useConnection: property
    .boolean('Whether `connection` takes the place of the address and the login.')
    .orElse(false),
  connection: property.connection('A saved connection, as `${conn(name)}`.').optional(),
};

/** How the Database stages name their database. */
export const BY_URL = {
  ...REFERENCE,
  connectionString: property.text('As `jdbc:postgresql://host:5432/database`.').optional(),
  ...LOGIN,
  transactionIsolationLevel: property
    .choice('The isolation of the transaction, by its JDBC name.', ISOLATION_LEVELS)
    .orElse(ISOLATION_LEVELS[0]),
};

/** How the Postgres stages name theirs. */
export const BY_HOST = {
  ...REFERENCE,
  host: property.text('The name or address of the server.').optional(),
  port: property.integer('Its port.').orElse(5432),
  database: property.text('The name of the database.').optional(),
  ...LOGIN,
  connectionTimeout: property
    .integer('Seconds to connect in. 0 is no limit.')
    .as(within(0, LONGEST_CONNECT_SECONDS))
    .orElse(USUAL_CONNECT_SECONDS),
};

export type ConnectionProperties = Partial<PropertyValues<typeof BY_URL & typeof BY_HOST>>;

export interface Database {
  readonly target: PostgresTarget;
  readonly connectSeconds: number;
  /** In SQL's words. Undefined leaves the choice to the stage. */
  readonly isolation: string | undefined;
}

const TARGET_PROPERTIES = [
  'connectionString',
  'host',
  'port',
  'database',
  'user',
  'password',
  'connectionArguments',
] as const;

/** Throws a `ConnectionError` for properties that name no database. */
export function databaseOf(properties: ConnectionProperties): Database {
  const given = targetProperties(properties);
  const level = properties.transactionIsolationLevel?.replace('TRANSACTION_', '');
  return {
    target: given.has('connectionString') ? targetOfUrl(given) : targetOfHost(given),
    connectSeconds: properties.connectionTimeout ?? USUAL_CONNECT_SECONDS,
    isolation: level === 'NONE' ? undefined : level?.replace('_', ' '),
  };
}

/** The stage cannot change a saved connection's address, or it could send the password elsewhere. */
function targetProperties(properties: ConnectionProperties): Map<string, string> {
  const given = new Map(properties.useConnection ? properties.connection : []);
  for (const name of properties.useConnection ? (['database'] as const) : TARGET_PROPERTIES) {
    const value = properties[name];
    if (value !== undefined && !given.get(name)) given.set(name, String(value));
  }
  return given;
}

/** Reports what is wrong. Returns the database, unless that is wrong or waits on a macro. */
export function checkConnection(
  properties: ConnectionProperties,
  required: readonly ('connectionString' | 'host' | 'database')[],
  context: ConfigureContext,
): Database | undefined {
  const { useConnection, connectionString = '', jdbcPluginName = '' } = properties;
  if (useConnection === undefined) return undefined;

  const absent = (useConnection ? (['connection'] as const) : required).filter(
    (name) => properties[name] === undefined,
  );
  for (const name of absent) reportAbsent(name, context);
  const isOtherDatabase =
    /^\s*jdbc:(?!postgres)/.test(connectionString) || OTHER_DRIVERS.test(jdbcPluginName);
  if (!useConnection && isOtherDatabase) {
    context.report('Could not load jdbc driver.', [], 'Only PostgreSQL can be read and written.');
    return undefined;
  }
  if (absent.length > 0 || (!useConnection && TARGET_PROPERTIES.some(context.isUnknown))) {
    return undefined;
  }

  try {
    return databaseOf(properties);
  } catch (error) {
    if (!(error instanceof ConnectionError)) throw error;
    // A deploy needs no login, as in CDAP. The run says that it lacks one.
    const lacksUser = error.details.property === 'user' && properties.user === undefined;
    if (lacksUser && context.purpose !== 'run') return undefined;
    const cause = { property: useConnection ? 'connection' : error.details.property };
    context.report(error.message, cause, error.details.hint);
    return undefined;
  }
}
