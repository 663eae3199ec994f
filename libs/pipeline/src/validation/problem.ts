import type { ArtifactRequest } from '../export/pipeline';

/** What a problem is about. One about the pipeline as a whole has no `stage`. */
export interface Cause {
  readonly stage?: string;
  readonly property?: string;
  readonly element?: string;
  readonly inputStage?: string;
  readonly inputField?: string;
  readonly outputPort?: string;
  readonly outputField?: string;
  readonly pluginType?: string;
  readonly pluginName?: string;
  readonly requestedArtifact?: ArtifactRequest;
  readonly suggestedArtifact?: ArtifactRequest;
}

export interface Problem {
  readonly message: string;
  readonly hint?: string;
  readonly causes: readonly Cause[];
  /** Set when the pipeline's own artifact is not installed, which CDAP answers with 404. */
  readonly isMissingArtifact?: boolean;
}

/** An export, or a request about one, that cannot be read at all. */
export class PipelineError extends Error {
  override readonly name = 'PipelineError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }
}

/** The problem in words, with its stages and its cure. */
export function describeProblem({ message, hint, causes }: Problem): string {
  const stages = new Set(causes.flatMap(({ stage }) => (stage === undefined ? [] : `'${stage}'`)));
  const place = stages.size === 0 ? '' : `Stage ${[...stages].join(', ')}: `;
  return `${place}${message}${hint === undefined ? '' : ` ${hint}`}`;
}
