import { exportOf, fileSink, fileSource, stageOf, wrangler } from '../support/pipelines';
import { NS, STUDIO, TestPipeline } from '../support/server-pipelines';
import { useServer } from '../support/test-server';

const server = useServer();

const ARTIFACT = { name: 'cdap-data-pipeline', version: '6.10.0', scope: 'SYSTEM' };
const PREP = wrangler('prep', ['parse-as-csv :body ,'], { body_1: 'string' });
const EXPORT = exportOf([fileSource('in', '${dir}/p.csv'), PREP, fileSink('out')]);
const ODD_TEXT = 'a\0b\ud800 <é>';

function withConfig(more: object): typeof EXPORT {
  return { ...EXPORT, config: { ...EXPORT.config, ...more } };
}

async function statusOf(method: string, route: string, body?: object | string): Promise<number> {
  return (await server.request(method, route, body)).status;
}

describe('applications', () => {
  it("deploys under the path's name, and returns what it does not act on", async () => {
    const exported = { ...withConfig({ engine: 'spark', comments: [ODD_TEXT] }), __ui__: { a: 1 } };
    const sent = { ...exported, description: ODD_TEXT, version: '2' };
    const entry = { type: 'App', name: 'kept', version: '2', description: ODD_TEXT };
    expect((await server.put(`${NS}/apps/kept`, sent)).body).toEqual({
      ...entry,
      artifact: ARTIFACT,
    });

    const { configuration, ...detail } = (await server.get(`${NS}/apps/kept`)).body;
    expect(JSON.parse(configuration)).toEqual(exported.config);
    expect(detail).toMatchObject({
      name: 'kept',
      appVersion: '2',
      __ui__: { a: 1 },
      artifact: ARTIFACT,
      datasets: [],
      programs: [{ type: 'Workflow', app: 'kept', name: 'DataPipelineWorkflow' }],
      plugins: [
        { id: 'in', name: 'File', type: 'batchsource' },
        { id: 'prep', name: 'Wrangler', type: 'transform' },
        { id: 'out', name: 'File', type: 'batchsink' },
      ],
    });
  });

  it("reports all stages' problems at once, and stores nothing", async () => {
    const stages = [
      stageOf('in', 'Mock', 'batchsource'),
      wrangler('prep', ['uppercse :a'], { a: 'string' }),
      fileSink('out', { path: '' }),
    ];
    const exported = exportOf(stages);
    const bad = { ...exported, config: { ...exported.config, schedule: '61 * * * *' } };
    const { status, body } = await server.put(`${NS}/apps/bad`, bad);
    expect(status).toBe(400);
    expect(body.message).toMatch(/'Mock'.*File[^]*uppercse[^]*'path' has no value[^]*61 \* \*/);
    expect(body.errors).toHaveLength(4);
    expect(await statusOf('GET', `${NS}/apps/bad`)).toBe(404);

    const checked = await server.post(`${STUDIO}/validations/pipeline`, bad);
    expect([checked.status, checked.body.errors]).toEqual([200, body.errors]);
  });

  it.each([
    ['a bad name', 'a.b', EXPORT, 400],
    ["the server's own name", 'dataprep', EXPORT, 400],
    ['no body', 'a', undefined, 400],
    ['a list', 'a', [], 400],
    ['bad JSON', 'a', '{', 400],
    ['no stages', 'a', { config: {} }, 400],
    ['another artifact', 'a', { ...EXPORT, artifact: { name: 'cdap-data-streams' } }, 404],
  ])('refuses %s', async (_, name, body, status) => {
    expect(await statusOf('PUT', `${NS}/apps/${name}`, body)).toBe(status);
  });

  it('names the range to write for an old version, and upgrades it when asked', async () => {
    const artifact = { name: 'wrangler-transform', version: '3.2.2', scope: 'SYSTEM' };
    const stages = EXPORT.config.stages.with(1, { ...PREP, plugin: { ...PREP.plugin, artifact } });
    const refused = await server.put(`${NS}/apps/old`, withConfig({ stages }));
    expect([refused.status, refused.text]).toEqual([400, expect.stringContaining('[4.0.0,5.0.0)')]);

    const old = { ...withConfig({ stages }), artifact: { ...ARTIFACT, version: '5.1.0' } };
    expect(await statusOf('PUT', `${NS}/apps/old`, old)).toBe(404);
    expect(await statusOf('PUT', `${NS}/apps/old?upgrade=true`, old)).toBe(200);
    expect((await server.get(`${NS}/apps/old`)).body.configuration).toContain('[4.0.0,5.0.0)');
  });

  it("updates what is sent, but never the artifact's name", async () => {
    const { app } = await new TestPipeline(server, 'updated').deploy({
      ...EXPORT,
      description: 'd',
    });
    const { config } = withConfig({ engine: 'mapreduce' });
    expect(await statusOf('POST', `${app}/update`, { config })).toBe(200);
    expect(await statusOf('POST', `${app}/update`, { artifact: ARTIFACT })).toBe(200);
    expect(await statusOf('POST', `${app}/update`, { artifact: { name: 'other' } })).toBe(400);
    expect(await statusOf('POST', `${app}/update`, { config: { stages: [] } })).toBe(400);
    expect(await statusOf('POST', `${NS}/apps/none/update`, {})).toBe(404);
    const configuration = JSON.stringify(config);
    expect((await server.get(app)).body).toMatchObject({ description: 'd', configuration });
  });

  it('lists by artifact, and deletes one or all', async () => {
    const apps = '/v3/namespaces/listed/apps';
    const names = async (query = '') =>
      (await server.get(apps + query)).body.map(({ name }: { name: string }) => name);
    expect(await statusOf('GET', apps)).toBe(404);
    for (const name of ['c', 'a', 'b']) await server.put(`${apps}/${name}`, EXPORT);
    expect(await names('?artifactName=x,cdap-data-pipeline&artifactVersion=6.10.0')).toEqual([
      ...'abc',
    ]);
    expect([await names('?artifactName=x'), await names('?artifactVersion=1')]).toEqual([[], []]);

    expect(await statusOf('DELETE', `${apps}/b`)).toBe(200);
    expect(await statusOf('DELETE', `${apps}/b`)).toBe(404);
    expect(await names()).toEqual(['a', 'c']);
    expect(await statusOf('DELETE', apps)).toBe(200);
    expect(await names()).toEqual([]);
  });
});

