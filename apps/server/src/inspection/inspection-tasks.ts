import type { RowCounts } from '@drover/engine';
import type { ProfileOptions } from '@drover/runner/profile/column-profiler';
import { type Profile, Profiler } from '@drover/runner/profile/profiler';
import type { SamplingReport } from '@drover/runner/sampling';
import type { DetailRequest } from '@drover/runner/trace/step-detail';
import { type Trace, type TracedRun, traceRecipe } from '@drover/runner/trace/trace-recipe';

import { runOnSample, type WorkspaceSample } from '../workers/run-on-sample';
import type { TaskContext } from '../workers/task-context';
import { MOST_WARNINGS_SHOWN } from '../workers/tasks/preview-result';

export interface InspectionInput {
  readonly directives: readonly string[];
  readonly sample: WorkspaceSample;
}

export type WorkspaceProfile = Profile & {
  readonly rowCounts: RowCounts;
  readonly sampling?: SamplingReport;
};

function trace(
  input: InspectionInput & { readonly detail?: DetailRequest },
  context: TaskContext,
): Promise<Trace> {
  const run: TracedRun = (directives, sink, options) =>
    runOnSample(context, context.recipeOf(directives), input.sample, sink, options);
  return traceRecipe(input.directives, run, input.detail);
}

async function profile(
  input: InspectionInput & { readonly options: ProfileOptions },
  context: TaskContext,
): Promise<WorkspaceProfile> {
  const profiler = new Profiler();
  const recipe = context.recipeOf(input.directives);
  const report = await runOnSample(context, recipe, input.sample, profiler);
  const result = profiler.result(input.options);
  const warnings = [...result.warnings, ...report.warnings].slice(0, MOST_WARNINGS_SHOWN);
  return { ...result, warnings, rowCounts: report.rows, sampling: report.sampling };
}

export const INSPECTION_TASKS = { trace, profile };
