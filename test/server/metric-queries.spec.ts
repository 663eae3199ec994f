import { randomUUID } from 'node:crypto';

import { LARGEST_INT } from '../../apps/server/src/http/fields';
import type { Sample } from '../../apps/server/src/metrics/store/sample';
import { writeBatch } from '../../apps/server/src/metrics/store/write-batch';
import { counted, QUERY, SEARCH, tagsOf, totalOf, useDatabaseOf } from '../support/metrics';
import { useServer } from '../support/test-server';
import { metricStoreTests } from './metric-store';

const server = useServer({
  DROVER_METRICS_RETENTION_1S_SECONDS: String(LARGEST_INT),
  DROVER_METRICS_RETENTION_1M_SECONDS: String(LARGEST_INT),
  DROVER_METRICS_RETENTION_1H_SECONDS: String(LARGEST_INT),
  DROVER_METRICS_MAX_POINTS: '5000',
});
const database = useDatabaseOf(server);

/** 28 November 2013, 08:00 UTC. */
const EIGHT = 1385625600;
const NOW = Math.floor(Date.now() / 1000);
const EVENTS = 'system.process.events.processed';
const ODD_TEXT = `a:b c'"\\%_{},\0é😀`;

function store(samples: Sample[]): Promise<void> {
  return writeBatch(database(), { writer: randomUUID(), number: 1, samples });
}

function times(count: number, each: (index: number) => Sample): Sample[] {
  return Array.from({ length: count }, (_, index) => each(index));
}

async function query(parameters: string) {
  const answer = await server.post(`${QUERY}?tag=namespace:default&${parameters}`);
  expect(answer).toMatchObject({ status: 200 });
  return answer.body;
}

async function valuesOf(parameters: string): Promise<number[]> {
  const { series } = await query(parameters);
  return series[0].data.map(({ value }: { value: number }) => value);
}

beforeAll(() => {
  const lookup = { app: 'PurchaseHistory', service: 'Catalog', handler: 'Lookup', method: 'get' };
  const upload = { app: 'SportResults', service: 'UploadService' };
  const greeting = { app: 'HelloWorld', service: 'Greeting' };
  return store([
    counted({ ...lookup, run: 'r1' }, 'system.requests.count', EIGHT, 1),
    counted({ ...lookup, run: 'r2' }, 'system.requests.count', EIGHT, 2),
    counted({ app: 'PurchaseHistory', workflow: 'W', run: 'r3' }, 'user.requests.count', EIGHT, 4),
    counted({ dataset: 'purchases' }, 'system.store.ops', EIGHT, 8),
    counted({ dataset: 'purchases', app: 'PurchaseHistory' }, 'system.store.ops', EIGHT, 16),
    counted(upload, 'user.uploads.completed', EIGHT, 1),
    counted(upload, 'system.requests.count', EIGHT, 32),
    counted(upload, 'system.response.successful.count', EIGHT, 1),
    counted({ ...greeting, run: 'r4' }, 'user.names.bytes', EIGHT, 5),
    counted({ ...greeting, run: 'r5' }, 'user.names.bytes', EIGHT, 7),
    counted({ ...greeting, run: 'r4' }, EVENTS, EIGHT, 3),
    counted({ ...greeting, run: 'r5' }, EVENTS, NOW, 4),
    ...[-7200, -600, -599, 0].map((ago) =>
      counted({ app: 'CountRandom', workflow: 'W' }, EVENTS, NOW - (NOW % 60) + ago, 10),
    ),
    ...times(200, (minute) => counted({}, 'user.minutely', EIGHT + 60 * (minute - 10), 1)),
    ...times(100, (second) => counted({}, 'user.rising', 1000 + second, second + 1)),
    ...times(2, (index) => counted({}, 'user.pair', 10 + 4 * index, 4 + 8 * index)),
    ...times(2, (index) => counted({}, 'user.falling', 10 + 3 * index, 11 - 10 * index)),
    ...times(2, (index) => counted({}, 'user.far', 6000 * index, 1)),
  ]);
});

