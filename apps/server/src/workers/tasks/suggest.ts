import { type Suggestion, suggestRecipe } from '@drover/runner/suggest/suggest-recipe';

import type { StoredFile } from '../protocol';
import type { TaskContext } from '../task-context';
import { cutOf } from '../../workspaces/upload';

export function suggest(file: StoredFile, context: TaskContext): Promise<Suggestion> {
  return suggestRecipe(context.sourceOf(file), {
    cut: cutOf(file.upload),
    charset: file.upload.charset,
  });
}
