import { constants } from 'node:os';

import { RecipeError } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { sourceOfFile, sourceOfStandardInput } from '@drover/formats/input/file-source';
import { type Destination, StreamDestination } from '@drover/formats/output/destination';
import { destinationOfFile } from '@drover/formats/output/file-destination';
import { localHost, runStream, type StreamJob, type StreamReport } from '@drover/runner';

import { ExitCode } from '../exit-codes';
import { defaultThreads } from '../local-settings';
import { RecipeFile } from '../recipe-file';
import { ProgressBar } from './progress-bar';
import {
  checkFilesDiffer,
  INPUT_FORMATS,
  outputFileOf,
  outputFormatOf,
  type RunOptions,
} from './run-options';
import { showRejections, showReport } from './show-report';

export async function runCommand(
  recipeName: string,
  inputs: readonly string[],
  options: RunOptions,
): Promise<ExitCode> {
  checkFilesDiffer(options.server === undefined ? recipeName : undefined, inputs, options);
  const format = outputFormatOf(options);
  const recipeFile = await RecipeFile.load(recipeName, options);
  const { recipe, local } = recipeFile;
  const threads = options.threads ?? defaultThreads();

  try {
    return await runInto(options, {
      recipe,
      host: localHost(local),
      strict: options.strict,
      sources: await openSources(inputs),
      read: { column: 'body', cut: INPUT_FORMATS[options.inputFormat], charset: options.encoding },
      format,
      output: { columns: options.columns, guardFormulas: options.guardFormulas },
      parallel: { threads, local },
    });
  } catch (error) {
    if (!(error instanceof RecipeError)) throw error;
    recipeFile.show(error.diagnostics);
    return error.phase === 'parse' ? ExitCode.badUsage : ExitCode.failed;
  }
}

function openSources(inputs: readonly string[]): Promise<ByteSource[]> {
  const names = inputs.length > 0 ? inputs : ['-'];
  return Promise.all(
    names.map(async (name) => (name === '-' ? sourceOfStandardInput() : sourceOfFile(name))),
  );
}

type Work = Omit<StreamJob, 'destination' | 'rejections'>;

async function runInto(options: RunOptions, work: Work): Promise<ExitCode> {
  const outputFile = outputFileOf(options);
  const destination = openDestination(outputFile);
  const errors = options.errors === undefined ? undefined : openDestination(options.errors);

  const sharesTerminal = outputFile === undefined && process.stdout.isTTY;
  const report = await runWithProgress(process.stderr.isTTY && !sharesTerminal, {
    ...work,
    destination,
    rejections: errors,
  });
  await errors?.commit();
  await destination.commit();

  const isLosingRows = report.rows.rejected > 0 && !errors;
  if (isLosingRows) showRejections(report.firstRejections, report.rows.rejected);
  showReport(report);
  return isLosingRows ? ExitCode.rowsRejected : ExitCode.done;
}

/** However the process ends before the commit, it leaves no draft behind. */
function openDestination(file: string | undefined): Destination {
  if (file === undefined) return new StreamDestination(process.stdout, 'standard output');

  const destination = destinationOfFile(file);
  process.once('exit', () => destination.abandon());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return destination;
}

async function runWithProgress(showsProgress: boolean, job: StreamJob): Promise<StreamReport> {
  if (!showsProgress) return runStream(job);

  const total = job.sources.reduce((sum, { size = NaN }) => sum + size, 0);
  const bar = new ProgressBar(Number.isNaN(total) ? undefined : total);
  try {
    return await runStream({ ...job, onProgress: (progress) => bar.update(progress) });
  } finally {
    bar.stop();
  }
}
