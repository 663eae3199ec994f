import type { RowSink } from '@drover/engine';
import type { SamplingReport } from '@drover/runner/sampling';
import {
  ColumnSummary,
  type SchemaField,
  SchemaSurvey,
  type Summary,
} from '@drover/runner/summary';

import { runOnSample, type WorkspaceSample } from '../run-on-sample';
import type { TaskContext } from '../task-context';
import { createPreview, type PreviewResult, previewResult } from './preview-result';

export interface ExecuteInput {
  readonly directives: readonly string[];
  readonly sample: WorkspaceSample;
  /** The most rows to return. */
  readonly results: number;
  /** What to work out from all the rows that come out, returned or not. */
  readonly survey?: 'summary' | 'schema';
}

export interface ExecuteResult extends PreviewResult {
  readonly sampling: SamplingReport;
  readonly columnSummary?: Summary;
  readonly fields?: SchemaField[];
}

/** Runs a recipe on a sample of a workspace. */
export async function execute(input: ExecuteInput, context: TaskContext): Promise<ExecuteResult> {
  const recipe = context.recipeOf(input.directives);
  const preview = createPreview(input.results);
  const columns = input.survey === 'summary' ? new ColumnSummary() : undefined;
  const schema = input.survey === 'schema' ? new SchemaSurvey() : undefined;
  const sink: RowSink = {
    write(row): undefined {
      preview.write(row);
      columns?.add(row);
      schema?.add(row);
    },
    reject: (rejected) => preview.reject(rejected),
  };

  const report = await runOnSample(context, recipe, input.sample, sink);
  const result = previewResult(context, recipe, preview, report);
  return {
    ...result,
    sampling: report.sampling,
    columnSummary: columns?.summary,
    fields: schema?.fields,
  };
}
