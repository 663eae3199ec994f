import type { Schemas } from '../api/client';
import { type Diagnostic, trace, type Trial } from '../api/samples';

/** Directives that are not steps yet. The trial has the steps before them. */
export interface Proposal extends Trial {
  readonly proposed: readonly string[];
}

export interface Verdict {
  /** Why the proposed directives fail. Their lines count from the first of them. */
  readonly problems: Diagnostic[];
  /** What each of them does. There are none for a comment, or when an earlier step fails. */
  readonly steps: Schemas['StepTraceDto'][];
}

export interface Preview extends Verdict {
  readonly details: Schemas['StepDetailDto'][];
  /** The rows before them, if they drop a column. */
  readonly before?: Schemas['StepDetailDto'];
  readonly limit: number;
}

export interface PreviewOptions {
  readonly limit: number;
  readonly changedOnly: boolean;
}

export async function tryProposal(proposal: Proposal, signal: AbortSignal): Promise<Verdict> {
  const earlier = proposal.directives.length;
  const { steps, failure } = await trace(trialOf(proposal), signal);
  const problems = (failure?.diagnostics ?? [])
    .filter(({ line }) => line > earlier)
    .map((problem) => ({ ...problem, line: problem.line - earlier }));
  return { problems, steps: failure ? [] : steps.filter(({ line }) => line > earlier) };
}

export async function loadPreview(
  { limit, changedOnly, ...proposal }: Proposal & PreviewOptions,
  signal: AbortSignal,
): Promise<Preview> {
  const verdict = await tryProposal(proposal, signal);
  const { steps } = verdict;
  const detailOf = async (step: number, isFiltered: boolean): Promise<Preview['before']> =>
    (await trace(trialOf(proposal), signal, { step, limit, changedOnly: isFiltered })).detail;

  const drops = steps.some(({ columns }) => columns.removed.length > 0);
  const [before, ...details] = await Promise.all([
    drops && steps[0].step > 1 ? detailOf(steps[0].step - 1, false) : undefined,
    ...steps.map(({ step }) => detailOf(step, changedOnly && steps.length === 1)),
  ]);
  return { ...verdict, before, details: details.filter((each) => each !== undefined), limit };
}

function trialOf({ workspace, sampling, directives, proposed }: Proposal): Trial {
  return { workspace, sampling, directives: [...directives, ...proposed] };
}