describe('preferences', () => {
  const namespace = '/v3/namespaces/preferred';
  const pipeline = new TestPipeline(server, 'p', namespace);
  const levels = ['/v3', namespace, pipeline.app, pipeline.workflow].map(
    (at) => `${at}/preferences`,
  );
  beforeAll(() => pipeline.deploy(EXPORT));

  it('resolves each key at the lowest level that has it', async () => {
    for (const [depth, route] of levels.entries()) {
      const values = [...'abcd'].slice(depth).map((key) => [key, `level ${depth}`]);
      await server.put(route, { replaced: 'yes' });
      await server.put(route, Object.fromEntries(values));
    }
    expect((await server.get(levels[2])).body).toEqual({ c: 'level 2', d: 'level 2' });
    expect((await server.get(`${levels[3]}?resolved=true`)).body).toEqual({
      a: 'level 0',
      b: 'level 1',
      c: 'level 2',
      d: 'level 3',
    });
    for (const route of levels) expect(await statusOf('DELETE', route)).toBe(200);
    expect((await server.get(`${levels[3]}?resolved=true`)).body).toEqual({});
  });

  it("keeps saved arguments as the program's preferences, whatever their text", async () => {
    const text = `{"__proto__":${JSON.stringify(ODD_TEXT)},"constructor":"1"}`;
    await server.put(`${pipeline.workflow}/runtimeargs`, text);
    expect((await server.get(levels[3])).text).toBe(text);
    expect((await server.get(`${pipeline.workflow}/runtimeargs`)).text).toBe(text);
  });

  it('refuses what is no map of texts, and an unknown owner', async () => {
    for (const body of ['{', '[]', '{"a":{}}', '{"a":null}', '{"a":12345678901234567890}', ''])
      expect(await statusOf('PUT', levels[1], body)).toBe(400);
    expect(await statusOf('GET', '/v3/namespaces/none/preferences')).toBe(404);
    for (const method of ['PUT', 'DELETE'])
      expect(await statusOf(method, `${NS}/apps/none/preferences`, {})).toBe(404);
  });
});

