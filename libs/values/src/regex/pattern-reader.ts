import { ValueError } from '../value-error';
import type { CaseRule } from './syntax';

/** What `peek` gives for a character between `\Q` and `\E`, which is never syntax. */
const QUOTED = '\uffff\uffff';
const COMMENT_SPACE = /^[ \t-\r]$/;
const LINE_END = /^[\n\r\x85\u2028\u2029]$/;

interface PatternCharacter {
  readonly character: string;
  readonly quoted: boolean;
  readonly position: number;
}

/** A cursor over a pattern's code points. It deals with `\Q..\E`, and with comments under flag `x`. */
export class PatternReader {
  /** The letters of the flags in force, as written in `(?i)`. */
  flags: ReadonlySet<string>;
  at = 0;
  private readonly characters: PatternCharacter[];

  constructor(
    private readonly pattern: string,
    flags: string,
  ) {
    this.flags = new Set(flags);
    this.characters = resolveQuotes(Array.from(pattern));
  }

  get caseRule(): CaseRule {
    if (!this.flags.has('i')) return 'exact';
    return this.flags.has('u') ? 'unicode' : 'ascii';
  }

  /** The next character that counts, or '' at the end. */
  peek(): string {
    if (this.flags.has('x')) this.skipComments();
    return this.peekRaw();
  }

  /** Looks ahead without skipping comments. */
  peekRaw(offset = 0): string {
    const next = this.characters.at(this.at + offset);
    return next?.quoted ? QUOTED : (next?.character ?? '');
  }

  /** Consumes one character, be it quoted or a space. */
  next(): string {
    return this.characters.at(this.at++)?.character ?? '';
  }

  take(expected: string): boolean {
    const found = this.peek() === expected;
    if (found) this.at++;
    return found;
  }

  takeWhile(allowed: RegExp, most = Infinity): string {
    let taken = '';
    while (taken.length < most && allowed.test(this.peek())) taken += this.next();
    return taken;
  }

  /** An error to throw, for a problem that begins at the cursor position `at`. */
  error(problem: string, at: number, hint?: string): ValueError {
    const position = this.characters.at(at)?.position;
    const where = position === undefined ? 'at its end' : `at character ${position + 1}`;
    const message = `The regex '${this.pattern}' is not valid ${where}: ${problem}.`;
    return new ValueError(message, { hint });
  }

  private skipComments(): void {
    for (let inComment = false; this.peekRaw() !== ''; this.at++) {
      const next = this.peekRaw();
      if (inComment && (this.flags.has('d') ? next === '\n' : LINE_END.test(next))) {
        inComment = false;
      }
      inComment ||= next === '#';
      if (!inComment && !COMMENT_SPACE.test(next)) return;
    }
  }
}

function resolveQuotes(written: readonly string[]): PatternCharacter[] {
  const characters: PatternCharacter[] = [];
  let quoted = false;
  let escaped = false;
  for (let position = 0; position < written.length; position++) {
    const character = written[position];
    const startsEscape: boolean = character === '\\' && !escaped;
    if (startsEscape && written[position + 1] === (quoted ? 'E' : 'Q')) {
      quoted = !quoted;
      position++;
    } else {
      characters.push({ character, quoted, position });
      escaped = startsEscape && !quoted;
    }
  }
  return characters;
}
