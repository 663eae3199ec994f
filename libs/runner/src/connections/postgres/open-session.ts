import { lazyModule } from '@drover/values';
import type { Client, ClientConfig, FieldDef } from 'pg';

import { addressText, requireAllowed } from '../address';
import { ConnectionError, remoteReason } from '../connection-error';
import type { Reach } from '../connector';
import type { PostgresTarget, SslMode } from './postgres-target';

const pg = lazyModule<typeof import('pg')>('pg');

/** Whatever the database's defaults, values come in the forms that `column-types.ts` reads. */
export const SET_VALUE_FORMS = `
  SET LOCAL DateStyle = ISO;
  SET LOCAL IntervalStyle = iso_8601;
  SET LOCAL TimeZone = UTC;
  SET LOCAL bytea_output = hex;
  SET LOCAL extra_float_digits = 3`;

export interface TextResult {
  readonly fields: readonly FieldDef[];
  /** Each value is PostgreSQL's own text for it. */
  readonly rows: readonly (string | null)[][];
}

export interface SessionSettings extends Pick<
  ClientConfig,
  | 'statement_timeout'
  | 'idle_in_transaction_session_timeout'
  | 'query_timeout'
  | 'keepAlive'
  | 'keepAliveInitialDelayMillis'
> {
  /** Not empty, or the driver takes them from PGOPTIONS. */
  readonly options: string;
  readonly connectionTimeoutMillis: number;
}

/** Connects, if the host is allowed. The caller ends the client. */
export async function openSession(
  target: PostgresTarget,
  reach: Pick<Reach, 'allowedHosts'>,
  settings: SessionSettings,
  signal?: AbortSignal,
): Promise<Client> {
  requireAllowed(target, reach);
  return connect(target, settings, signal).catch((error: unknown) => {
    throw sessionError(target, 'connect to', error);
  });
}

export function sessionError(
  target: PostgresTarget,
  action: string,
  error: unknown,
): ConnectionError {
  const reason = remoteReason(error, [target.password]);
  return new ConnectionError(`Cannot ${action} PostgreSQL at ${addressText(target)}: ${reason}.`);
}

export function quoteIdentifier(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

async function connect(
  target: PostgresTarget,
  settings: SessionSettings,
  signal?: AbortSignal,
): Promise<Client> {
  signal?.throwIfAborted();
  const client = new (pg().Client)(configOf(target, settings));
  // The query that is waiting gets the error too.
  client.on('error', () => undefined);
  const hangUp = (): void => void client.connection.stream.destroy();
  signal?.addEventListener('abort', hangUp);
  try {
    await client.connect();
    return client;
  } catch (error) {
    hangUp();
    const isOptional = target.sslMode === 'prefer' || target.sslMode === 'allow';
    const lacksSsl = (error as Error).message.includes('does not support SSL');
    if (isOptional && lacksSsl)
      return await connect({ ...target, sslMode: 'disable' }, settings, signal);
    throw error;
  } finally {
    signal?.removeEventListener('abort', hangUp);
  }
}

/** The driver fills any setting that is absent or empty from PG* variables and .pgpass, so none is. */
function configOf(target: PostgresTarget, settings: SessionSettings): ClientConfig {
  const { host, port, database, user, password, sslMode } = target;
  const config = {
    host,
    port,
    database,
    user,
    password: () => password || Promise.reject(new Error("it asks for the property 'password'")),
    ssl: tlsOf(sslMode),
    sslnegotiation: 'postgres' as const,
    replication: 'false',
    client_encoding: 'utf8',
    application_name: 'drover',
    ...settings,
    types: { getTypeParser: () => (text: string) => text },
  };
  return config;
}

function tlsOf(mode: SslMode): ClientConfig['ssl'] {
  if (mode === 'disable') return false;
  if (mode === 'verify-ca')
    return { rejectUnauthorized: true, checkServerIdentity: () => undefined };
  return { rejectUnauthorized: mode === 'verify-full' };
}
