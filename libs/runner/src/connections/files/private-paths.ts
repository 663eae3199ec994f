import { realpath } from 'node:fs/promises';
import path from 'node:path';

/** Files and folders that no root opens to a user. They need not exist yet. */
export class PrivatePaths {
  private constructor(private readonly patterns: readonly string[]) {}

  /** Where a path is a link, both the link and what it leads to are private. */
  static async of(paths: readonly string[]): Promise<PrivatePaths> {
    const spellings = paths.flatMap((each) => [withRealFolder(each), realPathOf(each)]);
    return new PrivatePaths(await Promise.all(spellings));
  }

  /** `real` runs through no link. */
  covers(real: string): boolean {
    return this.patterns.some((pattern) =>
      pattern.endsWith('*')
        ? real.startsWith(pattern.slice(0, -1))
        : real === pattern || real.startsWith(pattern + path.sep),
    );
  }
}

/** Follows the links in as much of an absolute path as exists. */
export function realPathOf(absolute: string): Promise<string> {
  return realpath(absolute).catch(() => withRealFolder(absolute));
}

async function withRealFolder(absolute: string): Promise<string> {
  const folder = path.dirname(absolute);
  if (folder === absolute) return absolute;
  return path.join(await realPathOf(folder), path.basename(absolute));
}
