import { loadStageCatalog } from '../catalog';
import type { Environment } from '../environment';
import type { Pipeline } from '../export/pipeline';
import type { StageRequest } from '../export/read-stage-request';
import { Redactor } from '../redactor';
import type { Session } from '../session';
import { checkGraph } from './check-graph';
import { Configuration } from './configure-stage';
import { checkAppArtifact } from './find-plugin';
import { Graph } from './graph';
import type { Problem } from './problem';
import { type ProblemForms, problemForms } from './problem-forms';
import { specOf, type StageSpec } from './stage-spec';

export interface PipelineValidation {
  readonly problems: readonly Problem[];
  /** Those whose plugins were found, each after its inputs. */
  readonly stages: readonly StageSpec[];
}

export interface StageValidation extends ProblemForms {
  readonly spec: StageSpec | null;
}

type Arguments = ReadonlyMap<string, string>;

/**
 * Finds every problem that a deploy refuses, and calls no other server. A property that holds a macro
 * waits for the run, unless `given` has all that it needs.
 */
export async function validatePipeline(
  pipeline: Pipeline,
  environment: Environment,
  given?: Arguments,
): Promise<PipelineValidation> {
  const session = await checkingSession(environment, given);
  const configuration = new Configuration({
    session,
    purpose: 'deploy',
    macros: given ? 'arguments' : 'none',
  });
  const graph = new Graph(pipeline);
  for (const stage of new Set([...graph.ordered, ...pipeline.stages])) {
    await configuration.addFrom(graph, stage);
  }
  return {
    problems: [
      checkAppArtifact(pipeline) ?? [],
      checkGraph(pipeline, graph),
      configuration.problems,
    ].flat(),
    stages: Array.from(configuration.stages.values(), specOf),
  };
}

/** Checks one stage, with its secrets and connections, and with `preferences` for its other macros. */
export async function validateStage(
  { stage, inputs }: StageRequest,
  environment: Environment,
  preferences?: Arguments,
): Promise<StageValidation> {
  const session = await checkingSession(environment, preferences);
  const configuration = new Configuration({ session, purpose: 'check', macros: 'available' });
  const configured = await configuration.add(stage, { inputs, hasErrorOutput: false });
  const { problems } = configuration;
  const spec = configured && problems.length === 0 ? specOf(configured) : null;
  return { ...problemForms(problems), spec };
}

async function checkingSession(environment: Environment, given?: Arguments): Promise<Session> {
  return {
    environment,
    catalog: await loadStageCatalog(
      environment.settings.pluginsFolder,
      environment.settings.installedModules,
    ),
    redactor: new Redactor(),
    signal: new AbortController().signal,
    arguments: new Map(given),
    logicalStartTime: Date.now(),
  };
}
