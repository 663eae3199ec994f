import type { Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';

import type { ByteSource } from '@drover/formats/input/byte-source';
import { sourceOfFile } from '@drover/formats/input/file-source';
import type { FileRoots } from '@drover/runner/connections/files/file-roots';
import { lazyModule, ValueError } from '@drover/values';

import type { EnvironmentSettings } from '../environment';
import type { Entry, Store } from './store';

const fileRoots = lazyModule<typeof import('@drover/runner/connections/files/file-roots')>(
  '../../../runner/src/connections/files/file-roots',
  __filename,
);

const LONGEST_PATH = 4096;

/** A file or folder that is known to be within the limits. */
export interface Pinned {
  /** No later change of links can make it lead elsewhere, until it is released. */
  readonly path: string;
  readonly stats: Stats;
  release(): Promise<void>;
}

/** The machine's files: all of them for the command, and those within the roots on a server. */
export class LocalFiles implements Store {
  private constructor(private readonly roots: FileRoots | undefined) {}

  static async within({
    fileRoots: folders,
    privatePaths,
  }: EnvironmentSettings): Promise<LocalFiles> {
    if (folders === 'any') return new LocalFiles(undefined);
    return new LocalFiles(await fileRoots().FileRoots.of(folders, privatePaths));
  }

  locate(written: string): string {
    const given = written.replace(/^file:(?:\/\/(?=\/))?/i, '');
    if (given.includes('\0')) throw new ValueError('A path cannot hold a NUL character.');
    if (given.length > LONGEST_PATH) {
      throw new ValueError(`A path can have at most ${LONGEST_PATH} characters.`);
    }
    if (!this.roots) return path.resolve(given);

    const wanted = path.resolve(this.roots.folders[0], given);
    if (this.roots.locate(wanted) === wanted) return wanted;
    throw outsideRoots(given);
  }

  /** For a path that is about to be made, and so cannot be pinned. */
  async refusePrivate(located: string): Promise<void> {
    if (!(await this.roots?.isPrivate(located))) return;
    const hint = 'Choose another path.';
    throw new ValueError(`The path '${located}' is kept for the server's own files.`, { hint });
  }

  async pin(located: string): Promise<Pinned | undefined> {
    if (!this.roots) {
      const stats = await stat(located).catch(() => undefined);
      return stats && { path: located, stats, release: () => Promise.resolve() };
    }
    const entry = await this.roots.tryOpen(located);
    return (
      entry && { path: entry.pinnedPath, stats: entry.stats, release: () => entry.handle.close() }
    );
  }

  async find(located: string): Promise<Entry | undefined> {
    const pinned = await this.pin(located);
    await pinned?.release();
    return (
      pinned && { path: located, isFolder: pinned.stats.isDirectory(), size: pinned.stats.size }
    );
  }

  async list(folder: string): Promise<Entry[]> {
    const children = await this.using(
      folder,
      (pinned) =>
        this.roots?.childrenOf(pinned.path) ?? readdir(pinned.path, { withFileTypes: true }),
    );
    const entries: Entry[] = [];
    for (const child of children) {
      const located = path.join(folder, child.name);
      const entry = await this.find(located);
      if (!entry && (child.isFile() || child.isDirectory())) throw unreadable(located);
      if (entry && !(child.isSymbolicLink() && (await leadsBack(located)))) entries.push(entry);
    }
    return entries;
  }

  /** The file is opened for each read, so that a source holds nothing between them. */
  async open(located: string): Promise<ByteSource> {
    const { size, isLive } = await this.using(located, (pinned) => sourceOfFile(pinned.path));
    const readRange = (start: number, end: number): Promise<Buffer> =>
      this.using(
        located,
        async (pinned) =>
          (await (await sourceOfFile(pinned.path)).slice?.(start, end)) ?? Buffer.alloc(0),
      );
    return {
      name: this.nameOf(located),
      size,
      isLive,
      read: () => this.pieces(located),
      slice: isLive ? undefined : readRange,
    };
  }

  addressOf(located: string): string {
    return `file:${located}`;
  }

  /** The command's user knows a file in the working folder by its short path. */
  private nameOf(located: string): string {
    const short = path.relative('', located);
    return this.roots || short.startsWith('..') ? located : short;
  }

  private async *pieces(located: string): AsyncGenerator<Buffer> {
    const pinned = await this.pin(located);
    if (!pinned) throw unreadable(located);
    try {
      yield* (await sourceOfFile(pinned.path)).read();
    } finally {
      await pinned.release();
    }
  }

  private async using<Result>(
    located: string,
    work: (pinned: Pinned) => Promise<Result>,
  ): Promise<Result> {
    const pinned = await this.pin(located);
    if (!pinned) throw unreadable(located);
    try {
      return await work(pinned);
    } finally {
      await pinned.release();
    }
  }
}

/** One local file, within the limits. */
export async function openFile(given: string, settings: EnvironmentSettings): Promise<ByteSource> {
  const files = await LocalFiles.within(settings);
  return files.open(files.locate(given));
}

export function outsideRoots(given: string): ValueError {
  const hint =
    'Give a relative path, which starts at the first of them, or ask the operator to add a folder.';
  return new ValueError(`The path '${given}' is outside the folders of DROVER_FILE_ROOTS.`, {
    hint,
  });
}

function unreadable(located: string): ValueError {
  return new ValueError(`There is no readable file or folder '${located}'.`);
}

/** Whether a link leads to a folder through which its own path runs, so that a walk would not end. */
async function leadsBack(link: string): Promise<boolean> {
  const target = await realpath(link);
  for (let folder = path.dirname(link); ; folder = path.dirname(folder)) {
    if ((await realpath(folder)) === target) return true;
    if (folder === path.dirname(folder)) return false;
  }
}
