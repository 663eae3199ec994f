import path from 'node:path';

import { Allowance } from '../allowance';
import { unpackArchive } from '../archives/unpack';
import {
  ARCHIVE_FILE,
  describePackage,
  ICON_FILE,
  LICENSE_FILE,
  nameInPackage,
  type PackageId,
  pathInHub,
  SPEC_FILE,
} from '../file-names';
import { HubError } from '../hub-error';
import { cycleThrough, dependenciesOf } from '../install/resolve-packages';
import { FolderSource } from '../sources/folder-source';
import type { Spec } from '../spec/spec';
import { checkPackage, type Findings } from './check-package';
import { findPackages, readFilesIn, readSpecIn } from './hub-folder';

/** Files are held in memory, so even a local hub has a bound. */
export const MOST_LOCAL_MEBIBYTES = 1024;

const OUTSIDE_THE_ARCHIVE = new Set([SPEC_FILE, ARCHIVE_FILE, ICON_FILE, LICENSE_FILE]);
const PRIVATE_KEY = '-----BEGIN PGP PRIVATE KEY BLOCK-----';

export interface CheckedHub extends Findings {
  readonly specs: Spec[];
}

/** Reads every package of a hub's folder, and tells of all their faults at once. */
export async function checkHub(hubFolder: string): Promise<CheckedHub> {
  const checked: CheckedHub = { specs: [], problems: [], warnings: [] };
  const ids = await findPackages(hubFolder);
  for (const id of ids) {
    const placed = (text: string): string => `${pathInHub(id, SPEC_FILE)}: ${text}`;
    try {
      const spec = await readSpecIn(new FolderSource(hubFolder), id);
      const { problems, warnings } = await checkPackage(spec, await readContents(hubFolder, id));
      checked.specs.push(spec);
      checked.problems.push(...[...problems, ...unmetNeedsOf(spec, ids)].map(placed));
      checked.warnings.push(...warnings.map(placed));
    } catch (error) {
      if (!(error instanceof HubError)) throw error;
      checked.problems.push(placed(error.message));
    }
  }
  const cycle = findCycle(checked.specs);
  if (cycle) checked.problems.push(cycleThrough(cycle).message);
  return checked;
}

/** The files that go into a package's archive. */
export function payloadOf(files: ReadonlyMap<string, Buffer>): Map<string, Buffer> {
  return new Map(
    [...files].filter(([name]) => !OUTSIDE_THE_ARCHIVE.has(name) && !name.endsWith('.asc')),
  );
}

/** A package that has only an archive, as in the first layout, keeps it. */
async function readContents(hubFolder: string, id: PackageId): Promise<Map<string, Buffer>> {
  const files = await readFilesIn(path.join(hubFolder, pathInHub(id, '')));
  for (const [name, bytes] of files) {
    nameInPackage(name, 'The folder');
    if (bytes.includes(PRIVATE_KEY))
      throw new HubError('invalid', `'${name}' holds a private key, which would be published.`);
  }
  const payload = payloadOf(files);
  const archive = files.get(ARCHIVE_FILE);
  if (payload.size > 0 || !archive) return payload;
  return unpackArchive(archive, ARCHIVE_FILE, new Allowance(MOST_LOCAL_MEBIBYTES));
}

function unmetNeedsOf({ actions }: Spec, ids: readonly PackageId[]): string[] {
  const present = new Set(ids.map(describePackage));
  return dependenciesOf(actions)
    .map(describePackage)
    .filter((needed) => !present.has(needed))
    .map((needed) => `It installs ${needed}, which is not in this hub.`);
}

function findCycle(specs: readonly Spec[]): string[] | undefined {
  const unvisited = new Map(specs.map(({ entry, actions }) => [describePackage(entry), actions]));
  const visit = (key: string, chain: readonly string[]): string[] | undefined => {
    if (chain.includes(key)) return [...chain, key];
    const needs = dependenciesOf(unvisited.get(key) ?? []).map(describePackage);
    unvisited.delete(key);
    return needs.map((needed) => visit(needed, [...chain, key])).find(Boolean);
  };
  return [...unvisited.keys()].map((key) => visit(key, [])).find(Boolean);
}
