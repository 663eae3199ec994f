import { exportOf, fileSink, fileSource, stageOf, wrangler } from '../support/pipelines';
import { actionsOn, ALL_ACTIONS, grant, revoke } from '../support/privileges';
import { SecuredServer } from '../support/secured-server';
import {
  Gate,
  NS,
  STUDIO,
  TestPipeline,
  TROUBLE_PLUGINS,
  WORKFLOW,
} from '../support/server-pipelines';
import { useTemporaryFolder } from '../support/temporary-folder';
import { PASSWORD, TestDatabase } from '../support/test-database';
import { until, V2 } from '../support/test-server';

const files = useTemporaryFolder();
const database = new TestDatabase();
const server = new SecuredServer({ ana: [], bo: [], READ: [], WRITE: [], EXECUTE: [], ADMIN: [] });
const [admin, ana, bo] = ['admin', 'ana', 'bo'].map((name) => server.as(name));

const PEOPLE = 'name,age\nAna,31\nBo,-4\n';
const SOURCE = fileSource('in', 'in/a.csv');
const PLAIN = exportOf([SOURCE, fileSink('out')]);
const EVERY_RUN = { suffix: 'HH-mm-ss-SSS' };

beforeAll(async () => {
  files.write('in/a.csv', PEOPLE);
  files.write('in/b.csv', 'age,name\n40,"Cy, Jr"\n-1,Di\n7,Ed\n');
  await database.start();
  await server.start({
    DATABASE_URL: database.url,
    DROVER_ALLOW_HOSTS: `127.0.0.1:${database.port}`,
    DROVER_FILE_ROOTS: files.root,
    DROVER_PLUGINS: TROUBLE_PLUGINS,
    DROVER_MAX_RUNS: '1',
  });
  await admin.put(`${NS}/securekeys/pw`, { data: PASSWORD });
});
afterAll(async () => {
  await server.dispose();
  await database.dispose();
});

function adding(name: string, fieldValue: string): object {
  const add = stageOf('add', 'AddField', 'transform', { fieldName: 'more', fieldValue });
  return exportOf([SOURCE, add, fileSink('out', { path: name, ...EVERY_RUN })]);
}

test('a recipe that was saved in a workspace loads CSV files into tables, with a secret password', async () => {
  await database.query(`CREATE TABLE people (name text, age integer);
    CREATE TABLE rejects ("offset" bigint, body text, error_message text, error_code integer)`);
  await admin.upload('people', PEOPLE);
  const directives = [
    "parse-as-csv :body ',' true",
    'drop :body',
    'set-type :age int',
    'send-to-error age < 0',
  ];
  await admin.execute('people', [], { recipe: { directives, save: true, name: 'clean' } });

  const source = fileSource('in', 'in').plugin;
  const sink = database.sink('people', { password: '${secure(pw)}' }).plugin;
  const errorSink = database.sink('rejects', { password: '${secure(pw)}' }).plugin;
  const request = { name: 'load', recipe: { name: 'clean' }, source, sink, errorSink };
  expect((await admin.post(`${V2}/pipelines`, request)).body).toMatchObject({ name: 'load' });

  const pipeline = new TestPipeline(admin, 'load');
  const run = await pipeline.run();
  expect(run.failure).toBeUndefined();
  expect(run).toMatchObject({
    status: 'COMPLETED',
    startedBy: 'admin',
    recipes: [{ name: 'clean', version: 1 }],
  });
  const counts = run.stages.map(({ name, records }: { name: string; records: object }) => [
    name,
    records,
  ]);
  expect(Object.fromEntries(counts)).toMatchObject({
    source: { out: 5 },
    recipe: { in: 5, out: 3, error: 2, filtered: 0 },
    output: { out: 3 },
    errors: { out: 2 },
  });
  expect(await database.query('TABLE people')).toEqual([
    ['Ana', 31],
    ['Cy, Jr', 40],
    ['Ed', 7],
  ]);
  expect(await database.query('SELECT body FROM rejects')).toEqual([['Bo,-4'], ['-1,Di']]);

  const shown = await Promise.all(
    [pipeline.app, `${pipeline.workflow}/logs`].map((each) => admin.get(each)),
  );
  const stored = await database.query('SELECT runs::text FROM runs');
  expect(JSON.stringify([run, stored, shown.map(({ text }) => text)])).not.toContain(PASSWORD);
});

