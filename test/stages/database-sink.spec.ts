import { connect, createServer } from 'node:net';

import type { Checkpoints, RunOptions } from '@drover/pipeline';
import fc from 'fast-check';

import { listenOnLoopback } from '../support/connections';
import { exportOf, runExport, stageOf, type StageJson, wrangler } from '../support/pipelines';
import { recordSource, type Types } from '../support/single-stage';
import { PASSWORD, useDatabase } from '../support/test-database';
import { until } from '../support/test-server';

const database = useDatabase();
const ITEM = { id: 'int', name: 'string' };
const UPSERT = { operationName: 'upsert', relationTableKey: 'id' };
const UPDATE = { operationName: 'update', relationTableKey: 'id' };

const items = (...pairs: unknown[][]) =>
  recordSource(
    database.folder,
    ITEM,
    pairs.map(([id, name]) => ({ id, name })),
  );
const run = (stages: StageJson[], options?: Partial<RunOptions>, paths?: string[]) =>
  runExport(exportOf(stages, paths), database.environment(), options);
const rows = () => database.query('SELECT id, name FROM t ORDER BY id, name');

async function complete(...request: Parameters<typeof run>) {
  const report = await run(...request);
  expect(report.failure).toBeUndefined();
  return report;
}

function createTable(columns: string, more = ''): Promise<unknown> {
  return database.query(`DROP TABLE IF EXISTS t CASCADE; CREATE TABLE t (${columns}); ${more}`);
}

beforeEach(() => createTable('id int, name text'));
afterEach(() => until(async () => (await database.sessions()) === 0));

describe('values', () => {
  test.each([[{}], [UPSERT]])(
    'every type survives the way out and back in, with %j',
    async (operation) => {
      await createTable(
        'id int8 PRIMARY KEY, i int2, f real, d float8, n numeric(38,10), big numeric, b bytea, yes bool, ' +
          'day date, clock time, at timestamp, instant timestamptz, s text, j jsonb, list int[], span interval',
        `DROP TABLE IF EXISTS given; CREATE TABLE given (LIKE t); INSERT INTO given VALUES
        (9223372036854775807, -32768, 3.4028235e38, 4.9e-324, 1234567890123456789012345678.0123456789, 1e60,
          '\\x00ff5c22', true, '0044-03-15 BC', '23:59:59.999999', '12020-01-01 00:00', '1969-12-31 23:59:59.000001+05:30',
          E'"a",\\r\\n\\\\.\\n 😀', '{"a": [1]}', '{1,NULL}', '-1 day 2 hours'),
        (-9223372036854775808, 0, 'NaN', '-Infinity', 0.0000000001, 1.50, '', false, '0001-12-31 BC', '00:00',
          '0001-01-01 00:00:01 BC', '2020-03-29 02:30+00', '', 'null', '{}', '0');
       INSERT INTO given (id, d) VALUES (0, '-0')`,
      );
      await complete([database.source('SELECT * FROM given'), database.sink('t', operation)]);
      const textOf = (table: string) =>
        database.query(`SELECT x::text FROM ${table} x ORDER BY id`);
      expect(await textOf('t')).toEqual(await textOf('given'));
    },
  );

  test('any text arrives as it is, in one column or in several', async () => {
    const piece = fc.constantFrom('', ' ', '"', ',', '\n', '\r', '\\.', '\\N', 'a', 'é', '😀');
    const samples = fc.sample(
      fc.option(fc.array(piece, { maxLength: 4 }).map((parts) => parts.join(''))),
      500,
    );
    const names = [...samples, '\\.', 'x"'.repeat(200_000)];
    const source = items(...names.entries());
    await complete([source, database.sink('t')]);
    expect(await rows()).toEqual([...names.entries()]);

    await createTable('id int GENERATED ALWAYS AS IDENTITY (MINVALUE 0), name text');
    const connectionString = `jdbc:postgresql://127.0.0.1:${database.port}/postgres`;
    const properties = {
      referenceName: 'out',
      connectionString,
      user: 'loader',
      password: PASSWORD,
    };
    await complete([
      source,
      stageOf('out', 'Database', 'batchsink', {
        ...properties,
        tableName: 'PUBLIC.T',
        columns: 'NAME',
      }),
    ]);
    expect(await rows()).toEqual([...names.entries()]);
  });

  test('a timestamp in another zone is the same instant in UTC', async () => {
    await createTable('at timestamp');
    const source = recordSource(database.folder, { at: 'timestamp-micros' }, [
      { at: '2020-01-01T05:30:00+05:30' },
    ]);
    await complete([source, database.sink('t')]);
    expect(await database.query('SELECT at::text FROM t')).toEqual([['2020-01-01 00:00:00']]);
  });

  test('names are only ever names', async () => {
    await database.query(
      'CREATE SCHEMA "a.b"; CREATE TABLE "a.b"."x""; --" ("select" int PRIMARY KEY, "unit ""price" text)',
    );
    const source = recordSource(database.folder, { select: 'int', 'unit "price': 'string' }, [
      { select: 1, 'unit "price': 'p' },
    ]);
    await complete([
      source,
      database.sink('x"; --', { ...UPSERT, dbSchemaName: 'a.b', relationTableKey: 'select' }),
    ]);
    expect(await database.query('TABLE "a.b"."x""; --"')).toEqual([[1, 'p']]);
  });
});

