import { ArtifactRange } from './artifact-range';
import { type ArtifactVersion, compareVersions, parseVersion } from './artifact-version';

export interface Artifact {
  readonly name: string;
  readonly version: string;
  /** `SYSTEM` or `USER`, in either case. */
  readonly scope: string;
}

/** Its `version` is a version or a range. A field that is absent or empty allows anything. */
export type RequestedArtifact = Partial<Artifact>;

/**
 * The candidate with the highest version, of those whose artifact matches every given field.
 * Throws a `VersionError` for a bad range.
 */
export function highestMatch<Candidate extends { readonly artifact: Artifact }>(
  candidates: readonly Candidate[],
  { name, version, scope }: RequestedArtifact = {},
): Candidate | undefined {
  const range = version ? ArtifactRange.parse(version) : undefined;
  const matches = candidates.filter(
    ({ artifact }) =>
      (!name || artifact.name === name) &&
      (!scope || artifact.scope.toUpperCase() === scope.toUpperCase()) &&
      (range?.includes(artifact.version) ?? true),
  );
  const versionOf = ({ artifact }: Candidate): ArtifactVersion => parseVersion(artifact.version);
  return matches
    .sort((first, second) => compareVersions(versionOf(second), versionOf(first)))
    .at(0);
}
