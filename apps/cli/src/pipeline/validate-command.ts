import type { Problem } from '@drover/pipeline/validation/problem';
import { problemForms } from '@drover/pipeline/validation/problem-forms';
import { validatePipeline } from '@drover/pipeline/validation/validate';

import { ExitCode } from '../exit-codes';
import { countOf, say } from '../messages';
import { loadPipeline, type PipelineOptions, showProblems } from './pipeline-file';

export interface ValidateOptions extends PipelineOptions {
  readonly json?: boolean;
}

export async function validateCommand(file: string, options: ValidateOptions): Promise<ExitCode> {
  const loaded = await loadPipeline(file, options);
  const { problems }: { problems: readonly Problem[] } =
    'problems' in loaded
      ? loaded
      : await validatePipeline(loaded.pipeline, loaded.environment, options.arg);

  if (options.json) {
    process.stdout.write(`${JSON.stringify(problemForms(problems), undefined, 2)}\n`);
  } else {
    showProblems(problems);
    say(problems.length === 0 ? 'No problems.' : `${countOf(problems.length, 'error')}.`);
  }
  return problems.length === 0 ? ExitCode.done : ExitCode.badUsage;
}
