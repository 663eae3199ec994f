import 'reflect-metadata';

import { createReadStream, mkdtempSync, rmSync } from 'node:fs';

import { Client } from 'pg';

import { startEmbeddedPostgres } from '../../../apps/server/src/database/embedded/embedded-postgres';
import { readQuestion } from '../../../apps/server/src/metrics/query/read-question';
import { selectPoints } from '../../../apps/server/src/metrics/query/statements';
import { ordersFile, scratchFile } from '../data-files';
import { medianMillis, ServerProcess, timeCalls } from '../http-client';
import { DROVER } from '../measure';
import { type BenchOptions, printTable, showCount } from '../report';
import { showMillis, TIDY_REQUEST } from './requests';

const WORKSPACES = '/api/contexts/default/workspaces';
const WARM_CALLS = 1000;
/** The servers take turns in short blocks, so that both share any drift. Means include the flushes. */
const CALLS_PER_BLOCK = 20;
const BLOCKS = 150;

const PIPELINES = 70;
const METRICS_PER_PIPELINE = 10;
const MINUTES = 24 * 60;
const TIMED_QUERIES = 10;

const REQUESTS = [
  {
    title: 'A tidy execute on 1,000 rows',
    route: `${WORKSPACES}/thousand/execute`,
    body: TIDY_REQUEST,
  },
  { title: 'The list of workspaces', route: WORKSPACES, body: undefined },
];

type Start = (metrics: boolean) => Promise<ServerProcess>;

export async function measureMetrics({ rounds }: BenchOptions): Promise<void> {
  const dataFolder = mkdtempSync(scratchFile('metrics-'));
  const postgres = await startEmbeddedPostgres(dataFolder);
  const start: Start = (metrics) =>
    ServerProcess.start([process.execPath, DROVER, 'serve'], {
      PATH: process.env.PATH,
      PORT: '0',
      DATABASE_URL: postgres.url,
      DROVER_DATA_DIR: dataFolder,
      DROVER_METRICS: String(metrics),
    });
  try {
    await compareRequests(start, rounds);
    await queryOneDay(start, postgres.url);
  } finally {
    await postgres.stop();
    rmSync(dataFolder, { recursive: true });
  }
}

async function compareRequests(start: Start, rounds: number): Promise<void> {
  /** By request, then without and with metrics: the mean time of a call in each block. */
  const means = REQUESTS.map((): number[][] => [[], []]);
  // New processes in each round, since no two are compiled to quite the same speed.
  for (let round = 0; round < rounds; round++) {
    const servers = [await start(false), await start(true)];
    try {
      const file = createReadStream(ordersFile('csv', 1000));
      await servers[0].send(`${WORKSPACES}/thousand/upload`, file);
      for (const [index, { route, body }] of REQUESTS.entries()) {
        const calls = servers.map((server) => () => server.send(route, body));
        for (const call of calls) await timeCalls(call, WARM_CALLS);
        for (let block = 0; block < BLOCKS; block++) {
          for (const side of block % 2 === 0 ? [0, 1] : [1, 0])
            means[index][side].push(meanOf(await timeCalls(calls[side], CALLS_PER_BLOCK)));
        }
      }
    } finally {
      await Promise.all(servers.map((server) => server.stop()));
    }
  }

  const lines = REQUESTS.map(({ title }, index) => {
    const [without, withMetrics] = means[index].map(meanOf);
    const added = (100 * (withMetrics / without - 1)).toFixed(1);
    return [title, `${without.toFixed(3)} ms`, `${withMetrics.toFixed(3)} ms`, `${added}%`];
  });
  printTable('What metrics add to a request', ['Request', 'Without', 'With', 'Added'], lines);
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

async function queryOneDay(start: Start, databaseUrl: string): Promise<void> {
  const server = await start(true);
  const client = new Client(databaseUrl);
  try {
    await client.connect();
    const stored = await insertOneDay(client);
    const day = { metric: 'user.m1', start: 'now-1d', end: 'now', resolution: '1m' };
    const queries = [
      { title: 'One pipeline', query: { ...day, tag: 'app:p1' } },
      { title: `The sum of ${PIPELINES}`, query: { ...day, tag: 'app:*' } },
    ];
    const lines: string[][] = [];
    for (const { title, query } of queries) {
      const route = `/v3/metrics/query?${new URLSearchParams(query).toString()}`;
      const [millis] = await medianMillis([() => server.send(route, {})], TIMED_QUERIES);
      lines.push([title, showMillis(millis), await scanOfPoints(client, query)]);
    }
    const title = `A day of one metric by the minute, of ${showCount(stored)} stored points`;
    printTable(title, ['Query', 'Time', 'How it reads the points'], lines);
  } finally {
    await client.end();
    await server.stop();
  }
}

/** Straight into the database, since recording a day takes a day. */
async function insertOneDay(client: Client): Promise<number> {
  await client.query(`
    INSERT INTO metric_contexts (key, tags, guard, namespace)
    SELECT gen_random_uuid(), jsonb_build_object('namespace', 'default', 'app', 'p' || n),
      '{"type":"NAMESPACE","names":["default"]}', 'default'
    FROM generate_series(1, ${PIPELINES}) AS n;
    INSERT INTO metric_series (key, context, name)
    SELECT gen_random_uuid(), key, 'user.m' || n
    FROM metric_contexts, generate_series(1, ${METRICS_PER_PIPELINE}) AS n WHERE tags ->> 'app' ~ '^p'`);
  // In order of time, as they would have come, so that no series lies together on the disk.
  const { rowCount } = await client.query(`
    INSERT INTO metric_points (series, resolution, time, value)
    SELECT key, 60, (floor(extract(epoch FROM now()) / 60) - ago) * 60, ago
    FROM generate_series(0, ${MINUTES - 1}) AS ago, metric_series WHERE name ~ '^user.m'
    ORDER BY ago DESC`);
  await client.query('VACUUM ANALYZE metric_contexts, metric_series, metric_points');
  return rowCount ?? 0;
}

/** The lines of the plan that read the table of points. */
async function scanOfPoints(client: Client, parameters: object): Promise<string> {
  const query = readQuestion({ query: parameters, body: undefined });
  if (query instanceof Map) throw new Error('The query has no parameters.');
  const [sql, values] = selectPoints(query, query, MINUTES + 1);
  const { rows } = await client.query<string[]>({
    text: `EXPLAIN (COSTS OFF) ${sql}`,
    values,
    rowMode: 'array',
  });
  const scans = rows.flatMap(([line]) => /[A-Z].*Scan.* on metric_points.*/.exec(line) ?? []);
  return scans.join(', ');
}