test('a recipe tells only of the pipelines that the caller may see', async () => {
  await grant(admin, 'bo', 'ADMIN', 'recipe:default.clean');
  const { recipeId, pipelines } = (await bo.get(`${V2}/recipes/name/clean`)).body;
  const { status, body } = await bo.delete(`${V2}/recipes/id/${recipeId.recipeId}`);
  expect([pipelines, status, body.message]).toEqual([
    undefined,
    409,
    expect.not.stringContaining('load'),
  ]);
});

test('a deploy needs WRITE on the namespace, and its ADMIN goes with the pipeline', async () => {
  const { app } = new TestPipeline(ana, 'own');
  expect([(await ana.put(app, PLAIN)).status, (await admin.get(app)).status]).toEqual([403, 404]);
  for (const user of ['ana', 'bo']) await grant(admin, user, 'WRITE', 'namespace:default');
  expect([(await ana.put(app, PLAIN)).status, (await bo.put(app, PLAIN)).status]).toEqual([
    200, 403,
  ]);
  expect(await actionsOn(ana, 'application:default.own')).toBe(ALL_ACTIONS);
  expect((await ana.get(`${NS}/apps`)).body).toMatchObject([{ name: 'own' }]);
  expect((await ana.delete(`${NS}/apps`)).status).toBe(403);

  await ana.delete(app);
  expect(await actionsOn(ana, 'application:default.own')).toBe('WRITE');
  expect((await admin.put('/v3/namespaces/none/apps/own', PLAIN)).status).toBe(404);
});

describe('each route of a pipeline', () => {
  const ACTIONS = ALL_ACTIONS.split(',');
  const pipeline = new TestPipeline(admin, 'guarded');
  const [app, workflow] = [pipeline.app, pipeline.workflow];

  beforeAll(async () => {
    await pipeline.deploy(PLAIN);
    for (const action of ACTIONS) await grant(admin, action, action, 'application:default.guarded');
  });

  it.each([
    ['READ', 'GET', [app, `${app}/preferences`, `${app}/schedules`, `${app}/schedules/s/status`]],
    [
      'READ',
      'GET',
      ['status', 'runs', 'runs/r', 'logs', 'runs/r/logs/next'].map((each) => `${workflow}/${each}`),
    ],
    [
      'READ',
      'GET',
      ['runtimeargs', 'preferences', 'nextruntime'].map((each) => `${workflow}/${each}`),
    ],
    ['WRITE', 'PUT', [`${app}/preferences`]],
    ['EXECUTE', 'PUT', [`${workflow}/runtimeargs`]],
    ['EXECUTE', 'POST', ['start', 'stop', 'runs/r/stop'].map((each) => `${workflow}/${each}`)],
    ['EXECUTE', 'POST', [`${app}/schedules/s/enable`, `${app}/schedules/s/suspend`]],
    ['ADMIN', 'PUT', [app, `${workflow}/preferences`, `${app}/schedules/s`]],
    ['ADMIN', 'POST', [`${app}/update`, `${app}/schedules/s/update`]],
    ['ADMIN', 'DELETE', [`${app}/schedules/s`, `${workflow}/preferences`, app]],
  ])('needs %s to %s %j', async (needed, method, routes) => {
    // The body is bad on purpose, so that an allowed request changes little.
    const body = method === 'GET' ? undefined : [];
    for (const route of routes) {
      const allowed = [];
      for (const action of ACTIONS)
        if ((await server.as(action).request(method, route, body)).status !== 403)
          allowed.push(action);
      expect([route, ...allowed]).toEqual([route, ...new Set([needed, 'ADMIN'])]);
    }
  });
});