describe('schedules', () => {
  const pipeline = new TestPipeline(server, 'scheduled');
  const own = `${pipeline.app}/schedules/dataPipelineSchedule`;
  const trigger = { type: 'TIME', cronExpression: '0 0 29 2 *' };
  const scheduled = withConfig({ schedule: trigger.cronExpression, maxConcurrentRuns: 2 });
  const nextTimes = async () => (await server.get(`${pipeline.workflow}/nextruntime`)).body;
  beforeEach(async () => {
    await server.delete(pipeline.app);
    await pipeline.deploy(scheduled);
  });

  it("makes the config's schedule, suspended", async () => {
    const schedule = {
      name: 'dataPipelineSchedule',
      description: 'Data pipeline schedule',
      program: { programName: 'DataPipelineWorkflow', programType: 'WORKFLOW' },
      properties: {},
      trigger,
      constraints: [{ type: 'CONCURRENCY', maxConcurrency: 2, waitUntilMet: false }],
      timeoutMillis: 86_400_000,
      status: 'SUSPENDED',
    };
    expect((await server.get(own)).body).toEqual(schedule);
    for (const owner of [pipeline.app, pipeline.workflow])
      expect((await server.get(`${owner}/schedules`)).body).toEqual([schedule]);
    expect(await nextTimes()).toEqual([]);
  });

  it.each([
    ['enable', 'disable'],
    ['resume', 'suspend'],
  ])('obeys %s and %s', async (on, off) => {
    await server.post(`${own}/${on}`);
    expect((await server.get(`${own}/status`)).body).toEqual({ status: 'SCHEDULED' });
    const [{ id, time }] = await nextTimes();
    expect(`${id} ${new Date(time).toISOString()}`).toMatch(
      /^dataPipelineSchedule .*-02-29T00:00:00/,
    );
    await server.post(`${own}/${off}`);
    expect((await server.get(`${own}/status`)).body).toEqual({ status: 'SUSPENDED' });
  });

  it('follows the config through later deploys', async () => {
    await server.post(`${own}/enable`);
    await pipeline.deploy(withConfig({ schedule: '0 0 1 1 *' }));
    expect((await server.get(own)).body).toMatchObject({ status: 'SCHEDULED', constraints: [] });
    expect(new Date((await nextTimes())[0].time).getUTCMonth()).toBe(0);
    await pipeline.deploy(EXPORT);
    expect(await statusOf('GET', own)).toBe(404);
  });

  it('adds, updates and deletes others', async () => {
    const route = `${pipeline.app}/schedules/more`;
    expect(await statusOf('POST', `${route}/update`, { trigger })).toBe(404);
    expect(await statusOf('PUT', route, { trigger, status: 'SCHEDULED' })).toBe(200);
    expect(await statusOf('PUT', route, { trigger })).toBe(409);
    const properties = { dir: ODD_TEXT };
    expect(await statusOf('POST', `${route}/update`, { properties })).toBe(200);
    expect((await server.get(route)).body).toMatchObject({
      trigger,
      properties,
      status: 'SUSPENDED',
    });
    expect([await statusOf('DELETE', route), await statusOf('DELETE', route)]).toEqual([200, 404]);
  });

  it.each([
    {},
    { trigger: { type: 'PARTITION' } },
    { trigger: { ...trigger, cronExpression: '* * *' } },
    { trigger: { ...trigger, cronExpression: '0 0 30 2 *' } },
    { trigger, constraints: [{ type: 'DELAY' }] },
    { trigger, constraints: [[]] },
    { trigger, name: 'other' },
  ])('refuses %j', async (body) => {
    expect(await statusOf('PUT', `${pipeline.app}/schedules/bad`, body)).toBe(400);
  });
});

describe('artifacts', () => {
  const version = `${NS}/artifacts/cdap-data-pipeline/versions/6.10.0`;

  it('lists them by scope and by name, and gives one', async () => {
    expect((await server.get(`${NS}/artifacts?scope=system`)).body).toContainEqual(ARTIFACT);
    expect((await server.get(`${NS}/artifacts?scope=user`)).body).toEqual([]);
    expect((await server.get(`${NS}/artifacts/cdap-data-pipeline`)).body).toEqual([ARTIFACT]);
    expect(await statusOf('GET', `${NS}/artifacts/none`)).toBe(404);
    const { body } = await server.get(`${NS}/artifacts/wrangler-transform/versions/4.10.0`);
    expect(body).toMatchObject({ version: '4.10.0', classes: { plugins: [{ name: 'Wrangler' }] } });
  });

  it('describes the plugins, in the system scope only', async () => {
    const get = async (route: string) =>
      (await server.get(`${version}/${route}?scope=SYSTEM`)).body;
    expect((await server.get(`${version}/extensions`)).body.message).toContain('?scope=system');
    expect(await get('extensions')).toEqual(expect.arrayContaining(['batchsink', 'transform']));
    expect(await get('extensions/errortransform')).toMatchObject([{ name: 'ErrorCollector' }]);
    const [file] = await get('extensions/batchsource/plugins/File');
    const path = { name: 'path', type: 'string', required: true, macroSupported: true };
    expect(file).toMatchObject({ artifact: { name: 'core-plugins' }, properties: { path } });
    expect(await get('extensions/batchsource/plugins/Mock')).toMatchObject({ status: 404 });
  });
});

describe('drafts', () => {
  it('stores what is not valid yet, and lists, sorts and filters it', async () => {
    const drafts = `${STUDIO}/drafts`;
    const ids = async (query: string) =>
      (await server.get(drafts + query)).body.map(({ id }: { id: string }) => id);
    const config = { stages: [ODD_TEXT] };
    await server.put(`${drafts}/1`, { name: 'old' });
    await server.put(`${drafts}/2`, { name: 'Alpha', artifact: ARTIFACT, config: {} });
    await server.put(`${drafts}/1`, { name: 'beta', config });

    const draft = { id: '1', name: 'beta', artifact: ARTIFACT, config };
    expect((await server.get(`${drafts}/1`)).body).toMatchObject(draft);
    expect((await server.get(drafts)).body[1]).not.toHaveProperty('config');
    expect((await server.get(`${drafts}?includeConfig=true`)).body[1]).toMatchObject(draft);
    expect(await ids('?sortBy=createdTimeMillis&sortOrder=DESC')).toEqual(['2', '1']);
    expect(await ids('?filter=al')).toEqual(['2']);
    await server.delete(`${drafts}/1`);
    expect(await statusOf('GET', `${drafts}/1`)).toBe(404);
  });
});
