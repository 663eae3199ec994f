import { rmSync, statSync } from 'node:fs';

import { linesFile, ordersFile, recipeFile, scratchFile, workloadFile } from '../data-files';
import { droverRun, measureInterleaved } from '../measure';
import { type BenchOptions, printTable, showCount, showRatio, showRun } from '../report';
import { WORKLOADS } from './workloads';

const GROWTH = 10;

export async function compareLengths({ rows, rounds, threads }: BenchOptions): Promise<void> {
  const output = scratchFile('drover.csv');
  const lines: string[][] = [];
  for (const [workload, format] of Object.entries(WORKLOADS)) {
    const programs = [rows, rows * GROWTH].map((count) =>
      droverRun(workloadFile(`${workload}.recipe`), ordersFile(format, count), output, threads),
    );
    const [short, long] = await measureInterleaved(programs, rounds);
    const growth = [
      showRatio(long.seconds / GROWTH, short.seconds),
      showRatio(long.peakMegabytes, short.peakMegabytes),
    ];
    lines.push([workload, showRun(short), showRun(long), ...growth]);
  }
  rmSync(output);
  const counts = [rows, rows * GROWTH].map((count) => `${showCount(count)} rows`);
  printTable('Ten times the rows', ['Workload', ...counts, 'Time per row', 'Peak memory'], lines);
}

/** Each pair of files has about the same bytes, in rows of very different widths. */
export async function compareShapes({ rows, rounds, threads }: BenchOptions): Promise<void> {
  const csv = recipeFile('shapes-csv', [
    "parse-as-csv :body ',' true",
    'drop :body',
    'uppercase :c7',
  ]);
  const json = recipeFile('shapes-json', ['parse-as-json :body', 'uppercase :body_id']);
  const cases = [
    { name: 'CSV, 20 columns', recipe: csv, input: wideCsv(20, rows), output: 'drover.csv' },
    {
      name: 'CSV, 2,000 columns',
      recipe: csv,
      input: wideCsv(2000, rows / 100),
      output: 'drover.csv',
    },
    {
      name: 'JSON, 10 new keys in each row',
      recipe: json,
      input: keyedJson(10, rows / 4),
      output: 'drover.jsonl',
    },
    {
      name: 'The same, four times the rows',
      recipe: json,
      input: keyedJson(10, rows),
      output: 'drover.jsonl',
    },
    {
      name: 'JSON, 1,000 new keys in each row',
      recipe: json,
      input: keyedJson(1000, rows / 100),
      output: 'drover.jsonl',
    },
  ];

  const programs = cases.map(({ recipe, input, output }) =>
    droverRun(recipe, input, scratchFile(output), threads),
  );
  const lines = (await measureInterleaved(programs, rounds)).map((run, index) => {
    const megabytes = statSync(cases[index].input).size / 1e6;
    return [
      cases[index].name,
      megabytes.toFixed(0),
      showRun(run),
      (megabytes / run.seconds).toFixed(0),
    ];
  });
  printTable('Wide and ever-changing rows', ['Input', 'MB', 'Drover', 'MB/s'], lines);
}

function wideCsv(width: number, rows: number): string {
  return linesFile(`wide-${width}-${rows}.csv`, Math.ceil(rows) + 1, (line) =>
    Array.from({ length: width }, (_, index) =>
      line === 1 ? `c${index}` : `v${1e6 + line + index}`,
    ).join(','),
  );
}

function keyedJson(width: number, rows: number): string {
  return linesFile(`keyed-${width}-${rows}.jsonl`, Math.ceil(rows), (line) => {
    const members = Array.from(
      { length: width },
      (_, index) => `"k${1e8 + line * width + index}":"value"`,
    );
    return `{"id":"r${line}",${members.join(',')}}`;
  });
}
