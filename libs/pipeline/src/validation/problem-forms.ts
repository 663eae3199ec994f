import type { ArtifactRequest } from '../export/pipeline';
import type { Cause, Problem } from './problem';

type Attributes = Readonly<Record<string, string>>;

/** The same problems in the form of CDAP's design, and in the form that CDAP ships. */
export interface ProblemForms {
  readonly errors: readonly {
    readonly message: string;
    readonly causes: readonly Readonly<Record<string, string | ArtifactRequest>>[];
  }[];
  readonly failures: readonly {
    readonly message: string;
    readonly correctiveAction: string | null;
    readonly causes: readonly { readonly attributes: Attributes }[];
  }[];
}

export function problemForms(problems: readonly Problem[]): ProblemForms {
  return {
    errors: problems.map(({ message, causes }) => ({ message, causes: causes.map(designForm) })),
    failures: problems.map(({ message, hint, causes }) => ({
      message,
      correctiveAction: hint ?? null,
      causes: causes.map((cause) => ({ attributes: shippedForm(cause) })),
    })),
  };
}

function designForm(cause: Cause): Record<string, string | ArtifactRequest> {
  return present<string | ArtifactRequest>({
    stage: cause.stage,
    property: cause.property,
    input_stage: cause.inputStage,
    input_field: cause.inputField,
    output_port: cause.outputPort,
    output_field: cause.outputField,
    pluginType: cause.pluginType,
    pluginName: cause.pluginName,
    requestedArtifact: cause.requestedArtifact && present({ ...cause.requestedArtifact }),
  });
}

function shippedForm(cause: Cause): Attributes {
  const { property, element, requestedArtifact, suggestedArtifact, ...sameNames } = cause;
  return present({
    ...sameNames,
    stageConfig: property,
    configElement: element,
    pluginId: cause.pluginName === undefined ? undefined : cause.stage,
    ...flattened('requestedArtifact', requestedArtifact),
    ...flattened('suggestedArtifact', suggestedArtifact),
  });
}

function flattened(prefix: string, artifact: ArtifactRequest = {}): Partial<Attributes> {
  return {
    [`${prefix}Name`]: artifact.name,
    [`${prefix}Version`]: artifact.version,
    [`${prefix}Scope`]: artifact.scope,
  };
}

function present<Member>(members: Record<string, Member | undefined>): Record<string, Member> {
  const entries = Object.entries(members);
  return Object.fromEntries(
    entries.filter((entry): entry is [string, Member] => entry[1] !== undefined),
  );
}
