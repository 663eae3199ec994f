import { setTimeout as sleep } from 'node:timers/promises';

import { Client } from 'pg';

import { QUERY, SEARCH, tagsOf, totalOf, totalsOf } from '../support/metrics';
import { grant } from '../support/privileges';
import { SecuredServer, useSecuredServer } from '../support/secured-server';
import { until, V1, V2 } from '../support/test-server';

const USERS = { ana: [], bo: [], nobody: [], scraper: [] };
const server = useSecuredServer(USERS);
const admin = server.as('admin');

const PEOPLE = 'name,age\nAna,31\nBo,-4\nCy,7\n';
const RECIPE = [
  "parse-as-csv :body ',' true",
  "send-to-error exp:{ age == '-4' } negative-age",
  "filter-row exp:{ age == '7' } true",
];
const SERVICE = 'namespace:system app:dataprep service:service';
const COMPONENT = 'namespace:system component:server';

const dataset = (id: string) => `namespace:default dataset:${id}`;

/** Without a query, which would store what is buffered. */
async function storedTotal(id: string, metric: string): Promise<number> {
  const [{ total }] = await server.query(
    `SELECT sum(value) AS total FROM metric_contexts AS contexts
     JOIN metric_series AS named ON context = contexts.key JOIN metric_points ON series = named.key
     WHERE workspace = $1 AND name = $2 AND time = 0`,
    [id, metric],
  );
  return Number(total);
}

async function scrape(): Promise<string> {
  return (await admin.get('/metrics')).text;
}

describe('requests', () => {
  it('are counted by route and by the kind of answer', async () => {
    const handler = 'handler:/api/contexts/:namespace/usage method:GET';
    await admin.get(`${V1}/usage`);
    await admin.get(
      '/v3/namespaces/system/apps/dataprep/services/service/methods/contexts/default/usage',
    );
    await server.get(`${V1}/usage`);
    await server.query('ALTER TABLE directive_config RENAME TO hidden');
    expect((await admin.get(`${V1}/usage`)).status).toBe(500);
    await server.query('ALTER TABLE hidden RENAME TO directive_config');

    expect(await totalsOf(admin, `${SERVICE} run:* ${handler}`)).toEqual({
      'system.requests.count': 4,
      'system.response.successful.count': 2,
      'system.response.client.error.count': 1,
      'system.response.server.error.count': 1,
    });
    expect(await totalsOf(admin, `${COMPONENT} ${handler}`)).toEqual({
      'system.request.received': 4,
      'system.response.successful': 2,
      'system.response.client-error': 1,
      'system.response.server-error': 1,
    });
    expect(await totalOf(admin, COMPONENT, 'system.services.log.error')).toBe(1);
    expect(await totalOf(admin, COMPONENT, 'system.services.log.info')).toBeGreaterThan(3);
  });

  // These two go round the test server, which knows only the routes of the document.
  it('count a 3xx as a redirect', async () => {
    const url = `${server.url}/docs/swagger-ui.css`;
    const etag = (await globalThis.fetch(url, { method: 'HEAD' })).headers.get('etag')!;
    const headers = { 'if-none-match': etag, 'cache-control': 'max-age=0' };
    expect((await globalThis.fetch(url, { headers })).status).toBe(304);
    expect(await totalOf(admin, COMPONENT, 'system.response.redirect')).toBe(1);
  });

  it('add no tag or label of their own, whatever the URL', async () => {
    const headers = { authorization: `Bearer ${await admin.token()}` };
    for (const path of ['/stray', '/api/stray?stray', '/stray%zz', `${V1}/workspaces/stray`])
      await globalThis.fetch(server.url + path, { headers });
    await globalThis.fetch(`${server.url}/stray`, { method: 'PURGE', headers });

    const { body } = await admin.post(
      `${SEARCH}?target=tag&${tagsOf(`${COMPONENT} handler:unmatched`)}`,
    );
    expect(body.map(({ value }: { value: string }) => value)).toEqual(['GET', 'OTHER']);
    expect(
      await totalOf(admin, `${COMPONENT} handler:unmatched`, 'system.response.client-error'),
    ).toBe(4);
    expect(await server.query("SELECT FROM metric_contexts WHERE tags::text ~ 'stray'")).toEqual(
      [],
    );
    expect(await scrape()).not.toMatch(/stray|PURGE/);
  });
});

