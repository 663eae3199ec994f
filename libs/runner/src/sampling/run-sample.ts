import {
  addTally,
  addWarning,
  emptyTally,
  type Execution,
  type Recipe,
  type Report,
  type RowSink,
  type RunOptions,
} from '@drover/engine';
import { type Batch, BOUNDS_PER_ROW } from '@drover/formats/input/batch';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { InputError } from '@drover/formats/input/input-error';

import { pushBatch } from '../push-batch';
import { openFor, type ReadOptions, startsWithCsv } from '../run-source';
import type { DrawnSample, DrawOptions } from './draw-sample';
import { unpackRows } from './packed-rows';
import type { FirstRows, RandomRows, SamplingReport } from './sampling';

export interface SampleRunReport extends Report {
  readonly sampling: SamplingReport;
}

type SampleRunOptions = RunOptions & { readonly read: ReadOptions };

/** Runs a recipe on the first rows of a file, and finds out whether there are more. */
export async function runFirstRows(
  recipe: Recipe,
  source: ByteSource,
  sink: RowSink,
  options: SampleRunOptions & { readonly sampling: FirstRows },
): Promise<SampleRunReport> {
  const { method, limit, warnsAtLimit } = options.sampling;
  const execution = await start(recipe, sink, options);

  const tally = emptyTally();
  // One row too many tells a file that ends at the limit from one that goes on.
  const read = { ...options.read, limit: Math.max(limit, 1) + 1 };
  const { input, batches } = await openFor(recipe, source, read, tally);
  execution.beginInput(input);
  const quota = new Quota(Math.max(0, input.csv?.header ? limit - 1 : limit));
  for await (const batch of quota.within(batches)) await pushBatch(execution, batch);
  addTally(tally, execution.takeTally());

  if (quota.isExceeded && warnsAtLimit) {
    const message = `Only the first ${limit} rows were read, and the file has more.`;
    const hint = 'Choose rows with a sampling section, or export the workspace to run on all.';
    addWarning(tally, { code: 'sample-cut', message, hint, count: 1, file: source.name });
  }
  const sampling = { method, limit, complete: !quota.isExceeded };
  return { ...recipe.conclude(tally, options.strict), sampling };
}

/** How to draw a sample for a recipe. Recipes that read a file alike get the same one. */
export function drawOptionsFor(
  recipe: Recipe,
  read: ReadOptions,
  sampling: RandomRows,
): DrawOptions {
  const needsHeader = recipe.statements.some(
    (statement) =>
      statement.directive.name === 'parse-as-csv' &&
      statement.arguments.get('header')?.value === true,
  );
  return { sampling, read: { ...read, reading: recipe.reading }, needsHeader };
}

/** `draw` is called once the recipe is known to be sound, since it may read a whole file. */
export async function runDrawnSample(
  recipe: Recipe,
  draw: () => Promise<DrawnSample>,
  sink: RowSink,
  options: SampleRunOptions,
): Promise<SampleRunReport> {
  const execution = await start(recipe, sink, options);
  const sample = await draw();
  execution.beginInput(sample.input);
  await pushBatch(execution, unpackRows(sample.rows));

  const tally = emptyTally();
  addTally(tally, sample.tally);
  addTally(tally, execution.takeTally());
  return { ...recipe.conclude(tally, options.strict), sampling: sample.sampling };
}

async function start(recipe: Recipe, sink: RowSink, options: SampleRunOptions): Promise<Execution> {
  const readsCsvFile = startsWithCsv(recipe, options.read);
  return (await recipe.compile({ ...options, readsCsvFile })).start(sink);
}

class Quota {
  isExceeded = false;

  constructor(private rowsLeft: number) {}

  async *within(batches: AsyncIterable<Batch> | Iterable<Batch>): AsyncGenerator<Batch> {
    try {
      for await (const batch of batches) yield this.trim(batch);
    } catch (error) {
      // What cannot be read lies beyond the sample.
      if (this.rowsLeft > 0 || !(error instanceof InputError)) throw error;
      this.isExceeded = true;
    }
  }

  private trim(batch: Batch): Batch {
    if (batch.kind === 'spans') {
      const count = this.take(batch.bounds.length / BOUNDS_PER_ROW);
      return { ...batch, bounds: batch.bounds.subarray(0, count * BOUNDS_PER_ROW) };
    }
    const rows = [...batch.rows];
    return { ...batch, rows: rows.slice(0, this.take(rows.length)) };
  }

  private take(offered: number): number {
    const taken = Math.min(offered, this.rowsLeft);
    this.rowsLeft -= taken;
    this.isExceeded ||= taken < offered;
    return taken;
  }
}