describe('a search', () => {
  const tag = (written: string) => ({ name: written.split(':')[0], value: written.split(':')[1] });
  const APPS = ['CountRandom', 'HelloWorld', 'PurchaseHistory', 'SportResults'];

  it.each([
    ['', ['namespace:default', 'namespace:system']],
    ['namespace:default', [...APPS.map((app) => `app:${app}`), 'dataset:purchases']],
    ['namespace:default app:PurchaseHistory', ['service:Catalog', 'workflow:W']],
    ['namespace:default app:PurchaseHistory service:* run:*', ['handler:Lookup']],
    ['namespace:default dataset:*', ['app:PurchaseHistory']],
    ['namespace:default app:PurchaseHistory colonless workflow:W', ['run:r3']],
    ['namespace:default run:r3', []],
    ['namespace:default app:Missing', []],
    ['namespace:default spark:*', []],
  ])('gives the tags one level below "%s"', async (context, tags) => {
    const { body } = await server.post(`${SEARCH}?target=tag&${tagsOf(context)}`);
    expect(body).toEqual(tags.map(tag));
  });

  it.each([
    ['app:PurchaseHistory', ['system.requests.count', 'system.store.ops', 'user.requests.count']],
    [
      'app:SportResults service:UploadService',
      ['system.requests.count', 'system.response.successful.count', 'user.uploads.completed'],
    ],
    ['app:Missing', []],
  ])('gives the names in and below "%s"', async (context, names) => {
    const tags = tagsOf(`namespace:default ${context}`);
    expect((await server.post(`${SEARCH}?target=metric&${tags}`, '{"junk')).body).toEqual(names);
  });

  it.each(['', '?target=context', '?target=tag&target=tag'])('refuses "%s"', async (parameters) => {
    const { status, text } = await server.post(SEARCH + parameters);
    expect([status, text]).toEqual([400, "'target' must be one of tag, metric."]);
  });
});

describe('a context', () => {
  it.each([
    ['app:*', 'system.requests.count', 35],
    ['app:PurchaseHistory', 'system.requests.count', 3],
    ['app:PurchaseHistory', 'user.requests.count', 4],
    ['app:PurchaseHistory workflow:W run:r3', 'user.requests.count', 4],
    ['app:PurchaseHistory service:*', 'user.requests.count', undefined],
    ['app:PurchaseHistory service:* run:r2 handler:Lookup method:get', 'system.requests.count', 2],
    ['dataset:purchases', 'system.store.ops', 24],
    ['dataset:*', 'system.store.ops', 24],
    ['dataset:purchases app:PurchaseHistory', 'system.store.ops', 16],
    ['app:HelloWorld service:Greeting run:r5', 'user.names.bytes', 7],
    ['app:HelloWorld mapreduce:* tasktype:m', 'system.process.entries.in', undefined],
    ['__proto__:x', 'user.pair', undefined],
  ])('%s sums %s to %s', async (context, metric, total) => {
    expect(await totalOf(server, `namespace:default ${context}`, metric)).toBe(total);
  });

  it('keeps any text in a tag or a name as it is', async () => {
    await server.put('/v3/namespaces/odd');
    const name = `user.${ODD_TEXT}\ud800`;
    await store([counted({ namespace: 'odd', app: ODD_TEXT }, name, NOW, 9)]);
    const app = `tag=${encodeURIComponent(`app:${ODD_TEXT}`)}`;
    expect((await server.post(`${SEARCH}?target=metric&${app}`)).body).toEqual([name]);
    expect((await server.post(`${SEARCH}?target=tag&tag=namespace:odd`)).body).toEqual([
      { name: 'app', value: ODD_TEXT },
    ]);
    const { body } = await server.post(QUERY, { odd: { metrics: [name], groupBy: ['app'] } });
    expect(body.odd.series).toEqual([
      { metricName: name, grouping: { app: ODD_TEXT }, data: [{ time: 0, value: 9 }] },
    ]);
  });
});

describe('a total', () => {
  it.each([
    '',
    'aggregate=true',
    'aggregate=TRUE&start=5',
    'aggregate=true&start=9&end=1',
    'count=3',
  ])('is the answer to "%s"', async (range) => {
    const result = await query(`tag=app:HelloWorld&metric=${EVENTS}&${range}`);
    expect(result).toEqual({
      startTime: 0,
      endTime: expect.any(Number),
      series: [{ metricName: EVENTS, grouping: {}, data: [{ time: 0, value: 7 }] }],
      resolution: '2147483647s',
    });
    expect(result.endTime).toBeGreaterThanOrEqual(NOW);
    expect(result.endTime).toBeLessThanOrEqual(Date.now() / 1000);
  });

  it('has no series before any data, and one after', async () => {
    const asked = 'tag=app:HelloWorld&tag=service:Greeting&tag=handler:H&metric=user.names.bytes';
    expect(await query(asked)).toMatchObject({
      startTime: 0,
      series: [],
      resolution: '2147483647s',
    });
    const tags = { app: 'HelloWorld', service: 'Greeting', run: 'r6', handler: 'H' };
    await store([counted(tags, 'user.names.bytes', NOW, 21)]);
    expect((await query(asked)).series).toEqual([
      { metricName: 'user.names.bytes', grouping: {}, data: [{ time: 0, value: 21 }] },
    ]);
  });

  it.each([
    [
      'groupBy=app',
      [
        [{ app: 'CountRandom' }, 40],
        [{ app: 'HelloWorld' }, 7],
      ],
    ],
    ['groupBy=app&groupBy=workflow', [[{ app: 'CountRandom', workflow: 'W' }, 40]]],
    ['groupBy=run&groupBy=run&tag=run:r4', [[{ run: 'r4' }, 3]]],
    ['groupBy=app&groupBy=spark', []],
  ])('is split by %s', async (parameters, groups) => {
    expect((await query(`metric=${EVENTS}&${parameters}`)).series).toEqual(
      groups.map(([grouping, value]) => ({
        metricName: EVENTS,
        grouping,
        data: [{ time: 0, value }],
      })),
    );
  });

  it('has one series for each metric that has values', async () => {
    const { series } = await query('metric=user.pair&metric=none&metric=user.far&metric=user.pair');
    expect(series).toMatchObject([{ metricName: 'user.far' }, { metricName: 'user.pair' }]);
  });
});

