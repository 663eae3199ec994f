import { runSource } from '@drover/runner';

import { readOptionsOf } from '../../workspaces/upload';
import type { StoredFile } from '../protocol';
import type { TaskContext } from '../task-context';
import { createPreview, type PreviewResult, previewResult } from './preview-result';

export interface ExecuteInput {
  readonly directives: readonly string[];
  readonly file: StoredFile;
  /** The most rows to read, and the most to return. */
  readonly limit: number;
  readonly results: number;
}

/** Runs a recipe on a sample of a workspace. */
export async function execute(input: ExecuteInput, context: TaskContext): Promise<PreviewResult> {
  const recipe = context.recipeOf(input.directives);
  const preview = createPreview(input.results);
  const report = await runSource(recipe, context.sourceOf(input.file), preview, {
    host: context.host,
    read: { ...readOptionsOf(input.file.upload, recipe.firstColumns), limit: input.limit },
  });
  return previewResult(context, recipe, preview, report);
}