describe('recipes and workspaces', () => {
  it('count executions, rows, named counters, reads and writes', async () => {
    await admin.upload('people', 'x\n');
    await admin.upload('people', PEOPLE);
    await admin.execute('people', RECIPE);
    await admin.post(`${V2}/workspaces/people/execute`, { directives: RECIPE });
    await admin.post(`${V2}/workspaces/people/export`, {});
    await admin.execute('people', ['no-such-directive']);

    expect(await totalsOf(admin, dataset('people'))).toEqual({
      'system.recipe.completed.executions': 3,
      'system.recipe.failed.executions': 1,
      'system.recipe.rows.read': 9,
      'system.recipe.rows.written': 3,
      'system.recipe.rows.filtered': 3,
      'system.recipe.rows.rejected': 3,
      'system.recipe.time.total': expect.any(Number),
      'system.store.reads': 4,
      'system.store.writes': 2,
      'system.store.ops': 6,
      'system.store.bytes': PEOPLE.length + 2,
      'system.store.size': PEOPLE.length,
      'user.negative-age': 3,
    });
  });

  it('count a transform in its namespace, and cut a very long name', async () => {
    await admin.put('/v3/namespaces/inline');
    const directives = [`send-to-error exp:{ a > 1 } ${'n'.repeat(5000)}`];
    await admin.post('/api/v2/contexts/inline/transform', {
      directives,
      rows: [{ a: 1 }, { a: 2 }],
    });
    expect(await totalsOf(admin, 'namespace:inline')).toMatchObject({
      'system.recipe.rows.read': 2,
      [`user.${'n'.repeat(995)}…`]: 1,
    });
  });

  it('leave nothing to the next owner of their name', async () => {
    await admin.upload('reborn', PEOPLE);
    expect(await totalOf(admin, dataset('reborn'), 'system.store.writes')).toBe(1);
    await admin.execute('reborn', RECIPE);
    await admin.delete(`${V1}/workspaces/reborn`);
    await admin.upload('reborn', 'x\n');
    expect(await totalsOf(admin, dataset('reborn'))).toEqual({
      'system.store.writes': 1,
      'system.store.ops': 1,
      'system.store.bytes': 2,
      'system.store.size': 2,
    });
  });

  it.each(['inline', 'default'])('go with the namespace %s', async (namespace) => {
    await admin.post(`/api/v2/contexts/${namespace}/transform`, {
      directives: [],
      rows: [{ a: 1 }],
    });
    await admin.delete(`/v3/namespaces/${namespace}`);
    await admin.put(`/v3/namespaces/${namespace}`);
    expect(await totalsOf(admin, `namespace:${namespace}`)).toEqual({});
  });
});

