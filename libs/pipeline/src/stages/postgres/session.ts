import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

import { ConnectionError, remoteReason } from '@drover/runner/connections/connection-error';
import {
  openSession,
  sessionError,
  SET_VALUE_FORMS,
  type TextResult,
} from '@drover/runner/connections/postgres/open-session';
import { lazyModule } from '@drover/values';
import type { Client, DatabaseError } from 'pg';

import type { StageContext } from '../../contract/contexts';
import type { Database } from './connection-properties';

const copyStreams = lazyModule<typeof import('pg-copy-streams')>('pg-copy-streams');

/** A run may rightly be idle in its transaction while another stage works. */
const OPTIONS = '-c idle_in_transaction_session_timeout=0';
const KEEP_ALIVE_MILLIS = 30_000;
const ASIDE_CONNECT_SECONDS = 5;

type Reach = Pick<StageContext, 'environment'> & { readonly signal?: AbortSignal };

/** A statement that failed. Neither its message nor its `reason` holds the password. */
export class StatementError extends ConnectionError {
  constructor(
    message: string,
    /** PostgreSQL's own words, with their detail. */
    readonly reason: string,
    readonly fields: Partial<Pick<DatabaseError, 'code' | 'column' | 'where'>>,
  ) {
    super(message);
  }
}

/** One connection of a stage. It is cut when the signal aborts. */
export class Session {
  private backendId = '';
  private statementsRunning = 0;
  private closing: Promise<void> | undefined;

  private constructor(
    private readonly client: Client,
    private readonly database: Database,
    private readonly action: string,
    private readonly reach: Reach,
  ) {
    reach.signal?.addEventListener('abort', this.onAbort);
  }

  static async open(
    database: Database,
    action: 'read from' | 'write to',
    reach: Reach,
  ): Promise<Session> {
    const settings = {
      options: OPTIONS,
      connectionTimeoutMillis: database.connectSeconds * 1000,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEP_ALIVE_MILLIS,
    };
    const client = await openSession(
      database.target,
      reach.environment.settings,
      settings,
      reach.signal,
    );
    return new Session(client, database, action, reach);
  }

  /** `modes` are those of SQL's BEGIN. */
  async begin(modes: string): Promise<void> {
    await this.run(`BEGIN ${modes}; ${SET_VALUE_FORMS}`);
    this.backendId = (await this.value('SELECT pg_catalog.pg_backend_pid()')) ?? '';
    const { currentSchema } = this.database.target;
    if (currentSchema === undefined) return;
    await this.query("SELECT pg_catalog.set_config('search_path', $1, true)", [currentSchema]);
  }

  /** For our own statements, of which there may be several. */
  async run(statements: string): Promise<void> {
    await this.watch(this.client.query(statements));
  }

  /** Takes one statement only, so that a user's query cannot end the transaction and go on. */
  query(text: string, values: readonly (string | null)[] = []): Promise<TextResult> {
    const config = { text, values: [...values], rowMode: 'array' as const, queryMode: 'extended' };
    return this.watch(this.client.query<(string | null)[]>(config));
  }

  async value(text: string, values?: readonly string[]): Promise<string | undefined> {
    return (await this.query(text, values)).rows.at(0)?.at(0) ?? undefined;
  }

  /** The last of the statements is a COPY FROM STDIN. */
  copy(statements: string, chunks: readonly Uint8Array[]): Promise<void> {
    const stream = this.client.query(copyStreams().from(statements));
    return this.watch(pipeline(Readable.from(chunks), stream));
  }

  /** From now on only `close` ends it, as a commit must not be cut short. */
  ignoreSignal(): void {
    this.reach.signal?.removeEventListener('abort', this.onAbort);
  }

  /** Lends `work` a second connection, outside this one's transaction. */
  async aside<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const database = { ...this.database, connectSeconds: ASIDE_CONNECT_SECONDS };
    const session = await Session.open(database, 'write to', {
      environment: this.reach.environment,
    });
    try {
      return await work(session);
    } finally {
      await session.close();
    }
  }

  /** Drops what is not committed. */
  close(): Promise<void> {
    return (this.closing ??= this.end());
  }

  private async end(): Promise<void> {
    this.ignoreSignal();
    const isBusy = this.statementsRunning > 0;
    await this.client.end();
    if (!isBusy) return;
    // A busy backend does not notice that its client has gone, and would keep its locks.
    await this.aside((other) =>
      other.query('SELECT pg_catalog.pg_terminate_backend($1)', [this.backendId]),
    ).catch(() => undefined);
  }

  private async watch<Result>(statement: Promise<Result>): Promise<Result> {
    this.statementsRunning++;
    try {
      return await statement;
    } catch (error) {
      const { target } = this.database;
      const { message, detail, code, column, where } = error as DatabaseError;
      const reason = [message, detail].flatMap((text) =>
        text ? remoteReason({ message: text }, [target.password]) : [],
      );
      const whole = sessionError(target, this.action, error).message;
      throw new StatementError(whole, reason.join('. '), { code, column, where });
    } finally {
      this.statementsRunning--;
    }
  }

  private readonly onAbort = (): void => void this.close();
}
