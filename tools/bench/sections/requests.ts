import {
  createReadStream,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';

import { Client } from 'pg';

import { ordersFile, scratchFile } from '../data-files';
import { medianMillis, millisOf, ServerProcess, timeCalls } from '../http-client';
import { DROVER, peakOf, percentile } from '../measure';
import { type BenchOptions, printTable, showCount, showRatio } from '../report';
import { directivesOf, peerScript } from './workloads';

const V1 = '/api/contexts/default';
const V2 = '/api/v2/contexts/default';
const ROWS_IN_A_MEGABYTE = 3300;
const WARM_CALLS = 200;
const TIMED_CALLS = 1000;
const SAVED_RECIPES = 100_000;

const directives = directivesOf('tidy');
/** The header is a record too. */
export const TIDY_REQUEST = { version: '1.0', recipe: { directives }, sampling: { limit: 1001 } };

export const showMillis = (millis: number): string => `${millis.toFixed(1)} ms`;

export async function measureRequests({ rows }: BenchOptions): Promise<void> {
  const dataFolder = mkdtempSync(scratchFile('server-'));
  // No DATABASE_URL or other setting of the caller's reaches this server.
  const settings = { PATH: process.env.PATH, PORT: '0', DROVER_DATA_DIR: dataFolder };
  const server = await ServerProcess.start([process.execPath, DROVER, 'serve'], settings);
  try {
    await upload(server, 'thousand', ordersFile('csv', 1000));
    await compareWithReadyMade(server);
    await compareSummary(server);
    await compareWorkspaceSizes(server, rows);
    await comparePages(server, dataFolder);
  } finally {
    await server.stop();
    rmSync(dataFolder, { recursive: true });
  }
}

function upload(server: ServerProcess, id: string, file: string): Promise<number> {
  return millisOf(() => server.send(`${V1}/workspaces/${id}/upload`, createReadStream(file)));
}

function execute(server: ServerProcess, id: string): Promise<Buffer> {
  return server.send(`${V1}/workspaces/${id}/execute`, TIDY_REQUEST);
}

async function compareWithReadyMade(server: ServerProcess): Promise<void> {
  const answerFile = scratchFile('answer.json');
  writeFileSync(answerFile, await execute(server, 'thousand'));
  const readyMade = await ServerProcess.start([...peerScript('ready-made'), answerFile]);

  const lines: string[][] = [];
  for (const clients of [1, 32]) {
    const line = [String(clients)];
    for (const each of [server, readyMade]) {
      await timeCalls(() => execute(each, 'thousand'), WARM_CALLS, clients);
      const times = await timeCalls(() => execute(each, 'thousand'), TIMED_CALLS, clients);
      line.push(showMillis(percentile(times, 50)), showMillis(percentile(times, 99)));
    }
    lines.push(line);
  }
  await readyMade.stop();

  const kilobytes = (statSync(answerFile).size / 1000).toFixed(0);
  const header = ['Clients', 'Drover p50', 'p99', 'Ready-made p50', 'p99'];
  printTable(`A warm tidy request on 1,000 rows (${kilobytes} kB)`, header, lines);
}

async function compareSummary(server: ServerProcess): Promise<void> {
  const run = (summary: boolean) => () =>
    server.send(`${V2}/workspaces/thousand/execute`, { directives, limit: 1000, summary });
  const [without, withSummary] = await medianMillis([run(false), run(true)], WARM_CALLS);
  printTable(
    'A v2 execute on 1,000 rows',
    ['Without the summary', 'With it', 'Ratio'],
    [[showMillis(without), showMillis(withSummary), showRatio(withSummary, without)]],
  );
}

async function compareWorkspaceSizes(server: ServerProcess, rows: number): Promise<void> {
  const files = [ordersFile('csv', ROWS_IN_A_MEGABYTE), ordersFile('csv', rows)];
  const uploads: number[][] = [[], []];
  const firstCalls: number[][] = [[], []];
  // A first call finds nothing cached, so it shows what is read from the database.
  for (let round = 0; round < 5; round++) {
    for (const [index, file] of files.entries())
      uploads[index].push(await upload(server, `size${index}`, file));
    for (const index of round % 2 === 0 ? [0, 1] : [1, 0]) {
      firstCalls[index].push(await millisOf(() => execute(server, `size${index}`)));
    }
  }
  const warm = await medianMillis(
    [0, 1].map((index) => () => execute(server, `size${index}`)),
    WARM_CALLS,
  );
  const first = firstCalls.map((times) => percentile(times, 50));

  const lines = files.map((file, index) => [
    `${(statSync(file).size / 1e6).toFixed(0)} MB`,
    `${(percentile(uploads[index], 50) / 1000).toFixed(2)} s`,
    showMillis(first[index]),
    showMillis(warm[index]),
  ]);
  lines.push(['Ratio', '', showRatio(first[1], first[0]), showRatio(warm[1], warm[0])]);
  printTable(
    'The first 1,000 rows of a workspace',
    ['Workspace', 'Upload', 'First execute', 'Warm execute'],
    lines,
  );
  console.log(
    `\nThe server's peak memory so far: ${peakOf(server.child.pid)?.toFixed(0) ?? 'unknown'} MB.`,
  );
}

async function comparePages(server: ServerProcess, dataFolder: string): Promise<void> {
  await insertRecipes(dataFolder);
  const lines: string[][] = [];
  for (const order of ['sortBy=name', 'sortBy=updated&sortOrder=desc']) {
    const page = (token: string): Promise<Buffer> =>
      server.send(`${V2}/recipes?pageSize=100&${order}&pageToken=${encodeURIComponent(token)}`);
    let token = '';
    for (let number = 1; number < 500; number++) {
      token = (JSON.parse((await page(token)).toString()) as { nextPageToken: string })
        .nextPageToken;
    }
    const [first, deep] = await medianMillis([() => page(''), () => page(token)], WARM_CALLS);
    lines.push([`\`${order}\``, showMillis(first), showMillis(deep), showRatio(deep, first)]);
  }
  printTable(
    `Pages of 100, of ${showCount(SAVED_RECIPES)} recipes`,
    ['Order', 'Page 1', 'Page 500', 'Ratio'],
    lines,
  );
}

/** Straight into the embedded database, since saving so many one by one would take minutes. */
async function insertRecipes(dataFolder: string): Promise<void> {
  const read = (name: string): string =>
    readFileSync(path.join(dataFolder, 'postgres', name), 'utf8');
  const port = Number(read('data/postmaster.pid').split('\n')[3]);
  const client = new Client({
    host: '127.0.0.1',
    port,
    user: 'drover',
    password: read('password'),
    database: 'postgres',
  });
  await client.connect();
  await client.query(
    `INSERT INTO recipes (id, namespace, name, description, directives, version, updated_at)
     SELECT gen_random_uuid(), 'default', md5(n::text), '""', $1, 1, now() - n * interval '1 second'
     FROM generate_series(1, $2::integer) AS n`,
    [JSON.stringify(directives), SAVED_RECIPES],
  );
  await client.query('ANALYZE recipes');
  await client.end();
}
