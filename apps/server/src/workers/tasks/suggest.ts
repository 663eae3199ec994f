import { type Suggestion, suggestRecipe } from '@drover/runner/suggest/suggest-recipe';

import { textCutOf } from '../../workspaces/upload';
import type { StoredFile } from '../protocol';
import type { TaskContext } from '../task-context';

export function suggest(file: StoredFile, context: TaskContext): Promise<Suggestion> {
  return suggestRecipe(context.sourceOf(file), {
    cut: textCutOf(file.upload),
    charset: file.upload.charset,
  });
}
