import type { Stats } from 'node:fs';
import { lstat } from 'node:fs/promises';
import path from 'node:path';

import { ConnectionError } from '../connection-error';
import {
  type BrowseRequest,
  type Connector,
  container,
  type Entity,
  type Listing,
  listingOf,
  type Reach,
  type SampleRequest,
  type SourceSample,
} from '../connector';
import { fileEntity } from '../files/file-entity';
import { FileRoots, isOrdinary, type OpenEntry } from '../files/file-roots';
import { rangedSource } from '../files/ranged-source';
import { sampleFile } from '../samples/sample-file';

export const file: Connector = {
  name: 'File',
  category: 'File',
  description: 'Files in the folders that DROVER_FILE_ROOTS names.',
  artifact: { name: 'core-plugins', version: '2.12.0', scope: 'SYSTEM' },
  sourcePlugin: 'File',
  sourceUsesConnection: false,
  openProperties: [],
  secretProperties: [],
  configure: () => ({ test, browse, sample }),
};

function rootsOf({ fileRoots, privatePaths }: Reach): Promise<FileRoots> {
  return FileRoots.of(fileRoots, privatePaths);
}

async function test(reach: Reach): Promise<void> {
  await rootsOf(reach);
}

async function browse({ path: given, limit }: BrowseRequest, reach: Reach): Promise<Listing> {
  const roots = await rootsOf(reach);
  if (roots.folders.length > 1 && /^\/*$/.test(given)) {
    const folders = roots.folders.map((root) => container('directory', path.basename(root), root));
    return listingOf(folders, limit);
  }

  const located = roots.locate(given);
  return roots.withEntry(given, async (entry) =>
    entry.stats.isFile()
      ? listingOf([entityOf(roots, located, entry.stats)], limit)
      : listFolder(roots, located, entry, limit),
  );
}

/** Hidden files are left out, as in CDAP, and so is whatever could not be opened. */
async function listFolder(
  roots: FileRoots,
  located: string,
  { pinnedPath }: OpenEntry,
  limit: number,
): Promise<Listing> {
  const children = await roots.childrenOf(pinnedPath);
  const shown = children.filter(({ name }) => !name.startsWith('.'));
  const entities: Entity[] = [];
  let totalCount = 0;
  for (const child of shown.sort((first, second) => (first.name < second.name ? -1 : 1))) {
    const isCountedOnly = entities.length >= limit;
    if (isCountedOnly && (child.isFile() || child.isDirectory())) {
      totalCount++;
      continue;
    }
    const stats = await statInside(roots, path.join(pinnedPath, child.name));
    if (!stats) continue;
    totalCount++;
    if (!isCountedOnly) entities.push(entityOf(roots, path.join(located, child.name), stats));
  }
  return { totalCount, entities };
}

async function statInside(roots: FileRoots, child: string): Promise<Stats | undefined> {
  const stats = await lstat(child).catch(() => undefined);
  if (!stats || isOrdinary(stats)) return stats;
  const target = await roots.tryOpen(child);
  await target?.handle.close();
  return target?.stats;
}

function entityOf(roots: FileRoots, located: string, stats: Stats): Entity {
  const [name, shown] = [path.basename(located), roots.shorten(located)];
  return stats.isFile()
    ? fileEntity(name, shown, stats.size, stats.mtime)
    : container('directory', name, shown);
}

async function sample(request: SampleRequest, reach: Reach): Promise<SourceSample> {
  const roots = await rootsOf(reach);
  const located = roots.locate(request.path);
  return roots.withEntry(request.path, ({ handle, stats }) => {
    if (!stats.isFile()) {
      throw new ConnectionError(`'${request.path}' is a folder.`, { hint: 'Name a file in it.' });
    }
    const source = rangedSource(path.basename(located), stats.size, async (start, end) => {
      const length = end - start;
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, start);
      return buffer.subarray(0, bytesRead);
    });
    return sampleFile(source, located, request);
  });
}