describe('a time range', () => {
  it.each([
    ['start=now-30s&end=now', 30, '1s'],
    ['start=now-5d-12h&end=now', 5.5 * 86400, '3600s'],
    ['start=now-2m%2B1000ms&end=now%2B1s', 120, '1s'],
    ['start=0&end=600&resolution=auto', 600, '1s'],
    ['start=0&end=601&resolution=auto', 601, '60s'],
    ['start=0&end=36000', 36000, '60s'],
    ['start=0&end=36001', 36001, '3600s'],
    ['end=now&count=5&resolution=60s', 300, '60s'],
    ['start=0&end=2000000000', 2e9, '3600s'],
    ['start=20&end=10&resolution=1h', -10, '3600s'],
  ])('%s spans %d s at %s', async (range, seconds, resolution) => {
    const result = await query(`metric=none&${range}`);
    expect([result.endTime - result.startTime, result.resolution]).toEqual([seconds, resolution]);
  });

  it.each([
    [`end=${EIGHT + 3600}`, 3600, '60s', 61],
    ['count=3600', 3600, '1s', 61],
    [`end=${EIGHT + 3600}&resolution=1m`, 3600, '60s', 61],
    [`end=${EIGHT + 7200}&resolution=1h`, 7200, '3600s', 3],
  ])('from 08:00 with %s includes both ends', async (range, seconds, resolution, points) => {
    const result = await query(`metric=user.minutely&start=${EIGHT}&${range}`);
    expect(result).toMatchObject({ startTime: EIGHT, endTime: EIGHT + seconds, resolution });
    const { data } = result.series[0];
    expect([data.length, data[0].time, data.at(-1).time]).toEqual([points, EIGHT, EIGHT + seconds]);
  });

  it('sums each interval that has a value, under the time of its start', async () => {
    const minute = NOW - (NOW % 60);
    const result = await query(
      `tag=app:CountRandom&metric=${EVENTS}&start=now-1h&end=now&resolution=1m`,
    );
    expect(result.resolution).toBe('60s');
    expect(result.series[0].data).toEqual([
      { time: minute - 600, value: 20 },
      { time: minute, value: 10 },
    ]);
  });

  it.each([
    ['user.pair&start=0&end=20', [4, 12]],
    ['user.pair&start=30&end=40&resolution=1m', [16]],
    ['user.pair&start=0&end=20&interpolate=step', [4, 4, 4, 4, 12]],
    ['user.pair&start=0&end=20&interpolate=linear', [4, 6, 8, 10, 12]],
    ['user.pair&start=0&end=20&interpolate=cubic', [4, 12]],
    ['user.pair&start=0&end=20&interpolate=step&maxInterpolateGap=4', [4, 4, 4, 4, 12]],
    ['user.pair&start=0&end=20&interpolate=linear&maxInterpolateGap=3', [4, 0, 0, 0, 12]],
    ['user.pair&start=0&end=20&interpolate=linear&count=2', [10, 12]],
    ['user.falling&start=0&end=20&interpolate=linear', [11, 7, 4, 1]],
    ['user.rising&start=0&end=now&resolution=1s&count=3', [98, 99, 100]],
    ['user.rising&start=1000&end=1099&count=8&aggregate=latest', [16, 28, 40, 52, 64, 76, 88, 100]],
    [
      'user.rising&start=1000&end=1099&count=8&aggregate=sum',
      [126, 270, 414, 558, 702, 846, 990, 1134],
    ],
    ['user.pair&start=0&end=20&count=8&aggregate=sum', [4, 12]],
  ])('%s gives %j', async (parameters, values) => {
    expect(await valuesOf(`metric=${parameters}`)).toEqual(values);
  });
});

