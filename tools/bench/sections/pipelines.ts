import { readdirSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';

import { Client } from 'pg';

import { startEmbeddedPostgres } from '../../../apps/server/src/database/embedded/embedded-postgres';
import { ordersFile, scratchFile, workloadFile } from '../data-files';
import { DROVER, droverRun, measureInterleaved, type Program } from '../measure';
import { type BenchOptions, printTable, showCount, showRatio, showRun } from '../report';
import { checkSameCells } from '../same-cells';
import { directivesOf, peerScript } from './workloads';

/** The columns that the workload `tidy` gives. */
const COLUMNS =
  'id ordered first last company street city state zip coupon quantity price sku note status account'.split(
    ' ',
  );
/** A second size shows whether memory grows with the input. */
const SMALLER_BY = 4;

interface Plugin {
  readonly name: string;
  readonly type: string;
  readonly properties: Readonly<Record<string, string>>;
}

export async function comparePipelines(options: BenchOptions): Promise<void> {
  const cluster = scratchFile('pipeline-database');
  await rm(cluster, { recursive: true, force: true });
  const database = await startEmbeddedPostgres(cluster);
  const lines: string[][] = [];
  try {
    for (const rows of [Math.ceil(options.rows / SMALLER_BY), options.rows]) {
      const tidied = scratchFile('drover.csv');
      lines.push(await compareWithRun({ ...options, rows }, tidied));
      lines.push(await compareWithCopy({ ...options, rows }, tidied, database.url));
    }
  } finally {
    await database.stop();
    await rm(cluster, { recursive: true, force: true });
  }
  const header = ['Pipeline', 'Input rows', 'It takes', 'Against', 'Which takes', 'Ratio'];
  printTable(`Pipelines that run tidy, on ${options.threads} threads`, header, lines);
}

async function compareWithRun(options: BenchOptions, tidied: string): Promise<string[]> {
  const { rows, threads } = options;
  const folder = scratchFile('pipeline-output');
  const properties = { referenceName: 'out', path: folder, format: 'csv', writeHeader: 'true' };
  const pipeline = {
    ...pipelineRun(
      'File, Wrangler, File',
      { name: 'File', type: 'batchsink', properties },
      options,
    ),
    reset: () => rm(folder, { recursive: true, force: true }),
  };
  const run = droverRun(workloadFile('tidy.recipe'), ordersFile('csv', rows), tidied, threads);
  const line = await compare(pipeline, { ...run, name: '`drover run`' }, options);

  const [part] = readdirSync(folder).filter((name) => name.startsWith('part-'));
  await checkSameCells([run, { ...pipeline, output: path.join(folder, part) }]);
  return line;
}

/** The plain COPY is given the rows already tidied, so the pipeline's time includes more work. */
async function compareWithCopy(
  options: BenchOptions,
  tidied: string,
  url: string,
): Promise<string[]> {
  const client = new Client({ connectionString: url });
  await client.connect();
  const renew = (table: string) => (): Promise<unknown> =>
    client.query(
      `DROP TABLE IF EXISTS ${table}; CREATE TABLE ${table} (${COLUMNS.map((name) => `"${name}" text`).join()}); CHECKPOINT`,
    );

  const { hostname: host, port, username: user, password, pathname } = new URL(url);
  const address = {
    host,
    port,
    user,
    password: decodeURIComponent(password),
    database: pathname.slice(1),
  };
  const properties = { referenceName: 'out', ...address, tableName: 'piped' };
  const sink = { name: 'Postgres', type: 'batchsink', properties };
  const pipeline = {
    ...pipelineRun('File, Wrangler, Postgres', sink, options),
    reset: renew('piped'),
  };
  const copy = {
    name: 'a plain COPY',
    command: [...peerScript('plain-copy'), url, 'copied', tidied],
    reset: renew('copied'),
  };
  try {
    const line = await compare(pipeline, copy, options);
    await checkSameRows(client);
    return line;
  } finally {
    await client.end();
  }
}

/** A row's text would tell empty text from null, which CSV without quotes cannot. */
async function checkSameRows(client: Client): Promise<void> {
  const cells = COLUMNS.map((name) => `coalesce("${name}", '')`).join();
  const digestOf = (table: string): string =>
    `(SELECT sum(hashtext(concat_ws('|', ${cells}))) FROM ${table})`;
  const { rows } = await client.query<{ same: boolean | null }>(
    `SELECT ${digestOf('piped')} = ${digestOf('copied')} AS same`,
  );
  if (!rows[0].same) throw new Error('The pipeline and the plain COPY wrote different rows.');
}

async function compare(
  pipeline: Program,
  base: Program,
  { rows, rounds }: BenchOptions,
): Promise<string[]> {
  const [ours, theirs] = await measureInterleaved([pipeline, base], rounds);
  return [
    pipeline.name,
    showCount(rows),
    showRun(ours),
    base.name,
    showRun(theirs),
    showRatio(ours.seconds, theirs.seconds),
  ];
}

function pipelineRun(name: string, sink: Plugin, { rows, threads }: BenchOptions): Program {
  const fields = COLUMNS.map((column) => ({ name: column, type: ['string', 'null'] }));
  const schema = JSON.stringify({ type: 'record', name: 'order', fields });
  const source = { referenceName: 'in', path: ordersFile('csv', rows), format: 'text' };
  const recipe = { field: 'body', directives: directivesOf('tidy').join('\n'), schema };
  const stages = [
    { name: 'in', plugin: { name: 'File', type: 'batchsource', properties: source } },
    { name: 'tidy', plugin: { name: 'Wrangler', type: 'transform', properties: recipe } },
    { name: 'out', plugin: sink },
  ];
  const connections = [
    { from: 'in', to: 'tidy' },
    { from: 'tidy', to: 'out' },
  ];
  const file = scratchFile('pipeline.json');
  writeFileSync(file, JSON.stringify({ config: { stages, connections } }));
  return {
    name,
    command: [process.execPath, DROVER, 'pipeline', 'run', file, '--threads', String(threads)],
  };
}
