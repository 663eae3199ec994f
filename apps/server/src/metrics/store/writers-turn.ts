import type { DataSource, EntityManager } from 'typeorm';

/**
 * A transaction that writes points. Those of all processes take turns, so none can deadlock with
 * another. It gives up where it would wait long, and the database ends it if its process hangs,
 * since users' deletions wait for the rows that it locks.
 */
export function inWritersTurn<Result>(
  database: DataSource,
  write: (manager: EntityManager) => Promise<Result>,
): Promise<Result> {
  return database.transaction(async (manager) => {
    await manager.query(`
      SET LOCAL lock_timeout = '2s';
      SET LOCAL statement_timeout = '30s';
      SET LOCAL idle_in_transaction_session_timeout = '10s';
      SELECT pg_advisory_xact_lock('metric_points'::regclass::oid::bigint)`);
    return write(manager);
  });
}