describe('a bad query', () => {
  it.each([
    ['?tag=namespace:default', "at least one 'metric'"],
    ['?metric=m&start=10', "'start' needs 'end' or 'count'"],
    ['?metric=m&end=10', "'end' needs 'start' or 'count'"],
    ['?metric=m&start=10&count=0', "'count' must be above 0"],
    ['?metric=m&start=10&end=20&count=-1', "'count' must be above 0"],
    ['?metric=m&start=10&count=many', "'count' must be a whole number"],
    ['?metric=m&start=yesterday&end=now', "'start' must be epoch seconds"],
    ['?metric=m&start=0&end=now+1h', '+ is %2B'],
    ['?metric=m&start=now-1w&end=now', "'start' must be epoch seconds"],
    [`?metric=m&start=0&end=${'9'.repeat(30)}`, "'end' must be epoch seconds"],
    ['?metric=m&start=1&start=2&end=3', "'start' must be one text or number"],
    ['?metric=m&aggregate=mean', "'aggregate' must be true, false, sum or latest"],
    ['?metric=m&start=0&end=9&resolution=5m', "'resolution' must be 1s, 1m, 1h or auto"],
    ['?metric=m&start=0&count=9&resolution=auto', "'auto' needs both"],
    ['?metric=m&start=20&end=10', "'start' (20) is after 'end' (10)"],
    ['?metric=m&start=20&end=10&resolution=auto', 'is after'],
    ['?metric=m&start=0&end=9&interpolate=step&maxInterpolateGap=x', "'maxInterpolateGap' must"],
    ['', 'Give query parameters'],
    ['?metric=m&start=0&end=5000&resolution=1s', 'too many points (5001 of 1 s each)'],
    [
      '?metric=user.far&start=0&end=6000&resolution=1s&count=9&interpolate=step',
      'DROVER_METRICS_MAX_POINTS',
    ],
  ])('%s is refused in plain text', async (parameters, message) => {
    const { status, headers, text } = await server.post(QUERY + parameters);
    expect([status, headers.get('content-type')]).toEqual([400, 'text/plain; charset=utf-8']);
    expect(text).toContain(message);
  });
});

describe('a batch', () => {
  const total = { tags: { namespace: 'default', app: 'HelloWorld' }, metrics: [EVENTS] };

  it('answers each query under its id', async () => {
    const { body } = await server.post(QUERY, {
      total,
      empty: { ...total, timeRange: {} },
      ['__proto__']: { ...total, timeRange: { aggregate: true, start: 5 } },
      numbers: { metrics: ['user.pair'], timeRange: { start: 10, count: 3 } },
      recent: {
        tags: { namespace: 'default', workflow: '*' },
        metrics: [EVENTS],
        groupBy: ['app'],
        timeRange: { start: 'now-1h', end: 'now', resolution: '1m' },
      },
    });
    expect(Object.keys(body)).toEqual(['total', 'empty', '__proto__', 'numbers', 'recent']);
    expect(body.total.series[0].data).toEqual([{ time: 0, value: 7 }]);
    expect(body.empty).toEqual(body.total);
    expect(body.numbers).toMatchObject({
      endTime: 13,
      series: [{ data: [{ time: 10, value: 4 }] }],
    });
    expect(body.recent).toMatchObject({
      resolution: '60s',
      series: [{ grouping: { app: 'CountRandom' } }],
    });
  });

  it.each([{ total }, '{"junk'])('is ignored beside any parameter', async (body) => {
    expect((await server.post(`${QUERY}?metric=none`, body)).body.series).toEqual([]);
    expect((await server.post(`${QUERY}?unknown=1`, body)).text).toContain("one 'metric'");
  });

  const rising = { metrics: ['user.rising'], timeRange: { start: 1000, end: 1099 } };
  it.each([
    [{ total, bad: { metrics: [] } }, 'The query "bad" is not valid. Name at least one'],
    [{ total, bad: { tags: { app: 1 } } }, "'tags' must be an object of texts. 'metrics' must be"],
    [{ total, bad: { ...total, timeRange: { start: 1 } } }, "'start' needs"],
    [{ total, bad: { ...total, timeRange: [] } }, "'timeRange' must be an object"],
    [{ total, bad: null }, 'It must be an object'],
    [[total], 'a JSON object of queries'],
    ['{"junk', 'malformed JSON'],
    [{ ...Array<object>(1001).fill(total) }, 'at most 1000 queries'],
    [{ ...Array<object>(51).fill(rising) }, 'too many points (over all its series)'],
  ])('is refused whole (%#)', async (body, message) => {
    const { status, text } = await server.post(QUERY, body);
    expect([status, text]).toEqual([400, expect.stringContaining(message)]);
  });
});

describe('the store', () => metricStoreTests(server, database));
