export { ArtifactRange, suggestedRange } from './artifact-range';
export { parseVersion, VersionError } from './artifact-version';
export { highestMatch } from './match-artifact';
export type { Artifact, RequestedArtifact } from './match-artifact';
