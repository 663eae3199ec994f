import type { Recipe, RowSink, RunOptions } from '@drover/engine';
import {
  drawOptionsFor,
  type DrawnSample,
  runDrawnSample,
  runFirstRows,
  type SampleRunReport,
  type Sampling,
} from '@drover/runner/sampling';

import { readOptionsOf } from '../workspaces/upload';
import type { StoredFile } from './protocol';
import type { TaskContext } from './task-context';

/** Some rows of a workspace. `sampleOf` makes one from a request. */
export interface WorkspaceSample {
  readonly file: StoredFile;
  readonly sampling: Sampling;
}

/**
 * Runs a recipe on a sample of a workspace, into any sink. A task may do so several times, and gets
 * the same rows. It must let `SampleNotDrawn` pass: the task is then run again with the sample.
 */
export function runOnSample(
  context: TaskContext,
  recipe: Recipe,
  { file, sampling }: WorkspaceSample,
  sink: RowSink,
  runOptions: Omit<RunOptions, 'host'> = {},
): Promise<SampleRunReport> {
  const read = readOptionsOf(file.upload, recipe);
  const options = { ...runOptions, host: context.host, read };
  if (sampling.method === 'first') {
    return runFirstRows(recipe, context.sourceOf(file), sink, { ...options, sampling });
  }
  const draw = (): Promise<DrawnSample> =>
    context.drawnSample({ file, options: drawOptionsFor(recipe, read, sampling) });
  return runDrawnSample(recipe, draw, sink, options);
}