test('a run has the privileges of whoever started it, and so has a check', async () => {
  const pipeline = await new TestPipeline(ana, 'secret').deploy(adding('secret', '${secure(pw)}'));
  const { status, failure } = await pipeline.run();
  expect([status, failure.message]).toEqual([
    'FAILED',
    expect.stringMatching(/'ana'.*securekey:default.pw/),
  ]);
  const run = await pipeline.as(admin).run();
  expect(run.status).toBe('COMPLETED');

  await grant(admin, 'bo', 'READ', 'application:default.secret');
  expect((await bo.get(`${pipeline.workflow}/runs/${run.runid}/outputs/0`)).status).toBe(403);
  const refused = await bo.post(`${NS}/start`, [{ appId: 'secret', ...WORKFLOW }]);
  expect(refused.body).toMatchObject([{ statusCode: 403 }]);

  const stage = fileSource('in', '${secure(pw)}');
  const { body } = await ana.post(`${STUDIO}/validations/stage`, { stage });
  expect(body.errors).toMatchObject([{ message: expect.stringContaining('securekey:default.pw') }]);
});

test("a preview has its starter's privileges, and is theirs alone", async () => {
  const lookup = wrangler('prep', ['table-lookup :body people'], { body: 'string' });
  const workspace = stageOf('in', 'Workspace', 'batchsource', { workspaceId: 'people' });
  for (const stages of [[SOURCE, lookup], [workspace]]) {
    const { body } = await ana.post(`${NS}/previews`, exportOf([...stages, fileSink('out')]));
    const route = `${NS}/previews/${body.application}/status`;
    await until(async () => (await ana.get(route)).body.status !== 'RUNNING');
    expect((await ana.get(route)).body.throwable.message).toMatch(/'ana'.*dataset:default.people/);
    expect((await bo.get(route)).status).toBe(404);
  }
});

test('privileges are checked when a run begins, but its recipe is the one that it was started with', async () => {
  const gate = new Gate(files, 'gate');
  const blocker = new TestPipeline(admin, 'blocker');
  await blocker.deploy(exportOf([SOURCE, gate.stage('wait'), fileSink('blocker')]));
  await blocker.start();
  await gate.reached();

  const recipe = `${V2}/recipes/name/pinned/text`;
  await admin.put(recipe, 'uppercase :body');
  const prep = wrangler('prep', [], { body: 'string' }, { recipe: 'pinned', field: 'body' });
  const pipeline = await new TestPipeline(admin, 'late').deploy(
    exportOf([SOURCE, prep, fileSink('late')]),
  );
  await grant(admin, 'bo', 'EXECUTE', 'application:default.late');
  const ids = [await pipeline.as(bo).start(), await pipeline.start()];
  await revoke(admin, 'bo', 'EXECUTE', 'application:default.late');
  await admin.put(recipe, 'lowercase :body');
  gate.open();

  const rejected = await pipeline.ended(ids[0]);
  expect([rejected.status, rejected.start]).toEqual(['REJECTED', undefined]);
  expect(await pipeline.ended(ids[1])).toMatchObject({ recipes: [{ version: 1 }] });
  expect(await pipeline.output(ids[1])).toContain('ANA');
});

test('a schedule does not lend its secrets to someone who changes what it runs', async () => {
  const pipeline = await new TestPipeline(ana, 'lent').deploy(adding('lent', '${value}'));
  await ana.put(`${pipeline.app}/preferences`, { value: 'plain' });
  const schedule = await pipeline.addSchedule('yearly', {
    trigger: { type: 'TIME', cronExpression: '0 0 1 1 *' },
  });
  await admin.post(`${schedule}/enable`);
  await ana.put(`${pipeline.app}/preferences`, { value: '${secure(pw)}' });

  await database.query("UPDATE schedules SET due_at = now() WHERE application = 'lent'");
  await until(async () => (await pipeline.runs()).length > 0);
  const run = await pipeline.ended((await pipeline.runs())[0].runid);
  expect(run).toMatchObject({ status: 'FAILED', startedBy: 'admin', schedule: 'yearly' });
  expect(run.failure.message).toMatch(/'ana'.*enable the schedule again/);

  await ana.post(`${schedule}/update`, { description: 'Mine' });
  expect((await ana.get(schedule)).body).toMatchObject({ status: 'SCHEDULED', enabledBy: 'ana' });
});
