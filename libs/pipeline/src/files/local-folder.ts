import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';

import { freeBuffer } from '@drover/formats/output/free-buffer';
import { OutputError } from '@drover/formats/output/output-error';
import { ValueError } from '@drover/values';

import { type LocalFiles, outsideRoots, type Pinned } from './local-files';
import { ancestorsOf, isTaken } from './local-paths';
import { removeOrphans, removeStaging } from './staging';
import { type StagedFolder, SUCCESS_FILE } from './store';

export interface FolderOptions {
  /** The same for every attempt of one sink at one run, and for no other. */
  readonly staging: string;
  /** It holds the run's id, by which a later attempt knows the folder for its own. */
  readonly part: string;
  /** Whether the output must survive a power cut, as the record that calls its run complete does. */
  readonly isDurable: boolean;
}

/**
 * Writes into a hidden folder, and renames it. That lies in the nearest folder that exists above the
 * target, so a run that fails leaves no empty parents, and the rename stays within one file system.
 */
export class LocalFolder implements StagedFolder {
  readonly file: string;
  wasPublished = false;
  private readonly staging: string;
  /** Within `staging`, under a name of its own: a dead attempt that wakes must not publish ours. */
  private readonly draft: string;
  private descriptor: number | undefined;
  private madeParents: string[] = [];

  private constructor(
    private readonly files: LocalFiles,
    private readonly target: string,
    private readonly options: FolderOptions,
    private readonly base: { readonly located: string; readonly pinned: Pinned },
  ) {
    this.file = path.join(target, options.part);
    this.staging = path.join(base.pinned.path, options.staging);
    this.draft = path.join(this.staging, Math.random().toString(36).slice(2));
  }

  static async stage(
    files: LocalFiles,
    target: string,
    options: FolderOptions,
  ): Promise<LocalFolder> {
    await files.refusePrivate(target);
    await removeStaging(files, target, options.staging);
    if (!options.isDurable) await removeOrphans(files, target);
    const located = ancestorsOf(target).find(isTaken) ?? target;
    const pinned = await files.pin(located);
    if (!pinned)
      throw isTaken(target) && (await files.find(target))
        ? folderExists(target)
        : outsideRoots(target);

    const folder = new LocalFolder(files, target, options, { located, pinned });
    try {
      await folder.attempt(() => folder.begin());
      return folder;
    } catch (error) {
      await folder.discard().catch(() => undefined);
      throw error;
    }
  }

  // Writes go to the page cache and do not wait on the disk, so a thread pool would only add latency.
  write(bytes: Uint8Array): Promise<void> {
    return this.attempt(() => {
      if (this.descriptor !== undefined) writeFileSync(this.descriptor, bytes);
      freeBuffer(bytes);
    });
  }

  finish(): Promise<void> {
    return this.attempt(async () => {
      this.closeFile();
      writeFileSync(path.join(this.draft, SUCCESS_FILE), '');
      await this.makeDurable([path.join(this.draft, this.options.part), this.draft]);
      if (isTaken(this.target)) throw folderExists(this.target);
    });
  }

  publish(): Promise<void> {
    return this.attempt(async () => {
      this.madeParents = ancestorsOf(this.target).filter((folder) => !isTaken(folder));
      const parent = path.relative(this.base.located, path.dirname(this.target));
      mkdirSync(path.join(this.base.pinned.path, parent), { recursive: true });
      await this.atTarget((target) => {
        if (isTaken(target)) throw folderExists(this.target);
        renameSync(this.draft, target);
      });
      const parents = ancestorsOf(this.target);
      const changed = parents
        .slice(0, parents.indexOf(this.base.located) + 1)
        .map((folder) =>
          path.join(this.base.pinned.path, path.relative(this.base.located, folder)),
        );
      await this.makeDurable(changed).catch(async (error: unknown) => {
        await this.unpublish();
        throw error;
      });
    });
  }

  unpublish(): Promise<void> {
    return this.attempt(async () => {
      mkdirSync(this.staging, { recursive: true });
      await this.atTarget((target) => renameSync(target, this.draft));
    });
  }

  async discard(): Promise<void> {
    try {
      this.closeFile();
      rmSync(this.draft, { recursive: true, force: true });
      for (const folder of [this.staging, ...this.madeParents]) removeIfEmpty(folder);
    } finally {
      await this.base.pinned.release();
    }
  }

  private begin(): void {
    this.wasPublished = existsSync(this.file);
    if (this.wasPublished) return;
    if (isTaken(this.target)) throw folderExists(this.target);
    mkdirSync(this.draft, { recursive: true });
    this.descriptor = openSync(path.join(this.draft, this.options.part), 'wx');
  }

  private async atTarget(work: (target: string) => void): Promise<void> {
    const parent = await this.files.pin(path.dirname(this.target));
    if (!parent) throw outsideRoots(this.target);
    try {
      work(path.join(parent.path, path.basename(this.target)));
    } finally {
      await parent.release();
    }
  }

  private async makeDurable(paths: readonly string[]): Promise<void> {
    if (this.options.isDurable) for (const located of paths) await sync(located);
  }

  private closeFile(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private async attempt(action: () => void | Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (error instanceof ValueError) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      // The system's message ends in the hidden folder's path, which tells the user nothing.
      throw OutputError.fromSystem({ code, message: message.split(', ')[0] }, this.target);
    }
  }
}

export function folderExists(target: string): ValueError {
  const hint =
    "Remove it, or give the sink another 'path' or a 'suffix' such as yyyy-MM-dd-HH-mm-ss.";
  return new ValueError(`The output folder '${target}' already exists.`, { hint });
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds the published output, or another attempt's draft.
  }
}

/** Waits until a file's bytes, or a folder's entries, are on the disk. */
async function sync(located: string): Promise<void> {
  const handle = await open(located, 'r');
  try {
    await handle.sync();
  } catch (error) {
    // Some file systems cannot sync a folder.
    if ((error as NodeJS.ErrnoException).code !== 'EINVAL') throw error;
  } finally {
    await handle.close();
  }
}
