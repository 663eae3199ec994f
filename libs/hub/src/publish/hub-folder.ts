import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';

import { Allowance } from '../allowance';
import { describePackage, type PackageId, pathInHub, SPEC_FILE } from '../file-names';
import { HubError } from '../hub-error';
import { isHidden } from '../sources/folder-source';
import type { Source } from '../sources/source';
import { readSpec, type Spec } from '../spec/spec';

/** Every `packages/<name>/<version>` in a hub's folder. */
export async function findPackages(hubFolder: string): Promise<PackageId[]> {
  const ids: PackageId[] = [];
  for (const name of await foldersIn(path.join(hubFolder, 'packages'))) {
    const versions = await foldersIn(path.join(hubFolder, 'packages', name));
    ids.push(...versions.map((version) => ({ name, version })));
  }
  return ids;
}

export async function readSpecIn(source: Source, id: PackageId): Promise<Spec> {
  const bytes = await source.read(pathInHub(id, SPEC_FILE), Allowance.forDocument());
  if (bytes) return readSpec(id, bytes);
  throw new HubError('invalid', `${describePackage(id)} has no ${SPEC_FILE}.`);
}

/** The files beneath a folder, but for hidden ones, by their relative names. */
export async function readFilesIn(folder: string, prefix = ''): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (isHidden(entry.name)) continue;
    const place = path.join(folder, entry.name);
    if (entry.isFile()) files.set(prefix + entry.name, await readFile(place));
    else if (entry.isDirectory())
      for (const inner of await readFilesIn(place, `${prefix}${entry.name}/`)) files.set(...inner);
    else throw notPlain(place);
  }
  return files;
}

async function foldersIn(folder: string): Promise<string[]> {
  const all = await readdir(folder, { withFileTypes: true });
  const entries = all.filter(({ name }) => !isHidden(name));
  const link = entries.find((entry) => entry.isSymbolicLink());
  if (link) throw notPlain(path.join(folder, link.name));
  return entries
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
}

function notPlain(place: string): HubError {
  return new HubError(
    'invalid',
    `${place} is not a plain file or folder. Copy in what it links to.`,
  );
}
