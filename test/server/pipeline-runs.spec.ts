import { chmodSync } from 'node:fs';

import { exportOf, fileSink, fileSource, stageOf, wrangler } from '../support/pipelines';
import {
  entriesUnder,
  Gate,
  isAlive,
  NS,
  TestPipeline,
  TROUBLE_PLUGINS,
  WORKFLOW,
} from '../support/server-pipelines';
import { useTemporaryFolder } from '../support/temporary-folder';
import { until, useServer } from '../support/test-server';

const files = useTemporaryFolder();
const gates = useTemporaryFolder();
const server = useServer({
  DROVER_FILE_ROOTS: files.root,
  DROVER_PLUGINS: TROUBLE_PLUGINS,
  DROVER_ALLOW_COMMANDS: gates.path('allowed.sh'),
  DROVER_MAX_RUNS: '2',
  DROVER_MAX_RUN_MB: '128',
});

const PEOPLE = 'name,age\nAna,31\nBo,-4\n"Cy, Jr",40\n';
const CLEAN = ["parse-as-csv :body ',' true", 'drop :body', 'set-type :age int'];
const SOURCE = fileSource('in', 'people.csv');
const TYPES = { name: 'string', age: 'int' };

beforeAll(() => files.write('people.csv', PEOPLE));

async function troubled(name: string, does: Parameters<Gate['stage']>[0], namespace?: string) {
  const gate = new Gate(gates, name);
  const sink = fileSink('out', { path: `${name}/\${part}` });
  const pipeline = new TestPipeline(server, name, namespace);
  await pipeline.deploy(exportOf([SOURCE, gate.stage(does), sink]));
  await server.put(`${pipeline.app}/preferences`, { part: 'one' });
  return { gate, pipeline };
}

function filesOf(name: string): string[] {
  return entriesUnder(files.root).filter((entry) => entry.startsWith(name) && entry.includes('.'));
}

describe('a run', () => {
  const pipeline = new TestPipeline(server, 'people');
  const { workflow } = pipeline;
  const sink = fileSink('out', { path: '${a}-${b}' });
  const prep = wrangler('prep', [...CLEAN, '${last}'], TYPES, { field: 'body' });

  beforeAll(async () => {
    await pipeline.deploy(exportOf([SOURCE, prep, sink]));
    await server.put(`${NS}/preferences`, { a: 'saved', b: 'saved', last: 'trim :name' });
    const started = await server.post(`${workflow}/start`, { b: 'given' });
    expect([started.status, started.text]).toEqual([200, '']);
    await pipeline.ended((await pipeline.runs())[0].runid);
    await pipeline.run({ last: 'send-to-error age < 0' });
  });

  it('takes its arguments over the preferences, and accounts for its records', async () => {
    const [run] = await pipeline.runs('?status=Completed');
    expect(JSON.parse(run.properties.runtimeArgs)).toMatchObject({ a: 'saved', b: 'given' });
    expect(run).toMatchObject({
      progress: 1,
      outputs: [{ path: expect.stringMatching(/saved-given/) }],
    });
    expect(run.starting <= run.start && run.start <= run.end).toBe(true);
    expect(run.stages[1]).toMatchObject({ name: 'prep', records: { in: 3, out: 3, error: 0 } });
    expect(await pipeline.output(run.runid)).toBe(PEOPLE);
    expect((await server.get(`${workflow}/status`)).body).toEqual({ status: 'STOPPED' });
  });

  it('names the stage, the line and the cause of a failure, and leaves nothing', async () => {
    const [{ status, failure, outputs }] = await pipeline.runs('?limit=1');
    expect([status, outputs, filesOf('saved-saved')]).toEqual(['FAILED', [], []]);
    expect(failure).toMatchObject({
      stage: 'prep',
      line: 3,
      message: expect.stringMatching(/age < 0/),
    });
  });

  it('is listed by time', async () => {
    const [last, first] = await pipeline.runs();
    expect(await pipeline.runs(`?start=${first.starting}&end=9223372036854775807`)).toHaveLength(2);
    expect(await pipeline.runs(`?start=${last.starting + 1}`)).toEqual([]);
    expect(await pipeline.runs(`?end=${first.starting}`)).toEqual([]);
  });

  it('has a log, as text or JSON, with filters', async () => {
    const [{ runid, start }] = await pipeline.runs();
    const logs = `${workflow}/runs/${runid}/logs`;
    expect((await server.get(logs)).text).toMatch(
      /^\d{4}-.* - INFO .*started[^]* - ERROR .*age &lt; 0/,
    );
    const errors = await server.get(`${workflow}/logs?filter=loglevel%3DERROR&escape=false`);
    expect(errors.text).toMatch(/^[^\n]* - ERROR [^\n]*age < 0[^\n]*\n$/);
    expect((await server.get(`${logs}?stop=${start - 2}`)).text).toBe('');

    const [{ log }] = (await server.get(`${logs}?format=json&suppress=mdc&suppress=threadName`))
      .body;
    expect(log).toMatchObject({ logLevel: 'INFO', timestamp: expect.any(Number) });
    expect([log.mdc, log.threadName]).toEqual([undefined, undefined]);
  });

  it('pages its log both ways', async () => {
    const page = async (query: string) =>
      (await server.get(`${workflow}/logs${query}&format=json`)).body;
    const all = await page('?start=0');
    expect(await page('/next?max=2')).toEqual(all.slice(0, 2));
    expect(await page(`/next?max=2&fromOffset=${all[1].offset}`)).toEqual(all.slice(2, 4));
    expect(await page('/prev?max=2')).toEqual(all.slice(-2));
    expect(await page(`/prev?fromOffset=${all[2].offset}`)).toEqual(all.slice(0, 2));
  });

  it('answers for each entry of a batch', async () => {
    const entries = [
      { appId: 'none', ...WORKFLOW },
      { appId: 'people', ...WORKFLOW, programId: 'x' },
    ];
    const refusals = entries.map((each) => ({
      ...each,
      statusCode: 404,
      error: expect.any(String),
    }));
    expect((await server.post(`${NS}/start`, entries)).body).toEqual(refusals);
    expect((await server.post(`${NS}/start`, [{ appId: 'people' }])).status).toBe(400);
  });

  it('cannot be stopped once it has ended, nor found if there is none', async () => {
    const [{ runid }] = await pipeline.runs();
    const routes = ['stop', `runs/${runid}/stop`, 'runs/none/stop'];
    const answers = await Promise.all(routes.map((route) => server.post(`${workflow}/${route}`)));
    expect(answers.map(({ status }) => status)).toEqual([400, 400, 404]);
    expect((await server.get(`${workflow}/runs/none/logs`)).status).toBe(404);
    expect((await server.post(`${NS}/apps/none/workflows/DataPipelineWorkflow/start`)).status).toBe(
      404,
    );
  });
});

