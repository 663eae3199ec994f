import type { Recipe, Report, Row, RowSink, RunOptions } from '@drover/engine';

import { pushBatch } from './push-batch';

/** Runs a recipe on rows that are already in memory. */
export async function runRows(
  recipe: Recipe,
  rows: Iterable<Row>,
  sink: RowSink,
  options: RunOptions,
): Promise<Report> {
  const execution = (await recipe.compile(options)).start(sink);
  await pushBatch(execution, { kind: 'rows', rows });
  return recipe.conclude(execution.takeTally(), options.strict);
}
