import { closingQuote, isQuote } from './quoting';
import { closingBrace, EXPRESSION_START, PROPERTIES_START } from './read-token';
import type { Entry } from './syntax';

/** The entries of a request, where each string is one entry. */
export function entriesOfList(directives: readonly string[]): Entry[] {
  return directives.map((text, index) => ({ line: index + 1, text }));
}

/** An opening that is still unclosed after this many lines is a mistake on its own line. */
const MOST_JOINED_LINES = 200;

/**
 * The entries of a recipe file: one per line, except that an `exp:{`, a `prop:{` or a comment that
 * starts a line with `/*` runs on to the line that closes it.
 */
export function entriesOfText(recipe: string): Entry[] {
  const lines = recipe.split(/\r\n|\r|\n/);
  const entries: Entry[] = [];
  for (let first = 0; first < lines.length; first++) {
    const last = lastLineOfEntry(lines, first);
    entries.push({ line: first + 1, text: lines.slice(first, last + 1).join('\n') });
    first = last;
  }
  return entries;
}

function lastLineOfEntry(lines: readonly string[], first: number): number {
  const end = Math.min(lines.length, first + MOST_JOINED_LINES);
  for (let last = first; last < end; last++) {
    if (!isOpen(lines.slice(first, last + 1).join('\n'))) return last;
  }
  return first;
}

function isOpen(text: string): boolean {
  if (/^\s*\/\*/.test(text)) return !text.includes('*/');
  if (/^\s*(?:#|\/\/|--)/.test(text)) return false;

  for (let inside = nextBraceArgument(text, 0); inside >= 0;) {
    const close = closingBrace(text, inside);
    if (close < 0) return true;
    inside = nextBraceArgument(text, close);
  }
  return false;
}

/** The position just inside the next `exp:{` or `prop:{` that is outside quoted text, or -1. */
export function nextBraceArgument(text: string, from: number): number {
  for (let index = Math.max(from, 1); index < text.length; index++) {
    if (!/[\s,=:]/.test(text[index - 1])) continue;
    if (isQuote(text[index])) index = Math.max(index, closingQuote(text, index));

    for (const opening of [EXPRESSION_START, PROPERTIES_START]) {
      opening.lastIndex = index;
      if (opening.test(text)) return opening.lastIndex;
    }
  }
  return -1;
}
