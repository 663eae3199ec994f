import { exportOf, fileSink, fileSource, partsIn, wrangler } from '../support/pipelines';
import {
  entriesUnder,
  Gate,
  isAlive,
  TestPipeline,
  TROUBLE_PLUGINS,
} from '../support/server-pipelines';
import { useTemporaryFolder } from '../support/temporary-folder';
import { TestDatabase } from '../support/test-database';
import { TestServer, until } from '../support/test-server';

const ROWS = 200_000;
const NUMBERS = Array.from({ length: ROWS }, (_, index) => `${index + 1}\n`).join('');

const files = useTemporaryFolder();
const gates = useTemporaryFolder();
const database = new TestDatabase();
const servers: TestServer[] = [];

jest.setTimeout(120_000);

beforeAll(async () => {
  files.write('numbers.txt', NUMBERS);
  files.write('one.txt', '1\n');
  await database.start();
});
afterEach(() => Promise.all(servers.splice(0).map((server) => server.dispose())));
afterAll(() => database.dispose());

function startServer(...args: string[]): Promise<TestServer> {
  const server = new TestServer({
    DATABASE_URL: database.url,
    DROVER_MASTER_KEY: Buffer.alloc(32, 7).toString('base64'),
    DROVER_ALLOW_HOSTS: `127.0.0.1:${database.port}`,
    DROVER_FILE_ROOTS: files.root,
    DROVER_PLUGINS: TROUBLE_PLUGINS,
  });
  servers.push(server);
  return server.start({}, args);
}

/** It takes the numbers into a table and a folder of its name, and halts just before the end. */
async function deployLoad(server: TestServer, name: string, does: 'wait' | 'spin' = 'wait') {
  await database.query(`CREATE TABLE ${name} (body integer)`);
  const gate = new Gate(gates, name);
  const stages = [
    fileSource('in', 'numbers.txt'),
    gate.stage(does, ROWS - 1),
    wrangler('prep', [], { body: 'int' }, { field: 'body' }),
    database.sink(name),
    fileSink('file', { path: name, writeHeader: 'false' }),
  ];
  const exported = exportOf(stages, ['in > trouble > prep > out', 'prep > file']);
  return { gate, pipeline: await new TestPipeline(server, name).deploy(exported) };
}

async function expectEachRowOnce(pipeline: TestPipeline, runId: string): Promise<void> {
  const run = await pipeline.ended(runId);
  expect(run).toMatchObject({ status: 'COMPLETED' });
  expect(run.stages.map(({ records }: { records: { out: number } }) => records.out)).toEqual(
    Array(5).fill(ROWS),
  );
  const counts = `SELECT count(*)::int, count(DISTINCT body)::int FROM ${pipeline.name}`;
  expect(await database.query(counts)).toEqual([[ROWS, ROWS]]);
  expect(partsIn(files.path(pipeline.name)) === NUMBERS).toBe(true);
  expect(entriesUnder(files.root).filter((entry) => /(?:^|\/)[._](?!SUCCESS)/.test(entry))).toEqual(
    [],
  );
}

test.each(['SIGKILL', 'SIGTERM'] as const)(
  '%s in mid-run, and a restart, give each row once',
  async (signal) => {
    const first = await startServer();
    const { gate, pipeline } = await deployLoad(first, signal.toLowerCase());
    const runId = await pipeline.start();
    const processId = await gate.reached();
    await until(async () => (await pipeline.record(runId)).progress > 0);
    await first.stop(signal);
    await until(() => !isAlive(processId));
    expect(await database.query(`SELECT count(*)::int FROM ${pipeline.name}`)).toEqual([[0]]);

    gate.open();
    const again = pipeline.as(await startServer());
    await expectEachRowOnce(again, runId);
    expect((await again.record(runId)).attempts).toBe(2);
  },
);

test('a kill after the commit, before it is recorded, repeats no row', async () => {
  const first = await startServer();
  await database.query('CREATE TABLE late ("offset" bigint, body integer)');
  const gate = new Gate(gates, 'late');
  const stages = [fileSource('in', 'one.txt'), database.sink('late'), gate.action()];
  const pipeline = await new TestPipeline(first, 'late').deploy(exportOf(stages));
  const runId = await pipeline.start();
  await gate.reached();
  await first.stop('SIGKILL');

  gate.open();
  const run = await pipeline.as(await startServer()).ended(runId);
  expect(run).toMatchObject({ status: 'COMPLETED', stages: [{}, { records: { out: 1 } }] });
  expect(await database.query('SELECT body FROM late')).toEqual([[1]]);
});

