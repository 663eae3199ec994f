import { runOnSample, type WorkspaceSample } from '../run-on-sample';
import type { TaskContext } from '../task-context';
import { createPreview, type PreviewResult, previewResult } from './preview-result';

export interface ExecuteInput {
  readonly directives: readonly string[];
  readonly sample: WorkspaceSample;
  /** The most rows to return. */
  readonly results: number;
}

/** Runs a recipe on a sample of a workspace. */
export async function execute(input: ExecuteInput, context: TaskContext): Promise<PreviewResult> {
  const recipe = context.recipeOf(input.directives);
  const preview = createPreview(input.results);
  const report = await runOnSample(context, recipe, input.sample, preview);
  return previewResult(context, recipe, preview, report);
}