describe('runs in trouble', () => {
  it('overlap, wait their turn, keep their config, and stop one by one', async () => {
    const { gate, pipeline } = await troubled('waiting', 'wait');
    const stop = (id: string, query = '') =>
      server.post(`${pipeline.workflow}/runs/${id}/stop${query}`);
    const ids = [];
    for (const part of 'abcd') ids.push(await pipeline.start({ part }));
    await until(async () => (await pipeline.runs('?status=running')).length === 2);
    expect((await server.get(`${pipeline.workflow}/status`)).body).toEqual({ status: 'RUNNING' });
    expect((await server.delete(pipeline.app)).status).toBe(409);
    await pipeline.deploy(exportOf([fileSource('in', 'none'), fileSink('out')]));

    await stop(ids[3]);
    expect(await pipeline.record(ids[3])).toMatchObject({ status: 'KILLED', attempts: 0 });
    await gate.reached();
    await stop(ids[0], '?graceful=60');
    expect(await pipeline.ended(ids[0])).toMatchObject({ status: 'KILLED' });
    gate.open();
    for (const id of ids.slice(1, 3)) expect((await pipeline.ended(id)).status).toBe('COMPLETED');
    expect(new Set(filesOf('waiting').map((file) => file.split('/')[1]))).toEqual(new Set('bc'));
  });

  it('stop even when a stage never yields, and leave nothing', async () => {
    const { gate, pipeline } = await troubled('stuck', 'spin');
    const id = await pipeline.start();
    const processId = await gate.reached();
    expect((await server.post(`${pipeline.workflow}/stop`)).status).toBe(200);
    expect((await pipeline.ended(id)).status).toBe('KILLED');
    expect([isAlive(processId), filesOf('stuck')]).toEqual([false, []]);
  });

  it.each([
    ['gather', /memory limit of 128 MiB/],
    ['crash', /crashed\. SyntaxError/],
  ] as const)('fail with the cause when a stage does %s', async (does, message) => {
    const { status, failure } = await (await troubled(does, does)).pipeline.run();
    expect([status, failure.message, filesOf(does)]).toEqual([
      'FAILED',
      expect.stringMatching(message),
      [],
    ]);
  });

  it('keep a bounded log', async () => {
    const { pipeline } = await troubled('chatty', 'chatter');
    await pipeline.run();
    const lines = (await server.get(`${pipeline.workflow}/logs`)).text.split(/\n(?=\d)/);
    expect(lines.length).toBeLessThan(5010);
    expect(lines.join()).toContain('No more are kept');
    expect(lines.at(-1)).toMatch(/completed/i);
  });

  it('end with their namespace', async () => {
    const { gate, pipeline } = await troubled('doomed', 'wait', '/v3/namespaces/doomed');
    await server.post(`${await pipeline.addSchedule('often')}/enable`);
    const processId = await gate.reached();
    expect((await server.delete('/v3/namespaces/doomed')).status).toBe(200);
    await until(() => !isAlive(processId));
    const left =
      "SELECT name FROM schedules UNION SELECT status FROM runs WHERE namespace = 'doomed'";
    expect([await server.query(left), filesOf('doomed')]).toEqual([[], []]);
  });
});

