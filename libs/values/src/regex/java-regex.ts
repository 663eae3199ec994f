import { lazyModule } from '../lazy-module';
import { ValueError } from '../value-error';
import type * as Backtracking from './backtracking-matcher';
import { classReplacer } from './class-replacer';
import { NativeMatcher } from './native-matcher';
import { runsNatively } from './native-support';
import { parsePattern } from './parse-pattern';
import { parseReplacement, type Replacement } from './replacement';
import { type Found, type Matcher, nextPosition, type ParsedPattern } from './syntax';

const backtracking = lazyModule<typeof Backtracking>('./backtracking-matcher', __filename);

export type Replacer = (text: string) => string;

/** Which matches to replace: the one at `first`, counted from 1, and with `onward` all later ones. */
export interface Occurrences {
  readonly first: number;
  readonly onward: boolean;
}

const EVERY_MATCH: Occurrences = { first: 1, onward: true };
const FIRST_MATCH: Occurrences = { first: 1, onward: false };

export class RegexMatch {
  readonly start: number;
  readonly end: number;
  readonly text: string;

  constructor(
    private readonly found: Found,
    private readonly groupNames: ReadonlyMap<string, number>,
  ) {
    this.start = found.start;
    this.text = found.groups[0];
    this.end = found.start + this.text.length;
  }

  /** What a group captured, by its number or name; null if it took no part. */
  group(which: number | string): string | null {
    const number = typeof which === 'number' ? which : (this.groupNames.get(which) ?? -1);
    return this.found.groups[number] ?? null;
  }
}

/** As `java.util.regex.Pattern`, with the methods of `String` that take one. It keeps no state. */
export class JavaRegex {
  readonly groupCount: number;
  private readonly matcher: Matcher;
  /** The one text that the pattern matches, if it is that simple. */
  readonly literal: string | undefined;
  private lastReplace?: { written: string; which: Occurrences; replace: Replacer };

  constructor(private readonly parsed: ParsedPattern) {
    this.groupCount = parsed.groupCount;
    this.literal = literalOf(parsed);
    this.matcher = runsNatively(parsed.root)
      ? new NativeMatcher(parsed.root)
      : new (backtracking().BacktrackingMatcher)(parsed.root);
  }

  /** Whether the whole text matches. */
  matches(text: string): boolean {
    try {
      return this.matcher.matchesWhole(text);
    } catch (error) {
      throw explainLimit(error);
    }
  }

  /** The first match anywhere in the text. */
  find(text: string): RegexMatch | undefined {
    return this.search(text, 0, 0);
  }

  findAll(text: string): RegexMatch[] {
    const matches: RegexMatch[] = [];
    for (let match = this.find(text); match; match = this.after(match, text)) matches.push(match);
    return matches;
  }

  /** A positive `limit` is the most pieces. With 0, empty pieces at the end are dropped. */
  split(text: string, limit = 0): string[] {
    const most = limit > 0 ? limit : Infinity;
    const pieces = this.literal ? cutAt(this.literal, text, most) : this.cutAtMatches(text, most);
    if (limit === 0 && text !== '') {
      while (pieces.length > 0 && pieces[pieces.length - 1] === '') pieces.pop();
    }
    return pieces;
  }

  replaceAll(text: string, replacement: string): string {
    return this.replace(text, replacement, EVERY_MATCH);
  }

  replaceFirst(text: string, replacement: string): string {
    return this.replace(text, replacement, FIRST_MATCH);
  }

  /** Prepares a replacement for many texts. A bad one is refused here, before any text. */
  replacer(written: string, which: Occurrences = EVERY_MATCH): Replacer {
    const replacement = parseReplacement(written, this.parsed);
    const native =
      which.first === 1 && this.matcher instanceof NativeMatcher
        ? this.matcher.replacer(replacement, which.onward)
        : undefined;
    const general: Replacer = (text) => {
      try {
        return native ? native(text) : this.replaceMatches(text, replacement, which);
      } catch (error) {
        throw explainLimit(error);
      }
    };
    return native && which.onward ? classReplacer(this.parsed.root, replacement, general) : general;
  }

  private replace(text: string, written: string, which: Occurrences): string {
    if (this.lastReplace?.written !== written || this.lastReplace.which !== which) {
      // Java reads the replacement only once something matches.
      if (!this.find(text)) return text;
      this.lastReplace = { written, which, replace: this.replacer(written, which) };
    }
    return this.lastReplace.replace(text);
  }

  private replaceMatches(text: string, replacement: Replacement, which: Occurrences): string {
    const chosen = this.findAll(text).slice(
      which.first - 1,
      which.onward ? undefined : which.first,
    );
    let result = '';
    let copied = 0;
    for (const match of chosen) {
      result += text.slice(copied, match.start);
      for (const part of replacement) {
        result += typeof part === 'string' ? part : (match.group(part) ?? '');
      }
      copied = match.end;
    }
    return result + text.slice(copied);
  }

  private cutAtMatches(text: string, most: number): string[] {
    const pieces: string[] = [];
    let start = 0;
    let match = this.find(text);
    for (; match && pieces.length < most - 1; match = this.after(match, text)) {
      if (match.end === 0) continue;
      pieces.push(text.slice(start, match.start));
      start = match.end;
    }
    pieces.push(text.slice(start));
    return pieces;
  }

  private after({ start, end }: RegexMatch, text: string): RegexMatch | undefined {
    return this.search(text, end === start ? nextPosition(text, end) : end, end);
  }

  private search(text: string, from: number, previousEnd: number): RegexMatch | undefined {
    try {
      const found = this.matcher.find(text, from, previousEnd);
      return found && new RegexMatch(found, this.parsed.groupNames);
    } catch (error) {
      throw explainLimit(error);
    }
  }
}

/** Throws a `ValueError` for a pattern that Java refuses. `flags` are letters, as in `(?i)`. */
export function compileRegex(pattern: string, flags = ''): JavaRegex {
  try {
    return new JavaRegex(parsePattern(pattern, flags));
  } catch (error) {
    throw explainLimit(error);
  }
}

function literalOf({ root }: ParsedPattern): string | undefined {
  const items = root.type === 'sequence' ? root.items : [root];
  const characters = items.map((item) => (item.type === 'character' ? item.literal : undefined));
  return characters.every((each) => each?.isWellFormed()) ? characters.join('') : undefined;
}

// This is about twice as quick as `String.split` on short texts.
function cutAt(separator: string, text: string, most: number): string[] {
  const pieces: string[] = [];
  let start = 0;
  let end = text.indexOf(separator);
  while (end >= 0 && pieces.length < most - 1) {
    pieces.push(text.slice(start, end));
    start = end + separator.length;
    end = text.indexOf(separator, start);
  }
  pieces.push(text.slice(start));
  return pieces;
}

/** V8 says that it ran out of stack with a `RangeError`, or while compiling with a `SyntaxError`. */
function explainLimit(error: unknown): unknown {
  const { name } = error as Partial<Error>;
  if (name !== 'RangeError' && name !== 'SyntaxError') return error;
  const hint = 'Simplify the regex: repeat a class, such as [ab]*, instead of a group.';
  return new ValueError('The regex is too complex to run on this text.', { hint });
}
