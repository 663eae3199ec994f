import { availableParallelism, cpus, totalmem } from 'node:os';

import { Argument, Command } from 'commander';

import type { BenchOptions } from './report';
import { measureMetrics } from './sections/metrics';
import { comparePipelines } from './sections/pipelines';
import { measureRequests } from './sections/requests';
import { compareLengths, compareShapes } from './sections/scaling';
import { compareStartUp } from './sections/start-up';
import { compareWithObjects, compareWorkloads } from './sections/workloads';

const SECTIONS = {
  workloads: compareWorkloads,
  objects: compareWithObjects,
  'start-up': compareStartUp,
  requests: measureRequests,
  shapes: compareShapes,
  lengths: compareLengths,
  pipelines: comparePipelines,
  metrics: measureMetrics,
};

type Section = keyof typeof SECTIONS;

const ALL_SECTIONS = Object.keys(SECTIONS) as Section[];

async function bench(sections: readonly Section[], options: BenchOptions): Promise<void> {
  const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}, ${memory}, Node.js ${process.version}`,
  );
  for (const section of sections) await SECTIONS[section](options);
}

void new Command('npm run bench --')
  .addArgument(new Argument('[section...]').choices(ALL_SECTIONS).default(ALL_SECTIONS, 'all'))
  .option('--rows <n>', 'the rows of a workload', Number, 1_000_000)
  .option('--rounds <n>', 'how often each program runs', Number, 3)
  .option('--threads <n>', 'the threads of every program', Number, 2)
  .action(bench)
  .parseAsync();
