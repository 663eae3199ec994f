import { existsSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import path from 'node:path';

import { packArchive } from '../archives/pack';
import { type CatalogEntry, categoryNamesOf, sortedByLabel } from '../catalog/entry';
import { newestFirst } from '../catalog/select';
import {
  ARCHIVE_FILE,
  CATALOG_FILE,
  CATEGORIES_FILE,
  ICON_FILE,
  METADATA_FILE,
  pathInHub,
  signatureOf,
  SPEC_FILE,
} from '../file-names';
import { jsonBytes } from '../json';
import type { Signer } from '../signatures/signer';
import { payloadOf } from './check-hub';
import { readFilesIn } from './hub-folder';

export interface Publisher {
  /** Without one, nothing is signed. */
  readonly signer?: Signer;
  /** For `metadata.json`, which is otherwise left as it is. */
  readonly name?: string;
}

/** Adds archives, signatures and the catalogue to a checked folder, so that both layouts read it. */
export async function writeHub(
  hubFolder: string,
  entries: readonly CatalogEntry[],
  { signer, name }: Publisher,
): Promise<void> {
  for (const entry of entries)
    await writePackage(path.join(hubFolder, pathInHub(entry, '')), signer);

  const categories = categoryNamesOf(entries).map((category) => ({
    name: category,
    hasIcon: existsSync(path.join(hubFolder, 'categories', category, ICON_FILE)),
  }));
  await replace(hubFolder, CATEGORIES_FILE, jsonBytes(categories));
  if (name !== undefined) await replace(hubFolder, METADATA_FILE, jsonBytes({ name }));
  // It comes last, so that a hub that is being served never lists what it does not have yet.
  await replace(hubFolder, CATALOG_FILE, jsonBytes(sortedByLabel(newestFirst(entries))));
}

async function writePackage(folder: string, signer: Signer | undefined): Promise<void> {
  const files = await readFilesIn(folder);
  const payload = payloadOf(files);
  if (payload.size > 0) {
    const archive = await packArchive(payload);
    files.set(ARCHIVE_FILE, archive);
    await replace(folder, ARCHIVE_FILE, archive);
  }
  if (!signer) return;

  for (const [name, bytes] of files) {
    if (payload.has(name) || name === SPEC_FILE || name === ARCHIVE_FILE)
      await replace(folder, signatureOf(name), await signer.sign(bytes));
  }
}

/** A reader sees the old file or the new one, and never a part. */
async function replace(folder: string, name: string, content: Buffer | string): Promise<void> {
  const partial = path.join(folder, `.partial-${process.pid}`);
  await writeFile(partial, content);
  await rename(partial, path.join(folder, name));
}
