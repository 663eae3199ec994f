import { ValueError } from '@drover/values';

import type { SinkContext } from '../../contract/contexts';
import type { Database } from './connection-properties';
import { hasCommitted, lastingTransactionId } from './exactly-once';
import { Session, StatementError } from './session';

/** It tells databases apart under any name for their host. */
const DATABASE_IDENTITY = `
  SELECT extract(epoch FROM pg_catalog.pg_postmaster_start_time()) || '/' || current_database()`;

/** PostgreSQL sees no deadlock when a run waits for a lock that another of its connections holds. */
const LIMIT_LOCK_WAITS = "SET LOCAL lock_timeout = '20s'";

const transactionsByAttempt = new WeakMap<object, RunTransaction[]>();

/**
 * The one transaction of all sinks of a run that write to a database as one role. So they commit
 * together, and none waits for another's locks.
 */
export class RunTransaction {
  private members = 1;
  private unprepared = 1;
  private lastTurn: Promise<unknown> = Promise.resolve();
  private id: Promise<string> | undefined;
  private committing: Promise<void> | undefined;

  private constructor(
    private readonly session: Session,
    private readonly identity: string | undefined,
    private readonly login: string,
  ) {}

  /** Each sink logs in for itself, so none gains by another's password. */
  static async join(database: Database, context: SinkContext): Promise<RunTransaction> {
    const session = await Session.open(database, 'write to', context);
    let identity: string | undefined;
    try {
      await session.begin(database.isolation ? `ISOLATION LEVEL ${database.isolation}` : '');
      identity = await session.value(DATABASE_IDENTITY);
    } catch (error) {
      await session.close();
      throw error;
    }

    const { user, currentSchema } = database.target;
    const login = JSON.stringify([user, currentSchema]);
    const all = transactionsByAttempt.get(context.attempt) ?? [];
    const neighbours = all.filter((each) => each.identity === identity && each.members > 0);
    const shared = neighbours.find((each) => each.login === login);
    if (shared) {
      shared.members++;
      shared.unprepared++;
      await session.close();
      return shared;
    }

    const own = new RunTransaction(session, identity, login);
    transactionsByAttempt.set(context.attempt, [...all, own]);
    for (const each of neighbours.length > 0 ? [...neighbours, own] : []) {
      // A failure shows in the next turn.
      each.inTurn((turn) => turn.run(LIMIT_LOCK_WAITS)).catch(() => undefined);
    }
    return own;
  }

  /** Lends `work` the session, after all earlier work. Once any has failed, all later work fails. */
  inTurn<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(() => work(this.session));
    this.lastTurn = turn;
    return turn;
  }

  /** Returns the transaction's id. Deferred constraints are checked when the last sink is done. */
  async prepare(): Promise<string> {
    if (--this.unprepared === 0) await this.inTurn(checkDeferredConstraints);
    return (this.id ??= this.inTurn(lastingTransactionId));
  }

  commit(): Promise<void> {
    return (this.committing ??= this.inTurn(async (session) => {
      session.ignoreSignal();
      try {
        await session.run('COMMIT');
      } catch (error) {
        // The connection may have broken after the commit took effect.
        const id = (await this.id) ?? '';
        if (!(await session.aside((other) => hasCommitted(other, id)))) throw error;
      }
    }));
  }

  /** The last sink to leave ends the session, which drops what is not committed. */
  async leave(): Promise<void> {
    if (--this.members === 0) await this.session.close();
  }
}

async function checkDeferredConstraints(session: Session): Promise<void> {
  try {
    await session.run('SET CONSTRAINTS ALL IMMEDIATE');
  } catch (error) {
    if (!(error instanceof StatementError && error.fields.code?.startsWith('23'))) throw error;
    throw new ValueError(`A deferred constraint refuses the records: ${error.reason}.`);
  }
}