test('a server that loses its connections in mid-run finishes the run, and takes the next', async () => {
  const { gate, pipeline } = await deployLoad(await startServer(), 'cut');
  const runId = await pipeline.start();
  await gate.reached();
  await database.query(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
    WHERE backend_type = 'client backend' AND usename <> 'loader' AND pid <> pg_backend_pid()`);
  gate.open();
  await expectEachRowOnce(pipeline, runId);
  expect((await pipeline.run()).failure.message).toMatch(/exists/);
});

test('a server that was paused past its lock changes nothing when it wakes', async () => {
  const first = await startServer();
  const { gate, pipeline } = await deployLoad(first, 'paused');
  const runId = await pipeline.start();
  const processId = await gate.reached();
  const second = pipeline.as(await startServer());
  first.process.child.kill('SIGSTOP');
  try {
    await until(async () => (await gate.reached()) !== processId);
    gate.open();
    await second.ended(runId);
  } finally {
    first.process.child.kill('SIGCONT');
  }
  await until(() => !isAlive(processId));
  await expectEachRowOnce(second, runId);
});

test("a stuck run's process ends with its server, and a stop then removes what it had staged", async () => {
  const [first, second] = [await startServer(), await startServer('--no-worker')];
  const { gate, pipeline } = await deployLoad(second, 'stuck', 'spin');
  const runId = await pipeline.start();
  const processId = await gate.reached();
  await first.stop('SIGKILL');
  await until(() => !isAlive(processId));

  await second.post(`${pipeline.workflow}/runs/${runId}/stop?graceful=1`);
  expect((await pipeline.record(runId)).status).toBe('STOPPING');
  await startServer();
  expect((await pipeline.ended(runId)).status).toBe('KILLED');
  expect(entriesUnder(files.root).filter((entry) => entry.includes(runId))).toEqual([]);
});

test('a stuck run is stopped from another server, and tells how far it had come', async () => {
  const [, server] = await Promise.all([startServer(), startServer('--no-worker')]);
  const { gate, pipeline } = await deployLoad(server, 'far', 'spin');
  const runId = await pipeline.start();
  await gate.reached();
  await server.post(`${pipeline.workflow}/stop`);
  const failure = {
    stage: 'in',
    line: expect.any(Number),
    message: expect.stringMatching(/numbers/),
  };
  expect(await pipeline.ended(runId)).toMatchObject({ status: 'KILLED', failure });
});

test('a run waits for a worker, which finds it even if its job was lost', async () => {
  const server = await startServer('--no-worker');
  const { gate, pipeline } = await deployLoad(server, 'lost');
  gate.open();
  const runId = await pipeline.start();
  await database.query('DROP SCHEMA bullmq CASCADE');
  expect((await server.get(`${pipeline.workflow}/status`)).body).toEqual({ status: 'STARTING' });
  await startServer();
  await expectEachRowOnce(pipeline, runId);
});

describe('a schedule', () => {
  const sink = fileSink('out', { path: '${folder}/${logicalStartTime()}' });

  it('fires each time once on two servers, with that time as the logical one', async () => {
    const [server] = await Promise.all([startServer(), startServer()]);
    const pipeline = await new TestPipeline(server, 'timed').deploy(
      exportOf([fileSource('in', 'one.txt'), sink]),
    );
    const schedule = await pipeline.addSchedule('often', {
      trigger: { type: 'TIME', cronExpression: '*/3 * * * * *' },
      properties: { folder: 'timed' },
      constraints: [],
    });
    await server.post(`${schedule}/enable`);
    await until(async () => (await pipeline.runs()).length >= 5);
    await server.post(`${schedule}/suspend`);

    const times = [];
    for (const { runid } of await pipeline.runs()) {
      const { status, properties } = await pipeline.ended(runid);
      const time = JSON.parse(properties.runtimeArgs)['logical.start.time'];
      expect([status, time % 3000, partsIn(files.path(`timed/${time}`))]).toEqual([
        'COMPLETED',
        0,
        'offset,body\n0,1\n',
      ]);
      times.push(time);
    }
    expect(times).toEqual([...new Set(times)]);
  });

  it.each([false, true])(
    'holds back while too many run, and waits if told so: %s',
    async (waitUntilMet) => {
      const server = await startServer();
      const gate = new Gate(gates, `busy-${waitUntilMet}`);
      const pipeline = new TestPipeline(server, `busy-${waitUntilMet}`);
      await pipeline.deploy(exportOf([fileSource('in', 'one.txt'), gate.stage('wait'), sink]));
      await server.put(`${pipeline.app}/preferences`, { folder: pipeline.name });
      const constraints = [{ type: 'CONCURRENCY', maxConcurrency: 1, waitUntilMet }];
      const schedule = await pipeline.addSchedule('often', { constraints });
      await server.post(`${schedule}/enable`);
      await gate.reached();

      await until(async () => {
        const [{ time }] = (await server.get(`${pipeline.workflow}/nextruntime`)).body;
        const { text } = await server.get(`${pipeline.workflow}/logs`);
        return waitUntilMet ? time < Date.now() - 3000 : text.includes('skips');
      });
      expect(await pipeline.runs()).toHaveLength(1);
      gate.open();
      await until(async () => (await pipeline.runs()).length > 1);
      await server.delete(schedule);
    },
  );
});
