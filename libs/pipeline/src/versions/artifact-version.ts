/** An artifact's version, or a range of them, that is written wrongly. */
export class VersionError extends Error {
  override readonly name = 'VersionError';
}

export interface ArtifactVersion {
  /** One to three. */
  readonly numbers: readonly bigint[];
  readonly suffix: string | undefined;
}

const VERSION = /^(\d{1,18}(?:\.\d{1,18}){0,2})(?:[-.]([\w.+-]+))?$/;

export function parseVersion(text: string): ArtifactVersion {
  const match = VERSION.exec(text.trim());
  if (!match) {
    throw new VersionError(`'${text}' is not a version, such as 2.12.0 or 2.12.0-SNAPSHOT.`);
  }
  return { numbers: match[1].split('.').map(BigInt), suffix: match.at(2) };
}

/** As in CDAP: 1.0 is below 1.0.0, a snapshot is below its release, and other suffixes are above. */
export function compareVersions(first: ArtifactVersion, second: ArtifactVersion): number {
  for (let index = 0; index < 3; index++) {
    const order = compare(first.numbers.at(index) ?? -1n, second.numbers.at(index) ?? -1n);
    if (order !== 0) return order;
  }
  return rankOf(first) - rankOf(second) || compare(first.suffix ?? '', second.suffix ?? '');
}

function rankOf({ suffix }: ArtifactVersion): number {
  if (suffix === undefined) return 0;
  return suffix.toUpperCase().startsWith('SNAPSHOT') ? -1 : 1;
}

function compare<Key extends bigint | string>(first: Key, second: Key): number {
  return Number(first > second) - Number(first < second);
}
