import { exportOf, fileSource, runExport, stageOf } from '../support/pipelines';
import { problemsOf, recordSource, type Types } from '../support/single-stage';
import { useDatabase } from '../support/test-database';

const database = useDatabase();
const ITEM = { id: 'int', name: 'string' };

test.each([
  [
    'numeric(10,2)',
    'string',
    ['1.230', '100e-4', '0.000', null],
    ['1.235', '1e-3'],
    'rounds 1.235',
  ],
  ['numeric(10,2)', 'double', [1.25, 1e7], [0.001], 'rounds 0.001'],
  ['date', 'string', ['2031-04-03', '2031-04-03T00:00Z'], ['2031-04-03 09:30'], 'drops the time'],
  ['timestamp', 'string', ['2031-04-03T09:30Z'], ['2031-04-03T09:30+02:00'], 'ignores the offset'],
])('a %s column warns of each %s that it changes', async (column, type, kept, changed, effect) => {
  await database.query(`DROP TABLE IF EXISTS t; CREATE TABLE t (note text, v ${column})`);
  const records = [...kept, ...changed].map((v) => ({ note: '"0.001",\n', v }));
  const source = recordSource(database.folder, { note: 'string', v: type }, records);
  const { stages } = await runExport(
    exportOf([source, database.sink('t')]),
    database.environment(),
  );
  expect(stages[1].warnings).toMatchObject([
    {
      code: 'changed-by-column:v',
      count: changed.length,
      message: expect.stringContaining(effect),
    },
  ]);
});

test('a stage without a user passes its check, and fails the run', async () => {
  const properties = { referenceName: 't', host: '127.0.0.1', database: 'd', tableName: 't' };
  const sink = stageOf('it', 'Postgres', 'batchsink', { ...properties, port: `${database.port}` });
  expect(await problemsOf(sink, { v: 'int' }, database.environment())).toEqual([]);
  const source = recordSource(database.folder, { v: 'int' }, [{ v: 1 }]);
  const { failure } = await runExport(exportOf([source, sink]), database.environment());
  expect(failure?.message).toContain("'user' is required");
});

test('a source with no input, and so no fields, inserts nothing', async () => {
  await database.query('DROP TABLE IF EXISTS t; CREATE TABLE t (v int)');
  const source = fileSource('in', 'absent', { format: 'csv', ignoreNonExistingFolders: 'true' });
  const report = await runExport(exportOf([source, database.sink('t')]), database.environment());
  expect([report.status, await database.query('TABLE t')]).toEqual(['COMPLETED', []]);
});

test.each<[string, Types, Types, string[]]>([
  ['absent', {}, ITEM, ["There is no table 'absent'.", 'tableName']],
  ['t', {}, { nam: 'string' }, ["The table 't' has no column 'nam'.", 'tableName']],
  [
    't',
    {},
    { name: 'bytes' },
    ["The field 'name' holds bytes, but its column holds text.", 'tableName'],
  ],
  [
    't',
    { operationName: 'update', relationTableKey: 'key' },
    ITEM,
    ["The input has no field 'key'.", 'relationTableKey key'],
  ],
])('the problem of %s with %j and %j', async (table, more, input, problem) => {
  await database.query('DROP TABLE IF EXISTS t; CREATE TABLE t (id int, name text)');
  expect(await problemsOf(database.sink(table, more), input, database.environment())).toEqual([
    problem,
  ]);
});
