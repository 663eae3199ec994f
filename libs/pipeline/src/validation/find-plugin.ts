import { didYouMean } from '@drover/language';

import { type Artifact, DATA_PIPELINE } from '../artifacts';
import type { StageCatalog } from '../catalog';
import { type Stage, STAGE_TYPES } from '../contract/stage';
import type { ArtifactRequest, Pipeline, PipelineStage } from '../export/pipeline';
import { ArtifactRange, highestMatch, suggestedRange, VersionError } from '../versions';
import type { Cause, Problem } from './problem';

const UPGRADE = 'or upgrade the export with --upgrade (?upgrade=true on a deploy)';

interface Candidate {
  readonly artifact: Artifact;
}

/** The stage's definition, or why there is none. */
export function findPlugin(
  { name, plugin }: PipelineStage,
  catalog: StageCatalog,
): Stage | Problem {
  const requested = plugin.artifact ?? {};
  const candidates = catalog.named(plugin.name).filter(({ type }) => type === plugin.type);
  const found = tryMatch(candidates, requested);
  if (found) return found;

  const cause: Cause = {
    stage: name,
    pluginType: plugin.type,
    pluginName: plugin.name,
    ...(Object.values(requested).some(Boolean) && { requestedArtifact: requested }),
  };
  const notFound = `Plugin named '${plugin.name}' of type '${plugin.type}' not found.`;
  if (candidates.length === 0) {
    return { message: notFound, hint: alternativesTo(plugin, catalog), causes: [cause] };
  }
  const suggestedArtifact = suggestedRequest(candidates, requested);
  return {
    message: faultInRange(requested) ?? notFound,
    hint: cureFor(requested, installedFor(candidates, requested)),
    causes: [{ ...cause, suggestedArtifact }],
  };
}

/** The problem with the artifact of the pipeline itself, if there is one. */
export function checkAppArtifact({ artifact }: Pipeline): Problem | undefined {
  if (tryMatch([{ artifact: DATA_PIPELINE }], artifact)) return undefined;
  const fault = faultInRange(artifact);
  const isOurs = (artifact.name ?? DATA_PIPELINE.name) === DATA_PIPELINE.name;
  return {
    message: fault ?? `The artifact ${describeRequest(artifact)} is not installed.`,
    hint: isOurs
      ? cureFor(artifact, DATA_PIPELINE)
      : `Drover runs batch pipelines, whose artifact is ${DATA_PIPELINE.name}.`,
    causes: [{ requestedArtifact: artifact }],
    isMissingArtifact: fault === undefined,
  };
}

/** A version that is written wrongly matches nothing. */
export function tryMatch<Found extends Candidate>(
  candidates: readonly Found[],
  requested: ArtifactRequest,
): Found | undefined {
  return faultInRange(requested) === undefined ? highestMatch(candidates, requested) : undefined;
}

/** What to ask for instead, given at least one candidate. */
export function suggestedRequest(
  candidates: readonly Candidate[],
  requested: ArtifactRequest,
): Artifact {
  const installed = installedFor(candidates, requested);
  return { ...installed, version: suggestedRange(installed.version) };
}

function installedFor(candidates: readonly Candidate[], { name }: ArtifactRequest): Artifact {
  return (highestMatch(candidates, { name }) ?? highestMatch(candidates) ?? candidates[0]).artifact;
}

function faultInRange({ version }: ArtifactRequest): string | undefined {
  try {
    if (version !== undefined) ArtifactRange.parse(version);
    return undefined;
  } catch (error) {
    if (!(error instanceof VersionError)) throw error;
    return error.message;
  }
}

function cureFor(requested: ArtifactRequest, installed: Artifact): string {
  const facts = `It asks for ${describeRequest(requested)}, and ${describeRequest(installed)} is installed.`;
  const cure = JSON.stringify({ ...installed, version: suggestedRange(installed.version) });
  return `${facts} Write the artifact as ${cure}, ${UPGRADE}.`;
}

function describeRequest({ name, version, scope }: ArtifactRequest): string {
  return [name, version, scope && `(${scope})`].filter(Boolean).join(' ');
}

function alternativesTo({ name, type }: PipelineStage['plugin'], catalog: StageCatalog): string {
  const all = catalog.all();
  const namesOf = (wanted: string): string[] => [
    ...new Set(all.filter((stage) => stage.type === wanted).map((stage) => stage.name)),
  ];
  const isKnownType = STAGE_TYPES.some((each) => each === type);
  const lists = (isKnownType ? [type] : STAGE_TYPES).map(
    (each) => `The plugins of type ${each} are ${namesOf(each).join(', ')}.`,
  );
  return [didYouMean(name, namesOf(type)) ?? [], lists, catalog.plugins.refusals].flat().join(' ');
}
