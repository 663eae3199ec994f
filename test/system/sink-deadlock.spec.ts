import { exportOf, runExport } from '../support/pipelines';
import { recordSource } from '../support/single-stage';
import { PASSWORD, useDatabase } from '../support/test-database';

const database = useDatabase();

test('sinks that write one key as two roles fail, and do not wait for ever', async () => {
  await database.query(
    `CREATE TABLE t (id int UNIQUE); CREATE ROLE other LOGIN PASSWORD '${PASSWORD}'`,
  );
  const stages = [
    recordSource(database.folder, { id: 'int' }, [{ id: 1 }]),
    database.sink('t', {}, 'a'),
    database.sink('t', { user: 'other' }, 'b'),
  ];
  const { failure } = await runExport(
    exportOf(stages, ['in > a', 'in > b']),
    database.environment(),
  );
  expect(failure).toMatchObject({ stage: 'b', message: expect.stringContaining('lock timeout') });
  expect(await database.query('TABLE t')).toEqual([]);
});
