import type { EntityManager, EntityTarget, ObjectLiteral, QueryDeepPartialEntity } from 'typeorm';

/**
 * Inserts the row, or else locks the one that has its key, and says whether it inserted. Of several
 * transactions that race for one key, only one is told so.
 */
export async function insertOrLock<Row extends ObjectLiteral>(
  manager: EntityManager,
  table: EntityTarget<Row>,
  row: QueryDeepPartialEntity<Row>,
  keyColumns: string[],
): Promise<boolean> {
  const result = await manager
    .createQueryBuilder()
    .insert()
    .into(table)
    .values(row)
    // Doing nothing on a conflict would not lock the row against a delete.
    .orUpdate(keyColumns, keyColumns)
    // Only a row that was updated carries the id of the transaction that locked it.
    .returning('xmax = 0 AS inserted')
    .updateEntity(false)
    .execute();
  return (result.raw as { inserted: boolean }[])[0].inserted;
}
