import { describeInputLine } from '@drover/engine';

import type { InputPlace } from '../contract/stage-error';
import { explainError } from '../explain-error';
import { describeProblem, type Problem } from '../validation/problem';
import type { RunFailure } from './run-report';

/** Ends a run. Its failure may still hold a secret. */
export class RunError extends Error {
  override readonly name = 'RunError';

  constructor(readonly failure: RunFailure) {
    super(failure.message);
  }

  /** An error that a later stage has already claimed passes as it is. */
  static inStage(stage: string, error: unknown, present: InputPlace = {}): RunError {
    if (error instanceof RunError) return error;
    const { message, hint, place } = explainError(error);
    const { file, line } = place ?? present;
    const story = [`Stage '${stage}' failed${describePlace({ file, line })}.`, message, hint ?? []];
    return new RunError({ phase: 'execute', stage, file, line, message: story.flat().join(' ') });
  }

  static ofProblems(phase: RunFailure['phase'], problems: readonly Problem[]): RunError {
    const stage = problems[0].causes.at(0)?.stage;
    return new RunError({ phase, stage, message: problems.map(describeProblem).join('\n') });
  }
}

/** Gives any error of the work to the stage. */
export async function inStage<Result>(
  stage: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw RunError.inStage(stage, error);
  }
}

export function describePlace({ file, line }: InputPlace): string {
  if (line) return ` on ${describeInputLine(file, line)}`;
  return file === undefined ? '' : ` on ${file}`;
}
