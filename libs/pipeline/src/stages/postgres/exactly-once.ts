import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

import { ValueError } from '@drover/values';

import type { SinkContext } from '../../contract/contexts';
import { type Session, StatementError } from './session';

// A sink stores the id of its transaction before it commits, and a later attempt at the run asks
// PostgreSQL what became of that id. So nothing is created in the user's database.

const POLL_MILLIS = 100;
/** How often to wait for an earlier attempt to end by itself. */
const PATIENT_POLLS = 30;
const ID_IN_THE_FUTURE = '22023';

const END_LOCK_HOLDER = `
  SELECT pg_catalog.pg_terminate_backend(pid) FROM pg_catalog.pg_locks
  WHERE locktype = 'advisory' AND granted AND objsubid = 2 AND classid = $1 AND objid = $2
    AND database = (SELECT oid FROM pg_catalog.pg_database WHERE datname = current_database())`;

/** Shuts out any other attempt until the transaction ends, and says whether one has committed. */
export async function claimSink(session: Session, context: SinkContext): Promise<boolean> {
  const digest = createHash('sha256').update(`${context.runId}/${context.stageName}`).digest();
  const key = [0, 4].map((offset) => String(digest.readUInt32BE(offset) >>> 1));
  const tryLock = 'SELECT pg_catalog.pg_try_advisory_xact_lock($1::int, $2::int)';
  for (let polls = 0; (await session.value(tryLock, key)) !== 't'; polls++) {
    if (polls >= PATIENT_POLLS) {
      // This fails in an attempt that has been replaced, which must not end its successor.
      await context.readCheckpoint();
      await session.query(END_LOCK_HOLDER, key);
    }
    await sleep(POLL_MILLIS);
  }

  const earlier = await context.readCheckpoint();
  return earlier !== undefined && session.aside((other) => hasCommitted(other, earlier));
}

/** The id of the session's transaction, once a crash of the database could not give it out again. */
export async function lastingTransactionId(session: Session): Promise<string> {
  const id = await session.value('SELECT pg_catalog.pg_current_xact_id()');
  // A later transaction that writes and commits puts our id on disk too. A role that may not do
  // this, or has no second connection, is left with the risk that both machines crash at once.
  await session
    .aside((other) => other.run('CREATE TEMPORARY TABLE drover_flush () ON COMMIT DROP'))
    .catch(() => undefined);
  return id ?? '';
}

/** Waits for the transaction to end, if it has not. */
export async function hasCommitted(session: Session, id: string): Promise<boolean> {
  for (let polls = 0; polls < PATIENT_POLLS; polls++) {
    const status = await statusOf(session, id);
    if (status === undefined) break;
    if (status !== 'in progress') return status === 'committed';
    await sleep(POLL_MILLIS);
  }
  throw new ValueError(
    `PostgreSQL cannot tell whether this run's transaction ${id} has committed.`,
    {
      hint: 'Look at the table before you start the pipeline again.',
    },
  );
}

async function statusOf(session: Session, id: string): Promise<string | undefined> {
  try {
    return await session.value('SELECT pg_catalog.pg_xact_status($1)', [id]);
  } catch (error) {
    // The database has crashed, and lost all trace of the transaction.
    if (error instanceof StatementError && error.fields.code === ID_IN_THE_FUTURE) return 'aborted';
    throw error;
  }
}