describe('operations', () => {
  const CHANGES = [
    [1, 'first'],
    [3, 'new'],
    [null, 'x'],
    [1, 'last'],
    [3, 'newer'],
    [null, 'y'],
  ];
  beforeEach(() =>
    createTable('id int UNIQUE, name text', "INSERT INTO t VALUES (1, 'old'), (2, 'kept')"),
  );

  test('an upsert takes the last record of each key, and every record without one', async () => {
    await complete([items(...CHANGES), database.sink('t', UPSERT)]);
    expect(await rows()).toEqual([
      [1, 'last'],
      [2, 'kept'],
      [3, 'newer'],
      [null, 'x'],
      [null, 'y'],
    ]);
  });

  test('an update tells how many records matched no row', async () => {
    const { stages } = await complete([items(...CHANGES), database.sink('t', UPDATE)]);
    expect(await rows()).toEqual([
      [1, 'last'],
      [2, 'kept'],
    ]);
    expect(stages[1].warnings).toMatchObject([
      { code: 'no-row-to-update', message: expect.stringContaining(': 4.') },
    ]);
  });

  test('the last record wins across several COPYs', async () => {
    const query =
      "SELECT n % 3 AS id, n || repeat(' ', 1000) AS name FROM generate_series(1, 3000) n";
    await complete([database.source(query), database.sink('t', UPSERT)]);
    expect(await database.query('SELECT trim(name) FROM t ORDER BY id')).toEqual([
      ['3000'],
      ['2998'],
      ['2999'],
    ]);
  });

  test('a view and a table with row security take inserts', async () => {
    await createTable(
      'id int, name text',
      'CREATE VIEW v AS TABLE t; ALTER TABLE t ENABLE ROW LEVEL SECURITY; CREATE POLICY p ON t USING (true)',
    );
    for (const table of ['t', 'v']) await complete([items([1, table]), database.sink(table)]);
    expect(await rows()).toEqual([
      [1, 't'],
      [1, 'v'],
    ]);
  });

  test('two sinks on one table do not wait for each other', async () => {
    const stages = [
      items([3, 'a']),
      database.sink('t', UPSERT, 'a'),
      database.sink('t', UPSERT, 'b'),
    ];
    await complete(stages, {}, ['in > a', 'in > b']);
    expect(await rows()).toEqual([
      [1, 'old'],
      [2, 'kept'],
      [3, 'a'],
    ]);
  });
});

describe('a record that is refused', () => {
  test.each<[string, unknown[], Types, string]>([
    [
      'id int, name varchar(5)',
      [9, 'too long'],
      {},
      "The column 'name' of 't' refuses the record: value too long",
    ],
    ['id int2 UNIQUE, name text', [99_999, 'a'], UPSERT, "The column 'id' of 't' refuses"],
    ['id int UNIQUE, name text NOT NULL', [9, null], UPSERT, "The column 'name' of 't' refuses"],
    ['id int UNIQUE, name text', [2, 'a'], {}, 'Key (id)=(2) already exists'],
    ['id int REFERENCES parents, name text', [9, 'a'], {}, 'Key (id)=(9) is not present'],
    ['id int, name text', [9, 'a,"\0'], {}, "the column 'name' of 't' holds a NUL character"],
  ])(
    'by (%s) is named by its line, and nothing is written',
    async (columns, bad, operation, cause) => {
      await database.query(
        'CREATE TABLE IF NOT EXISTS parents (id int PRIMARY KEY); INSERT INTO parents SELECT generate_series(1, 5) ON CONFLICT DO NOTHING',
      );
      await createTable(columns);
      const { failure } = await run([
        items([1, 'a\n"\n'], [2, '\r'], [3, 'c'], bad, [5, 'e']),
        database.sink('t', operation),
      ]);
      expect(failure).toMatchObject({
        stage: 'out',
        line: 4,
        message: expect.stringContaining(cause),
      });
      expect(await rows()).toEqual([]);
    },
  );

  test('is found late in a large input', async () => {
    await createTable('id int CHECK (id <> 7777), name text');
    const query = "SELECT n AS id, repeat('x', 1000) AS name FROM generate_series(1, 20000) n";
    expect((await run([database.source(query), database.sink('t')])).failure?.line).toBe(7777);
  });

  test("by one table takes back the other's rows too", async () => {
    await database.query(
      'CREATE TABLE strict (id int UNIQUE DEFERRABLE INITIALLY DEFERRED, name text)',
    );
    const stages = [
      items([1, 'a'], [1, 'b']),
      database.sink('t', {}, 'a'),
      database.sink('strict', {}, 'b'),
    ];
    expect((await run(stages, {}, ['in > a', 'in > b'])).failure?.message).toContain(
      'A deferred constraint',
    );
    expect(await rows()).toEqual([]);
  });
});