describe('a caller', () => {
  beforeAll(async () => {
    await admin.upload('open', 'x\n');
    await admin.upload('closed', PEOPLE);
    await admin.execute('closed', RECIPE);
    await grant(admin, 'ana', 'READ', 'dataset:default.open');
    await grant(admin, 'bo', 'WRITE', 'dataset:default.closed');
    await grant(admin, 'scraper', 'READ', 'namespace:system');
  });

  it('finds and sums only what it may read', async () => {
    const ana = server.as('ana');
    expect((await ana.post(`${SEARCH}?target=tag`)).body).toEqual([
      { name: 'namespace', value: 'default' },
    ]);
    expect((await ana.post(`${SEARCH}?target=tag&tag=namespace:*`)).body).toEqual([
      { name: 'dataset', value: 'open' },
    ]);
    expect(await totalsOf(ana, 'namespace:*')).toEqual(await totalsOf(admin, dataset('open')));
    expect(await totalOf(admin, 'namespace:*', 'system.store.bytes')).toBe(PEOPLE.length + 2);

    const batch = { all: { metrics: ['system.store.bytes'], groupBy: ['dataset'] } };
    expect((await ana.post(QUERY, batch)).body.all.series).toMatchObject([
      { grouping: { dataset: 'open' } },
    ]);
  });

  it.each(['bo', 'nobody'])('without READ (%s) gets empty answers', async (name) => {
    expect((await server.as(name).post(`${SEARCH}?target=metric`)).body).toEqual([]);
    expect(await totalOf(server.as(name), dataset('closed'), 'system.store.bytes')).toBeUndefined();
  });

  it('needs a token and READ on the system namespace to scrape', async () => {
    const callers = [server, server.as('ana'), server.as('scraper')];
    const answers = await Promise.all(callers.map((caller) => caller.get('/metrics')));
    expect(answers.map(({ status }) => status)).toEqual([401, 403, 200]);
    expect(answers[2].headers.get('content-type')).toMatch(/^text\/plain; version=0\.0\.4/);
    for (const line of [
      'drover_http_requests_total{method="GET",route="/api/contexts/:namespace/usage",status="200"} 2',
      'drover_http_request_duration_seconds_bucket{le="+Inf",method="GET",route="/api/contexts/:namespace/usage"} 4',
      'drover_recipe_duration_seconds_count{outcome="failed"} 1',
      '# TYPE process_cpu_seconds_total counter',
    ])
      expect(answers[2].text.split('\n')).toContain(line);
  });
});

describe('storing', () => {
  it('happens unasked, and stops when there is nothing to store', async () => {
    await admin.upload('quiet', 'x\n');
    await until(async () => (await storedTotal('quiet', 'system.store.writes')) === 1);
    const nextTransaction = () => server.query('SELECT pg_snapshot_xmax(pg_current_snapshot())');
    const lastBatches = () => server.query('SELECT id, last_batch FROM metric_writers');
    await until(async () => {
      const before = [await nextTransaction(), await lastBatches()];
      await sleep(1200);
      return (
        JSON.stringify(before) === JSON.stringify([await nextTransaction(), await lastBatches()])
      );
    });
  });

  it('adds up two servers, and stores the rest at shutdown', async () => {
    const other = await new SecuredServer(USERS, server.sharedDatabase).start();
    await admin.upload('shared', PEOPLE);
    const callers = [admin, other.as('admin')];
    await Promise.all(
      Array.from({ length: 20 }, (_, at) => callers[at % 2].execute('shared', RECIPE)),
    );
    await other.dispose();
    expect(await totalOf(admin, dataset('shared'), 'user.negative-age')).toBe(20);
  });

  it('fails without failing the work, and then catches up exactly', async () => {
    await admin.upload('outage', PEOPLE);
    await server.query('ALTER TABLE metric_writers RENAME TO hidden');
    const failures = async () =>
      Number(/^drover_metrics_store_failures_total (\d+)/m.exec(await scrape())![1]);
    for (const least of [1, 2]) {
      expect((await admin.execute('outage', RECIPE)).status).toBe(200);
      await until(async () => (await failures()) >= least);
    }
    await server.query('ALTER TABLE hidden RENAME TO metric_writers');
    expect(await totalOf(admin, dataset('outage'), 'user.negative-age')).toBe(2);
    expect(await totalOf(admin, COMPONENT, 'system.services.log.warn')).toBe(1);
  });

  it('waits for a locked table without holding up the work', async () => {
    const client = new Client(server.databaseUrl);
    await client.connect();
    await client.query('BEGIN; LOCK TABLE metric_points');
    await until(async () => {
      await admin.get('/api/me');
      return (await server.query('SELECT FROM pg_locks WHERE NOT granted')).length > 0;
    });
    expect((await admin.execute('outage', RECIPE)).status).toBe(200);
    await client.end();
    expect(await totalOf(admin, dataset('outage'), 'user.negative-age')).toBe(3);
  });
});
