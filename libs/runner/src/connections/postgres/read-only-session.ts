import { lazyModule } from '@drover/values';
import type { Client, ClientConfig, FieldDef } from 'pg';

import { addressText, requireAllowed } from '../address';
import { ConnectionError, remoteReason } from '../connection-error';
import type { Reach } from '../connector';
import type { PostgresTarget, SslMode } from './postgres-target';

const pg = lazyModule<typeof import('pg')>('pg');

const LONGEST_CONNECT_MILLIS = 5000;
/** How much longer than the database's own limit we wait, so that its reason is the one given. */
const GRACE_MILLIS = 500;

/** Whatever the database's defaults, values come in the forms that `column-types.ts` reads. */
const SESSION_START = `
  BEGIN READ ONLY;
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

export type Query = (text: string, values?: string[]) => Promise<TextResult>;

/** Lends `work` one read-only transaction, in which every statement has the time limit. */
export async function withReadOnlySession<Result>(
  target: PostgresTarget,
  reach: Reach,
  work: (query: Query) => Promise<Result>,
): Promise<Result> {
  requireAllowed(target, reach);
  const failing = (action: string) => (error: unknown) => {
    const reason = remoteReason(error, [target.password]);
    throw new ConnectionError(`Cannot ${action} PostgreSQL at ${addressText(target)}: ${reason}.`);
  };

  const client = await connect(target, reach).catch(failing('connect to'));
  const query: Query = (text, values) =>
    client.query<(string | null)[]>({ text, values, rowMode: 'array' }).catch(failing('read from'));
  try {
    await query(SESSION_START);
    return await work(query);
  } finally {
    await client.end();
  }
}

async function connect(target: PostgresTarget, reach: Reach): Promise<Client> {
  const client = new (pg().Client)(configOf(target, reach));
  // The query that is waiting gets the error too.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return client;
  } catch (error) {
    client.connection.stream.destroy();
    const isOptional = target.sslMode === 'prefer' || target.sslMode === 'allow';
    const lacksSsl = (error as Error).message.includes('does not support SSL');
    if (isOptional && lacksSsl) return connect({ ...target, sslMode: 'disable' }, reach);
    throw error;
  }
}

/** The driver fills any setting that is absent or empty from PG* variables and .pgpass, so none is. */
function configOf(target: PostgresTarget, { timeLimitMillis }: Reach): ClientConfig {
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
    options: '-c default_transaction_read_only=on',
    connectionTimeoutMillis: Math.min(timeLimitMillis, LONGEST_CONNECT_MILLIS),
    statement_timeout: timeLimitMillis,
    idle_in_transaction_session_timeout: timeLimitMillis,
    query_timeout: timeLimitMillis + GRACE_MILLIS,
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