describe("the operator's limits", () => {
  it("let a run start only an allowed program, which sees none of the server's settings", async () => {
    const script = '#!/bin/sh\nwhile read -r line; do echo "saw:$DROVER_DATA_DIR"; done\n';
    for (const name of ['allowed.sh', 'other.sh']) chmodSync(gates.write(name, script), 0o755);
    const run = stageOf('run', 'Run', 'transform', {
      commandToExecute: '${program}',
      fieldsToProcess: 'body',
      outputField: 'said',
      outputFieldType: 'string',
    });
    const pipeline = new TestPipeline(server, 'commands');
    await pipeline.deploy(exportOf([SOURCE, run, fileSink('said')]));

    const refused = await pipeline.run({ program: gates.path('other.sh') });
    expect(refused.failure.message).toContain('DROVER_ALLOW_COMMANDS');
    const { runid } = await pipeline.run({ program: gates.path('allowed.sh') });
    expect(await pipeline.output(runid)).toMatch(/,saw:\n$/);
  });

  it('exclude a directive from a pipeline that was deployed before', async () => {
    const prep = wrangler('prep', ['titlecase :body'], { body: 'string' });
    const pipeline = new TestPipeline(server, 'excluded');
    await pipeline.deploy(exportOf([SOURCE, prep, fileSink('excluded')]));
    await server.post('/api/config', { exclusions: ['titlecase'], aliases: {} });
    expect((await pipeline.run()).failure).toMatchObject({
      message: expect.stringContaining('titlecase'),
    });
  });
});

describe('a preview', () => {
  async function start(exported: object): Promise<string> {
    return `${NS}/previews/${(await server.post(`${NS}/previews`, exported)).body.application}`;
  }

  async function ended(preview: string) {
    await until(async () => (await server.get(`${preview}/status`)).body.status !== 'RUNNING');
    return (await server.get(`${preview}/status`)).body;
  }

  it('gives the first records at each stage, and writes nothing', async () => {
    const prep = wrangler('a/b', [...CLEAN, 'send-to-error age < 0'], TYPES, {
      field: 'body',
      'on-error': 'send-to-error-port',
    });
    const { config } = exportOf([fileSource('in', '${file}'), prep, fileSink('previewed')]);
    const preview = await start({
      config: { ...config, numOfRecordsPreview: 2 },
      preview: { runtimeArgs: { file: 'people.csv' } },
    });
    expect(await ended(preview)).toMatchObject({ status: 'COMPLETED' });

    const ana = { fields: { name: 'Ana', age: '31' } };
    expect((await server.get(`${preview}/tracers/a%2Fb`)).body).toMatchObject({
      'records.in': [{ fields: { body: 'Ana,31' } }, { fields: { body: 'Bo,-4' } }],
      'records.out': [ana],
      'records.error': [{ record: { fields: { body: 'Bo,-4' } }, stageName: 'a/b' }],
    });
    const { body } = await server.post(`${preview}/tracers`, { tracers: ['previewed', 'none'] });
    expect(body).toMatchObject({ previewed: { 'records.in': [ana] }, none: {} });
    expect((await server.get(`${preview}/logs`)).text).toContain('Records:');
    expect(entriesUnder(files.root).join()).not.toContain('previewed');
  });

  it("says why it failed, within the server's limits", async () => {
    const outside = gates.write('outside.txt', 'private');
    const preview = await start(exportOf([fileSource('in', `../..${outside}`), fileSink('out')]));
    const throwable = { message: expect.stringContaining('DROVER_FILE_ROOTS') };
    expect(await ended(preview)).toMatchObject({ status: 'RUN_FAILED', throwable });
  });

  it('can be stopped', async () => {
    const gate = new Gate(gates, 'preview');
    const preview = await start(exportOf([SOURCE, gate.stage('spin'), fileSink('out')]));
    const processId = await gate.reached();
    await server.post(`${preview}/stop`);
    expect((await ended(preview)).status).toBe('KILLED');
    await until(() => !isAlive(processId));
  });
});
