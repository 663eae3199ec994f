import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';

import { PROJECT_ROOT } from './data-files';

export const DROVER = path.join(PROJECT_ROOT, 'bin/drover.js');

/** A whole process to time. It writes `output`, which is removed before each run. */
export interface Program {
  readonly name: string;
  readonly command: readonly string[];
  readonly output?: string;
  readonly environment?: NodeJS.ProcessEnv;
  /** Runs before each round, and is not timed. */
  readonly reset?: () => Promise<unknown>;
}

export interface Measurement {
  readonly seconds: number;
  /** NaN where the system has no `/proc`. */
  readonly peakMegabytes: number;
}

const MEMORY_POLL_MILLIS = 20;

export function droverRun(recipe: string, input: string, output: string, threads: number): Program {
  const args = ['run', recipe, input, '-o', output, '--threads', String(threads)];
  return { name: 'Drover', command: [process.execPath, DROVER, ...args], output };
}

/** Runs the programs in turn, round after round. Each gets its median time and its highest peak. */
export async function measureInterleaved(
  programs: readonly Program[],
  rounds: number,
): Promise<Measurement[]> {
  const runs = programs.map((): Measurement[] => []);
  for (let round = 0; round < rounds; round++) {
    const order = [...programs.keys()];
    // The first two swap places, so that neither always follows the last, which may be heavy.
    if (round % 2 === 1) order.unshift(...order.splice(0, 2).reverse());
    for (const index of order) runs[index].push(await measure(programs[index]));
  }
  return runs.map((each) => ({
    seconds: percentile(
      each.map(({ seconds }) => seconds),
      50,
    ),
    peakMegabytes: Math.max(...each.map(({ peakMegabytes }) => peakMegabytes)),
  }));
}

export function percentile(values: readonly number[], percent: number): number {
  const sorted = values.toSorted((first, second) => first - second);
  return sorted[Math.ceil((sorted.length * percent) / 100) - 1];
}

async function measure({
  name,
  command,
  output,
  environment,
  reset,
}: Program): Promise<Measurement> {
  await reset?.();
  if (output !== undefined) rmSync(output, { force: true });

  const startedAt = performance.now();
  const [program, ...args] = command;
  const child = spawn(program, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, ...environment },
  });
  let complaints = '';
  child.stderr.on('data', (text: Buffer) => (complaints += text.toString()));
  let peakMegabytes = NaN;
  const poll = setInterval(
    () => (peakMegabytes = peakOf(child.pid) ?? peakMegabytes),
    MEMORY_POLL_MILLIS,
  );

  const [status] = (await once(child, 'close').finally(() => clearInterval(poll))) as [
    number | null,
  ];
  if (status !== 0) throw new Error(`${name} failed: ${complaints}`);
  return { seconds: (performance.now() - startedAt) / 1000, peakMegabytes };
}

/** The kernel's own record of the most memory that the process has had resident. */
export function peakOf(pid: number | undefined): number | undefined {
  try {
    const match = /VmHWM:\s*(\d+) kB/.exec(readFileSync(`/proc/${String(pid)}/status`, 'utf8'));
    return match ? (Number(match[1]) * 1024) / 1e6 : undefined;
  } catch {
    return undefined;
  }
}
