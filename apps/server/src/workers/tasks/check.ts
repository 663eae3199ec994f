import { type CheckResult, checkRecipe } from '@drover/runner';

import type { TaskContext } from '../task-context';

export interface CheckInput {
  readonly directives: readonly string[];
  readonly columns?: readonly string[];
}

export function check(
  { directives, columns }: CheckInput,
  context: TaskContext,
): Promise<CheckResult> {
  return checkRecipe(context.recipeOf(directives), context.host, columns);
}
