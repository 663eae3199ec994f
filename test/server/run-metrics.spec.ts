import { QUERY, SEARCH, tagsOf, totalOf, totalsOf } from '../support/metrics';
import { exportOf, fileSink, fileSource, stageOf, wrangler } from '../support/pipelines';
import { grant } from '../support/privileges';
import { useSecuredServer } from '../support/secured-server';
import { Gate, TestPipeline, TROUBLE_PLUGINS } from '../support/server-pipelines';
import { useTemporaryFolder } from '../support/temporary-folder';
import { until, V1 } from '../support/test-server';

const files = useTemporaryFolder();
const gates = useTemporaryFolder();
const server = useSecuredServer(
  { ana: [] },
  { DROVER_FILE_ROOTS: files.root, DROVER_PLUGINS: TROUBLE_PLUGINS },
);
const admin = server.as('admin');

const AGES = '31\n-4\n7\nskip\nold\n-9\n40\n';
const RECIPE = [
  'trim :body',
  'trim :body',
  'set-type :body int',
  'send-to-error exp:{ body < 0 } negative',
];
const PREP = 'prep "ages"';

const contextOf = (app: string, run = '*') =>
  `namespace:default app:${app} workflow:DataPipelineWorkflow run:${run}`;

function agesExport(sinkPath: string) {
  const properties = { field: 'body', precondition: "body == 'skip'", 'on-error': '${onError}' };
  const stages = [
    fileSource('in', 'ages.txt'),
    wrangler(PREP, RECIPE, { body: 'int' }, properties),
    fileSink('out', { path: `${sinkPath}/\${part}` }),
  ];
  return exportOf(stages);
}

beforeAll(() => files.write('ages.txt', AGES));

describe('the metrics of a run', () => {
  const pipeline = new TestPipeline(admin, 'ages');
  let run: Awaited<ReturnType<TestPipeline['run']>>;
  let totals: Record<string, number>;

  beforeAll(async () => {
    await pipeline.deploy(agesExport('ages'));
    run = await pipeline.run({ part: '1', onError: 'send-to-error-port' });
    totals = await totalsOf(admin, contextOf('ages', run.runid));
  });

  it('equal its row counts', () => {
    expect(run.stages[1].records).toEqual({ in: 7, added: 0, out: 3, filtered: 1, error: 3 });
    for (const { name, records } of run.stages) {
      for (const [kind, count] of Object.entries({ ...records, alert: 0 }))
        expect([name, kind, totals[`user.${name}.records.${kind}`]]).toEqual([name, kind, count]);
    }
    expect(totals).toMatchObject({
      [`user.${PREP}.precondition.filtered`]: 1,
      [`user.${PREP}.errors`]: 2,
      [`user.${PREP}.failure`]: 1,
      [`user.${PREP}.negative`]: 2,
      'system.program.completed.runs': 1,
      'system.program.records.in': 7,
      'system.program.records.error': 3,
    });
    expect(totals['user.out.errors']).toBeUndefined();
  });

  it('tell the time of each stage', () => {
    for (const stage of ['in', PREP, 'out']) {
      const times = ['min', 'avg', 'max', 'total'].map(
        (name) => totals[`user.${stage}.process.time.${name}`],
      );
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      expect(times[3]).toBeGreaterThan(0);
      expect(totals[`user.${stage}.process.time.stddev`]).toBeLessThanOrEqual(times[2]);
    }
    expect(totals[`user.${PREP}.process.time`]).toBeGreaterThan(0);
    expect(
      Math.abs(totals['system.program.run.millis'] / 1000 - (run.end - run.start)),
    ).toBeLessThan(1);
  });

  it('count its log lines by level', async () => {
    const { body } = await admin.get(
      `${pipeline.workflow}/runs/${run.runid}/logs/next?format=json&max=999`,
    );
    const countOf = (level: string) =>
      body.filter(({ log }: { log: { logLevel: string } }) => log.logLevel === level).length;
    expect(countOf('WARN')).toBeGreaterThan(0);
    expect(totals).toMatchObject({
      'system.app.log.info': countOf('INFO'),
      'system.app.log.warn': countOf('WARN'),
    });
  });

  it('count its directives', async () => {
    const tags = tagsOf(`${contextOf('ages')} aet:directive`);
    const { body } = await admin.post(
      `${QUERY}?${tags}&metric=user.wrangler.directive.count&groupBy=tpe`,
    );
    expect(body.series).toMatchObject([
      { grouping: { tpe: 'send-to-error' }, data: [{ value: 1 }] },
      { grouping: { tpe: 'set-type' }, data: [{ value: 1 }] },
      { grouping: { tpe: 'trim' }, data: [{ value: 2 }] },
    ]);
  });

  it('lie in the time of the run', async () => {
    const range = `start=${run.start}&end=${run.end + 1}`;
    const { body } = await admin.post(
      `${QUERY}?${tagsOf(contextOf('ages'))}&metric=user.out.records.out&${range}`,
    );
    expect(body.series[0].data).toEqual([{ time: expect.any(Number), value: 3 }]);
  });

  it('add up over runs, by outcome, though they cannot be stored at first', async () => {
    await server.query('ALTER TABLE metric_points RENAME TO hidden');
    const again = await pipeline.run({ part: '2', onError: 'skip-error' });
    const failed = await pipeline.run({ part: '3', onError: 'fail-pipeline' });
    await server.query('ALTER TABLE hidden RENAME TO metric_points');

    expect([again.status, failed.status]).toEqual(['COMPLETED', 'FAILED']);
    expect(await totalsOf(admin, 'namespace:default app:ages')).toMatchObject({
      'system.program.completed.runs': 2,
      'system.program.failed.runs': 1,
      'system.app.log.error': 1,
      'user.in.records.out': 14 + failed.stages[0].records.out,
    });
    expect((await admin.get('/metrics')).text).toContain(
      'drover_pipeline_run_duration_seconds_count{outcome="completed"} 2',
    );
  });

  it('need READ on the program', async () => {
    const ana = server.as('ana');
    await grant(admin, 'ana', 'EXECUTE', 'application:default.ages');
    expect(await totalsOf(ana, 'namespace:default')).toEqual({});
    await grant(admin, 'ana', 'READ', 'program:default.ages.workflow.DataPipelineWorkflow');
    expect(await totalOf(ana, 'namespace:default', 'system.program.completed.runs')).toBe(2);
  });

  it('go with the pipeline, so that the next of its name has none', async () => {
    expect((await admin.delete(pipeline.app)).status).toBe(200);
    await pipeline.deploy(agesExport('other'));
    expect((await admin.post(`${SEARCH}?target=metric&tag=app:ages`)).body).toEqual([]);
  });
});

