import { DATA_PIPELINE } from '@drover/pipeline/artifacts';
import { ArtifactRange, parseVersion, VersionError } from '@drover/pipeline/versions';
import { compareVersions } from '@drover/pipeline/versions/artifact-version';

import { describePackage } from '../file-names';
import { HubError } from '../hub-error';
import { type CatalogEntry, sortedByLabel } from './entry';

/** Packages are written for a release of CDAP, so this is not Drover's own version. */
export const CDAP_VERSION = DATA_PIPELINE.version;

export interface Selection {
  readonly category?: string;
  /** Words, each of which must occur in the entry's text. */
  readonly search?: string;
  /** By default, the release that Drover stands in for. */
  readonly cdapVersion?: string;
  /** By default, only the newest compatible version of each package is kept. */
  readonly allVersions?: boolean;
}

export function selectEntries(
  entries: readonly CatalogEntry[],
  { category, search = '', cdapVersion = CDAP_VERSION, allVersions = false }: Selection,
): CatalogEntry[] {
  const compatible = newestFirst(entries.filter((entry) => isCompatible(entry, cdapVersion)));
  const words = fold(search).split(/\s+/);
  const matches = (allVersions ? compatible : firstOfEachName(compatible)).filter((entry) => {
    const { name, label, description, author, org, categories } = entry;
    const text = fold([name, label, description, author, org, ...categories].join('\n'));
    const isInCategory = !category || categories.some((each) => fold(each) === fold(category));
    return isInCategory && words.every((word) => text.includes(word));
  });
  return sortedByLabel(matches);
}

/** That version of the package, or without one the newest that is compatible. */
export function chooseEntry(
  entries: readonly CatalogEntry[],
  name: string,
  version?: string,
): CatalogEntry {
  const named = newestFirst(entries.filter((entry) => entry.name === name));
  if (named.length === 0) throw new HubError('missing', `The hub has no package '${name}'.`);
  const candidates = named.filter((entry) => version === undefined || entry.version === version);
  if (candidates.length === 0) {
    const versions = named.map((entry) => entry.version).join(', ');
    throw new HubError('missing', `'${name}' has no version ${version ?? ''}. It has ${versions}.`);
  }
  const chosen = candidates.find((entry) => isCompatible(entry, CDAP_VERSION)) ?? candidates[0];
  requireCompatible(chosen);
  return chosen;
}

export function requireCompatible(entry: CatalogEntry): void {
  if (isCompatible(entry, CDAP_VERSION)) return;
  throw new HubError(
    'invalid',
    `${describePackage(entry)} is for CDAP ${entry.cdapVersion ?? ''}, ` +
      `and Drover is compatible with ${CDAP_VERSION}.`,
  );
}

/** A version that cannot be read comes last. */
export function newestFirst(entries: readonly CatalogEntry[]): CatalogEntry[] {
  const readable = entries.filter(({ version }) => isVersion(version));
  readable.sort((a, b) => compareVersions(parseVersion(b.version), parseVersion(a.version)));
  return [...readable, ...entries.filter(({ version }) => !isVersion(version))];
}

export function firstOfEachName(entries: readonly CatalogEntry[]): CatalogEntry[] {
  const firsts = new Map<string, CatalogEntry>();
  for (const entry of entries) if (!firsts.has(entry.name)) firsts.set(entry.name, entry);
  return [...firsts.values()];
}

export function isVersion(text: string): boolean {
  return text === text.trim() && versionProblemOf(() => parseVersion(text)) === undefined;
}

export function rangeProblemOf(range: string): string | undefined {
  return versionProblemOf(() => ArtifactRange.parse(range));
}

/** A range that cannot be read holds no version. */
function isCompatible({ cdapVersion: range }: CatalogEntry, version: string): boolean {
  if (range === undefined) return true;
  return rangeProblemOf(range) === undefined && ArtifactRange.parse(range).includes(version);
}

function versionProblemOf(parse: () => unknown): string | undefined {
  try {
    parse();
    return undefined;
  } catch (error) {
    if (error instanceof VersionError) return error.message;
    throw error;
  }
}

function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}
