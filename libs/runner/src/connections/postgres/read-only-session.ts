import type { Reach } from '../connector';
import { openSession, sessionError, SET_VALUE_FORMS, type TextResult } from './open-session';
import type { PostgresTarget } from './postgres-target';

const LONGEST_CONNECT_MILLIS = 5000;
/** How much longer than the database's own limit we wait, so that its reason is the one given. */
const GRACE_MILLIS = 500;

export type Query = (text: string, values?: string[]) => Promise<TextResult>;

/** Lends `work` one read-only transaction, in which every statement has the time limit. */
export async function withReadOnlySession<Result>(
  target: PostgresTarget,
  reach: Reach,
  work: (query: Query) => Promise<Result>,
): Promise<Result> {
  const { timeLimitMillis } = reach;
  const client = await openSession(target, reach, {
    options: '-c default_transaction_read_only=on',
    connectionTimeoutMillis: Math.min(timeLimitMillis, LONGEST_CONNECT_MILLIS),
    statement_timeout: timeLimitMillis,
    idle_in_transaction_session_timeout: timeLimitMillis,
    query_timeout: timeLimitMillis + GRACE_MILLIS,
  });
  const query: Query = (text, values) =>
    client.query<(string | null)[]>({ text, values, rowMode: 'array' }).catch((error: unknown) => {
      throw sessionError(target, 'read from', error);
    });
  try {
    await query(`BEGIN READ ONLY; ${SET_VALUE_FORMS}`);
    return await work(query);
  } finally {
    await client.end();
  }
}
