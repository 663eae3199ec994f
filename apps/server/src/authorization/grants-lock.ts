// A grant checks its giver and is stored while nothing is being taken away. Otherwise a giver could
// race a deletion or a revocation, and come out of it still holding ADMIN on the name.
import type { EntityManager } from 'typeorm';

/** Any number will do, as long as every server uses the same and nothing else does. */
const GRANTS_LOCK = 0x6772616e;

export async function lockToGive(transaction: EntityManager): Promise<void> {
  await transaction.query('SELECT pg_advisory_xact_lock($1)', [GRANTS_LOCK]);
}

export async function lockToTake(transaction: EntityManager): Promise<void> {
  await transaction.query('SELECT pg_advisory_xact_lock_shared($1)', [GRANTS_LOCK]);
}
