import { constants } from 'node:os';

import { runPipeline } from '@drover/pipeline/run/run-pipeline';
import type { LogLine, RunReport } from '@drover/pipeline/run/run-report';

import { ExitCode } from '../exit-codes';
import { defaultThreads } from '../local-settings';
import { say } from '../messages';
import { loadPipeline, type PipelineOptions, showProblems } from './pipeline-file';

export interface RunOptions extends PipelineOptions {
  readonly threads?: number;
}

const LABELS = { INFO: '', WARN: 'warning: ', ERROR: 'error: ' };

export async function runCommand(file: string, options: RunOptions): Promise<ExitCode> {
  const loaded = await loadPipeline(file, options);
  if ('problems' in loaded) {
    showProblems(loaded.problems);
    return ExitCode.badUsage;
  }

  const stopping = stopOnSignals();
  const logicalStartTime = Date.now();
  const report = await runPipeline(loaded.pipeline, {
    environment: loaded.environment,
    runId: `${logicalStartTime.toString(36)}-${Math.random().toString(36).slice(2)}`,
    logicalStartTime,
    arguments: options.arg ?? new Map(),
    threads: options.threads ?? defaultThreads(),
    signal: stopping,
    onLog: showLine,
  });
  if (report.status === 'KILLED') process.exit(stopping.reason as number);
  return exitCodeOf(report);
}

/** The first signal lets the run clean up, and a second ends it at once. The reason is the exit code. */
function stopOnSignals(): AbortSignal {
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    const code = 128 + constants.signals[signal];
    process.on(signal, () => (stop.signal.aborted ? process.exit(code) : stop.abort(code)));
  }
  return stop.signal;
}

function showLine({ level, stage, message }: LogLine): void {
  const lead = LABELS[level] + (stage === undefined ? '' : `${stage}: `);
  say(...message.split('\n').map((line) => lead + line));
}

function exitCodeOf({ failure, droppedErrors }: RunReport): ExitCode {
  if (failure) return failure.phase === 'deploy' ? ExitCode.badUsage : ExitCode.failed;
  return droppedErrors > 0 ? ExitCode.rowsRejected : ExitCode.done;
}
