import { emptyTally } from '@drover/engine';
import { rowOfJson, runRows } from '@drover/runner';
import { type JsonArray, type JsonObject, parseJson } from '@drover/values';

import type { TaskContext } from '../task-context';
import { createPreview, type PreviewResult, previewResult } from './preview-result';

export interface TransformInput {
  readonly directives: readonly string[];
  /** A request whose `rows` are known to be a list of objects. `1.0` and `1` differ only here. */
  readonly bodyText: string;
}

/** Runs a recipe on the rows of a request. */
export async function transform(
  input: TransformInput,
  context: TaskContext,
): Promise<PreviewResult> {
  const recipe = context.recipeOf(input.directives);
  const { items } = (parseJson(input.bodyText) as JsonObject).members.get('rows') as JsonArray;
  const reading = emptyTally();
  const rows = items.map((item, index) => rowOfJson(item as JsonObject, index + 1, reading));
  const preview = createPreview(Infinity);
  const report = await runRows(recipe, rows, preview, { host: context.host });
  const warnings = [...reading.warnings.values(), ...report.warnings];
  return previewResult(context, recipe, preview, { ...report, warnings });
}
