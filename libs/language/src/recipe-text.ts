import { entriesOfText } from './entries';
import type { Entry } from './syntax';

/** A pragma and not a comment, so that a reader that does not know it fails instead of skipping it. */
const QUOTED_ENTRY = /^#pragma entry ("[^]*")\s*$/;
/** What a reader of the file would change or drop. */
const UNWRITABLE = /[\r\0\p{Surrogate}]|^\ufeff/u;

/** The entries of a recipe file, including those that `writeRecipeText` had to quote. */
export function readRecipeText(text: string): Entry[] {
  const entries = entriesOfText(text.replace(/(?:\r\n|\r|\n)$/, ''));
  return entries.map(({ line, text }) => ({ line, text: unquote(text) }));
}

/** A recipe file from which `readRecipeText` gives exactly these entries. */
export function writeRecipeText(directives: readonly string[]): string {
  const lines = directives.map((entry) => (standsAlone(entry) ? entry : quote(entry)));
  const text = fileOf(lines);
  // An entry that leaves a brace or a comment open may swallow those after it.
  const isFaithful = readRecipeText(text).length === directives.length;
  return isFaithful ? text : fileOf(directives.map(quote));
}

function standsAlone(entry: string): boolean {
  return !UNWRITABLE.test(entry) && readRecipeText(`${entry}\n`)[0].text === entry;
}

function fileOf(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

function quote(entry: string): string {
  return `#pragma entry ${JSON.stringify(entry)}`;
}

function unquote(text: string): string {
  const match = QUOTED_ENTRY.exec(text);
  if (!match) return text;
  try {
    return JSON.parse(match[1]) as string;
  } catch {
    // The parser reports it, as it does any pragma that is badly written.
    return text;
  }
}
