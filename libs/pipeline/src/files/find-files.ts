import { ValueError } from '@drover/values';
import { compileRegex, type JavaRegex } from '@drover/values/regex';

import type { Entry, Store } from './store';

const GLOB_CHARACTER = /[*?[{]/;
const GLOB_PART = /\\(.)|\[([!^]?)([^\]]+)\]|./gsu;
const CHOICE_MARKS = new Map([
  ['{', '(?:'],
  [',', '|'],
  ['}', ')'],
]);
/** Hadoop keeps markers and drafts under such names. */
const HIDDEN = /^[._]/;

export interface FileSearch {
  /** A file, a folder or a glob. */
  readonly path: string;
  readonly recursive: boolean;
  /** It must match the whole path. */
  readonly fileRegex: JavaRegex | undefined;
}

export interface FoundFiles {
  /** In the order of their paths. */
  readonly files: Entry[];
  /** The folders that were not looked into, for want of `recursive`. */
  readonly passedFolders: string[];
}

export async function findFiles(
  store: Store,
  { path, recursive, fileRegex }: FileSearch,
): Promise<FoundFiles> {
  const files: Entry[] = [];
  const passedFolders: string[] = [];
  const walk = async (entry: Entry, depth: number): Promise<void> => {
    if (!entry.isFolder) {
      if (fileRegex?.matches(entry.path) ?? true) files.push(entry);
    } else if (depth > 0 && !recursive) {
      passedFolders.push(entry.path);
    } else {
      for (const child of await shownIn(store, entry.path)) await walk(child, depth + 1);
    }
  };
  for (const entry of await matchesOf(store, store.locate(path))) await walk(entry, 0);
  return { files, passedFolders };
}

/** A path that exists is no glob, whatever its characters. */
async function matchesOf(store: Store, located: string): Promise<Entry[]> {
  const exact = await store.find(located);
  if (exact) return [exact];
  if (!GLOB_CHARACTER.test(located)) return [];

  const cut = located.lastIndexOf('/');
  const pattern = regexOfGlob(located.slice(cut + 1));
  const matches: Entry[] = [];
  for (const parent of await matchesOf(store, located.slice(0, cut) || '/')) {
    const children = parent.isFolder ? await shownIn(store, parent.path) : [];
    for (const child of children) if (pattern.matches(nameOf(child.path))) matches.push(child);
  }
  return matches;
}

async function shownIn(store: Store, folder: string): Promise<Entry[]> {
  const entries = (await store.list(folder)).filter(({ path }) => !HIDDEN.test(nameOf(path)));
  return entries.sort((first, second) => (first.path < second.path ? -1 : 1));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Hadoop's globs, for one part of a path: `*`, `?`, `[a-c]`, `[!a]`, `{one,two}`, and `\` before any. */
function regexOfGlob(glob: string): JavaRegex {
  const literal = (text: string): string => text.replace(/[^\w\u0080-\uffff-]/g, '\\$&');
  let openBraces = 0;
  const regex = glob.replace(
    GLOB_PART,
    (part, escaped?: string, negation?: string, members?: string) => {
      if (escaped !== undefined) return literal(escaped);
      if (members !== undefined) return `[${negation ? '^' : ''}${literal(members)}]`;
      if (part === '*' || part === '?') return part === '*' ? '.*' : '.';
      if (part === '{') openBraces++;
      const choice = openBraces > 0 ? CHOICE_MARKS.get(part) : undefined;
      if (choice === ')') openBraces--;
      return choice ?? literal(part);
    },
  );
  if (openBraces > 0) throw new ValueError(`The glob '${glob}' has a '{' that is not closed.`);
  return compileRegex(`(?s)${regex}`);
}
