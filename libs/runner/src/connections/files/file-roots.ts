import { constants, type Dirent, existsSync, type Stats } from 'node:fs';
import { type FileHandle, lstat, open, readdir, readlink, realpath } from 'node:fs/promises';
import path from 'node:path';

import { ConnectionError } from '../connection-error';
import { PrivatePaths, realPathOf } from './private-paths';

/** Where Linux shows what each descriptor really has open. */
const DESCRIPTORS = '/proc/self/fd';
/** Without O_NONBLOCK, opening a FIFO waits for a writer. */
const READ_FLAGS =
  constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK | constants.O_NOCTTY;

/** A regular file or a folder, open and known to be inside a root. */
export interface OpenEntry {
  readonly handle: FileHandle;
  readonly stats: Stats;
  /** A path to what was opened that, on Linux, no later change of links can redirect. */
  readonly pinnedPath: string;
}

/** The only folders that may be read for a user. */
export class FileRoots {
  private readonly showsDescriptors = existsSync(DESCRIPTORS);

  private constructor(
    /** As the operator wrote them, less those that do not exist. */
    readonly folders: readonly string[],
    private readonly realFolders: readonly string[],
    private readonly privatePaths: PrivatePaths,
  ) {}

  static async of(
    folders: readonly string[],
    privatePaths: readonly string[] = [],
  ): Promise<FileRoots> {
    const real = await Promise.all(folders.map((folder) => realpath(folder).catch(() => '')));
    const existing = folders.filter((_folder, index) => real[index] !== '');
    if (existing.length > 0)
      return new FileRoots(existing, real.filter(Boolean), await PrivatePaths.of(privatePaths));
    throw new ConnectionError('None of the folders that the server may read exists.', {
      hint: 'Its operator can create one, or set DROVER_FILE_ROOTS.',
    });
  }

  /** The absolute path that a user means: itself if it is in a root, or else within the first root. */
  locate(given: string): string {
    if (given.includes('\0')) throw new ConnectionError('A path cannot hold a NUL character.');
    const isSpelledOut = path.isAbsolute(given) && this.spellsRoot(given);
    const located = isSpelledOut ? path.resolve(given) : path.join(this.folders[0], given);
    if (this.spellsRoot(located)) return path.resolve(located);
    throw new ConnectionError(`The path '${given}' leaves the folders of DROVER_FILE_ROOTS.`, {
      hint: "Browse '/' to see what can be read.",
    });
  }

  /** The path to show, which `locate` turns back. With one root, it starts at that root. */
  shorten(located: string): string {
    const short = `/${path.relative(this.folders[0], located)}`;
    const canShorten = this.folders.length === 1 && isInside(this.folders[0], located);
    return canShorten && this.locate(short) === located ? short : located;
  }

  /**
   * Lends `work` the entry. What is missing, what lies outside and what is no regular file or folder
   * get one answer, so that it tells nothing of the rest of the machine.
   */
  async withEntry<Result>(
    given: string,
    work: (entry: OpenEntry) => Promise<Result>,
  ): Promise<Result> {
    const entry = await this.tryOpen(this.locate(given));
    if (!entry) {
      throw ConnectionError.missing(
        `There is no readable file or folder '${given}' within DROVER_FILE_ROOTS.`,
        "Browse '/' to see what can be read.",
      );
    }
    try {
      return await work(entry);
    } finally {
      await entry.handle.close();
    }
  }

  /** Whether the path is, or would be once it is made, one of the server's own. */
  async isPrivate(located: string): Promise<boolean> {
    return this.privatePaths.covers(await realPathOf(located));
  }

  /** Reads a folder, less the server's own files. What a link leads to is checked on opening it. */
  async childrenOf(pinnedPath: string): Promise<Dirent[]> {
    const real = await realpath(pinnedPath);
    const children = await readdir(pinnedPath, { withFileTypes: true });
    return children.filter(({ name }) => !this.privatePaths.covers(path.join(real, name)));
  }

  /** The caller closes the handle. */
  async tryOpen(located: string): Promise<OpenEntry | undefined> {
    let handle: FileHandle | undefined;
    try {
      const real = await realpath(located);
      if (!this.admits(real) || !isOrdinary(await lstat(real))) return undefined;
      handle = await open(real, READ_FLAGS);
      const stats = await handle.stat();
      const pinnedPath = this.showsDescriptors ? `${DESCRIPTORS}/${handle.fd}` : real;
      if (isOrdinary(stats) && (await this.isStillInside(pinnedPath, stats))) {
        return { handle, stats, pinnedPath };
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
    }
    await handle?.close();
    return undefined;
  }

  /** A folder on the way may have become a link between the check and the opening. */
  private async isStillInside(pinnedPath: string, opened: Stats): Promise<boolean> {
    if (this.showsDescriptors) return this.admits(await readlink(pinnedPath));
    const { dev, ino } = await lstat(pinnedPath);
    return dev === opened.dev && ino === opened.ino && this.admits(await realpath(pinnedPath));
  }

  private admits(real: string): boolean {
    return this.holds(real) && !this.privatePaths.covers(real);
  }

  private holds(real: string): boolean {
    return this.realFolders.some((folder) => isInside(folder, real));
  }

  private spellsRoot(absolute: string): boolean {
    return this.holds(absolute) || this.folders.some((folder) => isInside(folder, absolute));
  }
}

function isInside(folder: string, absolute: string): boolean {
  const [first] = path.relative(folder, absolute).split(path.sep);
  return first !== '..';
}

export function isOrdinary(stats: Stats): boolean {
  return stats.isFile() || stats.isDirectory();
}
