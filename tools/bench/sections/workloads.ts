import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

import { ordersFile, recipeFile, scratchFile, workloadFile } from '../data-files';
import { droverRun, measureInterleaved, type Program } from '../measure';
import { type BenchOptions, printTable, showCount, showRatio, showRun } from '../report';
import { checkSameCells } from '../same-cells';

export const WORKLOADS = { tidy: 'csv', compute: 'csv', json: 'jsonl' } as const;

export function peerScript(name: string): string[] {
  return [process.execPath, path.join(__dirname, '../peers', `${name}.js`)];
}

export function directivesOf(workload: string): string[] {
  return readFileSync(workloadFile(`${workload}.recipe`), 'utf8')
    .trim()
    .split('\n');
}

export async function compareWorkloads({ rows, rounds, threads }: BenchOptions): Promise<void> {
  const hasMiller = spawnSync('mlr', ['--version']).status === 0;
  if (!hasMiller)
    console.log('\nMiller is left out, as `mlr` is not installed (apt install miller).');

  const lines: string[][] = [];
  for (const [workload, format] of Object.entries(WORKLOADS)) {
    const input = ordersFile(format, rows);
    const programs = [
      droverRun(workloadFile(`${workload}.recipe`), input, scratchFile('drover.csv'), threads),
      duckdbRun(workload, input, threads),
      ...(hasMiller ? [millerRun(workload, input, threads)] : []),
    ];
    const [drover, ...peers] = await measureInterleaved(programs, rounds);
    await checkSameCells(programs);
    const compared = peers.flatMap((peer) => [
      showRun(peer),
      showRatio(drover.seconds, peer.seconds),
    ]);
    lines.push([workload, showRun(drover), ...compared]);
  }

  const peerNames = ['DuckDB', ...(hasMiller ? ['Miller'] : [])];
  const header = ['Workload', 'Drover', ...peerNames.flatMap((name) => [name, `Drover / ${name}`])];
  printTable(
    `${showCount(rows)} rows on ${threads} threads, all with the same cells`,
    header,
    lines,
  );
}

export async function compareWithObjects({ rows, rounds }: BenchOptions): Promise<void> {
  const input = ordersFile('csv', rows);
  const output = scratchFile('papa.csv');
  const programs = [
    droverRun(
      recipeFile('five', directivesOf('tidy').slice(0, 5)),
      input,
      scratchFile('drover.csv'),
      1,
    ),
    { name: 'Papa Parse', command: [...peerScript('papa-objects'), input, output], output },
  ];
  const [drover, papa] = await measureInterleaved(programs, rounds);
  await checkSameCells(programs);
  printTable(
    `The first five steps of tidy, ${showCount(rows)} rows on one thread`,
    ['Drover', 'Papa Parse, an object per row', 'Times as fast'],
    [[showRun(drover), showRun(papa), showRatio(papa.seconds, drover.seconds)]],
  );
}

function duckdbRun(workload: string, input: string, threads: number): Program {
  const output = scratchFile('duckdb.csv');
  const args = [workloadFile(`${workload}.sql`), input, output, String(threads)];
  return { name: 'DuckDB', command: [...peerScript('duckdb'), ...args], output };
}

/** A workload's Miller arguments are written for a shell. */
function millerRun(workload: string, input: string, threads: number): Program {
  const output = scratchFile('miller.csv');
  const script = `exec mlr ${readFileSync(workloadFile(`${workload}.mlr`), 'utf8').trim()} "$0" > "$1"`;
  const command = ['sh', '-c', script.replace(/'\s+then/g, "' then"), input, output];
  return { name: 'Miller', command, output, environment: { GOMAXPROCS: String(threads) } };
}
