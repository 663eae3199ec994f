import { readStageRequest, type RunOptions, validateStage } from '@drover/pipeline';

import { schemaText, stageOf, type StageJson } from '../support/pipelines';
import { problemsOf, runIntoFile, type Types } from '../support/single-stage';
import { PASSWORD, useDatabase } from '../support/test-database';
import { until } from '../support/test-server';

const database = useDatabase();
const read = (source: StageJson, options?: Partial<RunOptions>) =>
  runIntoFile(database.folder, [source], database.environment(), options);

beforeAll(() =>
  database.query(`
    CREATE TABLE items AS SELECT nullif(n, 5) AS id, 'n''' || n AS name FROM generate_series(-20, 79) n;
    CREATE SCHEMA shop; CREATE TABLE shop.orders AS SELECT 7 AS "Id"`),
);
afterEach(() => until(async () => (await database.sessions()) === 0));

test('gives each column its type', async () => {
  const types = [
    'int2',
    'int4',
    'int8',
    'real',
    'float8',
    'numeric(9,2)',
    'bytea',
    'bool',
    'date',
    'time',
    'timestamp',
    'numeric',
    'uuid',
  ];
  const stage = database.source(
    `SELECT ${types.map((type, index) => `NULL::${type} AS c${index}`).join()}`,
  );
  const { spec } = await validateStage(readStageRequest({ stage }), database.environment());
  const kinds = [
    'int',
    'int',
    'long',
    'float',
    'double',
    'decimal(9,2)',
    'bytes',
    'boolean',
    'date',
    'time-micros',
    'timestamp-micros',
    'string',
    'string',
  ];
  const { fields } = JSON.parse(
    schemaText(Object.fromEntries(kinds.map((kind, index) => [`c${index}`, kind]))),
  );
  expect(spec?.outputSchema).toMatchObject({ fields });
});

test('takes the columns of a schema, in its order and types', async () => {
  const query =
    "SELECT 1 AS a, 2 AS unused, date 'infinity' AS b, timestamp '2020-01-02 03:04:05' AS c; ";
  const schema = schemaText({ c: 'datetime', b: 'string', a: 'long' });
  expect((await read(database.source(query, { schema }))).lines).toEqual([
    '{"c":"2020-01-02T03:04:05","b":"infinity","a":1}',
  ]);
});

test.each<[Types, number]>([
  [{ numSplits: '1' }, 100],
  [{ numSplits: '7', fetchSize: '3' }, 100],
  [{ numSplits: '120' }, 100],
  [{ numSplits: '' }, 100],
  [{ splitBy: 'name', boundingQuery: 'SELECT min(name), max(name) FROM items' }, 100],
  [{ boundingQuery: 'SELECT min(id), max(id) FROM items WHERE false' }, 100],
  [{ boundingQuery: 'SELECT 10, 19' }, 11],
])('reads each row once, those with a null key too, with %j', async (more, count) => {
  const splits = {
    numSplits: '4',
    splitBy: 'id',
    boundingQuery: 'SELECT min(id), max(id) FROM items',
  };
  const { records = [] } = await read(
    database.source('SELECT * FROM items WHERE $CONDITIONS', { ...splits, ...more }),
  );
  expect([records.length, new Set(records.map(({ name }) => name)).size]).toEqual([count, count]);
});

test('takes a JDBC URL, and changes the case of names', async () => {
  const source = stageOf('in', 'Database', 'batchsource', {
    referenceName: 'in',
    connectionString: `jdbc:postgresql://127.0.0.1:${database.port}/postgres?currentSchema=shop`,
    ...{ user: 'loader', password: PASSWORD, columnNameCase: 'UPPER', numSplits: '1' },
    importQuery: 'SELECT * FROM orders',
  });
  expect((await read(source)).records).toEqual([{ ID: 7 }]);
});

test('a saved connection wins over the address and the login of the stage', async () => {
  const saved = {
    useConnection: 'true',
    connection: '${conn(shop)}',
    port: '1',
    password: 'other',
  };
  expect((await read(database.source('SELECT 1 AS a', saved))).records).toEqual([{ a: 1 }]);
});

test.each<[string, Types, string]>([
  ['SELECT 1; COMMIT; UPDATE items SET id = 0', {}, 'multiple commands'],
  ['SELECT * FROM items FOR UPDATE', {}, 'read-only transaction'],
  ["SELECT unnest(ARRAY[date '2020-01-01', 'infinity']) AS d", {}, 'line 2'],
  ['SELECT 1 / (50 - n) AS a FROM generate_series(1, 99) n', {}, 'division by zero'],
  ['SELECT 1', { password: `not ${PASSWORD}` }, 'password authentication failed'],
  ['SELECT 1', { host: 'localhost' }, 'DROVER_ALLOW_HOSTS'],
  [`SELECT '${PASSWORD}'::int`, {}, '***'],
])('fails on %s with %j', async (query, more, cause) => {
  const report = await read(database.source(query, more));
  expect(report.failure?.message).toContain(cause);
  expect(JSON.stringify(report)).not.toContain(PASSWORD);
});

test('a stop ends a query that is still running', async () => {
  const stop = new AbortController();
  const running = read(database.source('SELECT pg_sleep(600)'), { signal: stop.signal });
  await until(
    async () =>
      (await database.query("SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'")).length >
      0,
  );
  stop.abort();
  expect((await running).status).toBe('KILLED');
});

test.each<[string, Types, string[][]]>([
  [
    'SELECT * FROM absent',
    {},
    [['PostgreSQL refuses the query: relation "absent" does not exist.', 'importQuery']],
  ],
  ['SELECT 1 a, 2 a', {}, [["The query gives two columns named 'a'.", 'importQuery']]],
  [
    'SELECT 1 a',
    { schema: schemaText({ b: 'int' }) },
    [["The query gives no column 'b'.", 'schema', 'b']],
  ],
  ['SELECT 1', { database: '' }, [["Required property 'database' has no value.", 'database']]],
  [
    'SELECT 1',
    { useConnection: 'true' },
    [["Required property 'connection' has no value.", 'connection']],
  ],
  ['SELECT 1', { port: '0' }, [["The property 'port' must give a port from 1 to 65535.", 'port']]],
  ['SELECT 1', { host: '${host}' }, []],
  ['SELECT 1', { jdbcPluginName: 'mysql' }, [['Could not load jdbc driver.', '']]],
])('the problems of %s with %j', async (query, more, problems) => {
  expect(await problemsOf(database.source(query, more), undefined, database.environment())).toEqual(
    problems,
  );
});