test('an upsert without a unique index, and a failure before the sink, write nothing', async () => {
  expect((await run([items([1, 'a']), database.sink('t', UPSERT)])).failure?.message).toContain(
    'no unique index on id',
  );
  const failing = wrangler('prep', ['fail exp:{id == 2}'], ITEM);
  expect((await run([items([1, 'a'], [2, 'b']), failing, database.sink('t')])).failure?.stage).toBe(
    'prep',
  );
  expect(await rows()).toEqual([]);
});

test('a stop frees a sink that waits for a lock', async () => {
  await createTable('id int UNIQUE, name text');
  await database.query("BEGIN; INSERT INTO t VALUES (1, 'held')");
  const stop = new AbortController();
  const running = run([items([1, 'a']), database.sink('t')], { signal: stop.signal });
  const waits = async () => (await database.query('SELECT FROM pg_locks WHERE NOT granted')).length;
  await until(async () => (await waits()) > 0);
  stop.abort();
  expect((await running).status).toBe('KILLED');
  await until(async () => (await waits()) === 0);
  await database.query('ROLLBACK');
  expect(await rows()).toEqual([]);
});

describe('each row lands once', () => {
  let checkpoints: Checkpoints;
  const attempt = (options?: Partial<RunOptions>) =>
    run([items([1, 'a']), database.sink('t')], { checkpoints, ...options });

  beforeEach(() => {
    const texts = new Map<string, string>();
    checkpoints = {
      read: async (stage) => texts.get(stage),
      write: async (stage, text) => void texts.set(stage, text),
    };
  });
  afterEach(async () => expect(await rows()).toEqual([[1, 'a']]));

  test('when an attempt ends just before its commit, and the next just after', async () => {
    expect(
      (await attempt({ beforeCommit: () => Promise.reject(new Error('Killed')) })).status,
    ).toBe('FAILED');
    expect((await attempt()).status).toBe('COMPLETED');
    expect((await attempt()).status).toBe('COMPLETED');
  });

  test('when the old attempt wakes and commits after the new one', async () => {
    let second: string | undefined;
    const first = await attempt({
      beforeCommit: async () => void (second = (await attempt()).status),
    });
    expect([first.status, second]).toEqual(['FAILED', 'COMPLETED']);
  });

  test('when the old attempt commits while the new one waits', async () => {
    let second: ReturnType<typeof attempt> | undefined;
    const isWaiting = async () =>
      (
        await database.query(
          "SELECT FROM pg_stat_activity WHERE usename = 'loader' AND query LIKE '%advisory%'",
        )
      ).length > 0;
    const first = await attempt({
      beforeCommit() {
        second = attempt();
        return until(isWaiting);
      },
    });
    expect([first.status, (await second)?.status]).toEqual(['COMPLETED', 'COMPLETED']);
  });

  test('when the answer to the commit is lost', async () => {
    let cuts = 0;
    const proxy = createServer((client) => {
      const server = connect(database.port, '127.0.0.1');
      for (const socket of [client, server]) socket.on('error', () => undefined);
      client.on('data', (bytes) => {
        if (!bytes.includes('COMMIT\0')) return;
        cuts++;
        client.destroy();
        server.end(bytes).resume();
      });
      client.pipe(server).pipe(client);
    });
    const port = await listenOnLoopback(proxy);
    const exported = exportOf([items([1, 'a']), database.sink('t', { port: String(port) })]);
    const { status } = await runExport(exported, database.environment(port)).finally(() =>
      proxy.close(),
    );
    expect([status, cuts]).toEqual(['COMPLETED', 1]);
  });
});
