import type { Recipe, Report, Row, RowSink, RunOptions } from '@drover/engine';

/** Runs a recipe on rows that are already in memory. */
export async function runRows(
  recipe: Recipe,
  rows: Iterable<Row>,
  sink: RowSink,
  options: RunOptions,
): Promise<Report> {
  const execution = (await recipe.compile(options)).start(sink);
  for (const row of rows) {
    const pending = execution.push(row);
    if (pending) await pending;
  }
  return recipe.conclude(execution.takeTally(), options.strict);
}
