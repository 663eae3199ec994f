import { totalOf, totalsOf } from '../support/metrics';
import { exportOf, fileSink, fileSource, wrangler } from '../support/pipelines';
import { Gate, isAlive, TestPipeline, TROUBLE_PLUGINS } from '../support/server-pipelines';
import { useTemporaryFolder } from '../support/temporary-folder';
import { TestServer, until } from '../support/test-server';

const ROWS = 300_000;

const files = useTemporaryFolder();
const gates = useTemporaryFolder();
const settings = { DROVER_FILE_ROOTS: files.root, DROVER_PLUGINS: TROUBLE_PLUGINS };
/** It holds the database, and takes no runs. */
const front = new TestServer(settings);
const workers: TestServer[] = [];

jest.setTimeout(120_000);

beforeAll(() => front.start({}, ['--no-worker']));
afterEach(() => Promise.all(workers.splice(0).map((worker) => worker.dispose())));
afterAll(() => front.dispose());

function startWorker(): Promise<TestServer> {
  const worker = new TestServer({ ...settings, ...front.sharedDatabase });
  workers.push(worker);
  return worker.start();
}

test.each([
  ['the same input', ROWS],
  ['an input that has shrunk', 10],
])('a run that is killed and taken up again on %s counts each row once', async (_, rows) => {
  const name = `again${rows}`;
  files.write(`${name}.txt`, '1234567\n'.repeat(ROWS));
  const gate = new Gate(gates, name);
  const stages = [
    fileSource('in', `${name}.txt`),
    gate.stage('wait', ROWS - 1),
    wrangler('prep', ['trim :body'], { body: 'int' }, { field: 'body' }),
    fileSink('out', { path: name }),
  ];
  const pipeline = await new TestPipeline(front, name).deploy(exportOf(stages));
  const context = `namespace:default app:${name}`;

  const first = await startWorker();
  const runId = await pipeline.start();
  const processId = await gate.reached();
  await until(async () => Boolean(await totalOf(front, context, 'user.prep.records.out')));
  await first.stop('SIGKILL');
  await until(() => !isAlive(processId));

  files.write(`${name}.txt`, '1234567\n'.repeat(rows));
  gate.open();
  await startWorker();
  expect(await pipeline.ended(runId)).toMatchObject({ status: 'COMPLETED', attempts: 2 });
  expect(await totalsOf(front, context)).toMatchObject({
    'user.in.records.out': rows,
    'user.prep.records.in': rows,
    'user.prep.records.out': rows,
    'user.out.records.in': rows,
    'user.wrangler.directive.count': 1,
    'system.program.completed.runs': 1,
  });
});