test("a recipe's counter does not add to the stage's own of that name", async () => {
  const recipe = [
    "send-to-error exp:{ body == 'skip' } errors",
    "send-to-error exp:{ body == 'old' } failure",
  ];
  const stages = [
    fileSource('in', 'ages.txt'),
    wrangler('prep', recipe, { body: 'string' }, { field: 'body', 'on-error': 'skip-error' }),
    fileSink('out', { path: 'namesakes' }),
  ];
  await (await new TestPipeline(admin, 'namesakes').deploy(exportOf(stages))).run();
  expect(await totalOf(admin, contextOf('namesakes'), 'user.prep.errors')).toBe(2);
  expect(await totalOf(admin, contextOf('namesakes'), 'user.prep.failure')).toBe(0);
});

test('a run that is stopped has the counts of its record, also while it runs', async () => {
  files.write('many.txt', '1234567\n'.repeat(300_000));
  const gate = new Gate(gates, 'stopped');
  const pipeline = new TestPipeline(admin, 'stopped');
  await pipeline.deploy(
    exportOf([fileSource('in', 'many.txt'), gate.stage('wait', 290_000), fileSink('out')]),
  );
  const runId = await pipeline.start();
  await gate.reached();
  await until(async () =>
    Boolean(await totalOf(admin, contextOf('stopped'), 'user.in.records.out')),
  );

  await admin.post(`${pipeline.workflow}/runs/${runId}/stop`);
  const { stages } = await pipeline.ended(runId);
  expect(await totalsOf(admin, contextOf('stopped'))).toMatchObject({
    'system.program.killed.runs': 1,
    'user.in.records.out': stages[0].records.out,
  });
});

test('a run that reads a workspace counts under both, until either is deleted', async () => {
  await admin.upload('read', AGES);
  const source = stageOf('in', 'Workspace', 'batchsource', { workspaceId: 'read' });
  const pipeline = new TestPipeline(admin, 'reader');
  await pipeline.deploy(exportOf([source, fileSink('copy')]));
  await pipeline.run();
  expect(
    await totalOf(admin, 'namespace:default dataset:read app:reader', 'system.store.reads'),
  ).toBe(1);
  expect(await totalOf(admin, 'namespace:default dataset:read', 'system.store.reads')).toBe(1);

  await admin.delete(`${V1}/workspaces/read`);
  expect(await totalsOf(admin, 'namespace:default dataset:read')).toEqual({});
});

test('a run that is rejected counts as one', async () => {
  // As a worker leaves a run whose starter has lost the privilege while it waited.
  await server.query(
    `INSERT INTO runs (id, namespace, application, status, config, arguments, logical_start_time, actors, memory, results, ended_at)
     SELECT gen_random_uuid(), namespace, application, 'REJECTED', config, '[]', now(), actors, memory, '{"stages":[],"recipes":[]}', now()
     FROM runs WHERE application = 'stopped'`,
  );
  expect(await totalOf(admin, 'namespace:default app:*', 'system.program.rejected.runs')).toBe(1);
});
