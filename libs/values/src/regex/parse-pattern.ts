import { lastLineEnd, lineEnd, lineEnds, lineStart, wordBoundary } from './anchors';
import { ANY_CHARACTER, type CharacterSet, escapeCodePoint, singleSet } from './character-set';
import { DEEPEST_NESTING, parseClass, parseMember, VERTICAL_SPACE } from './parse-class';
import { PatternReader } from './pattern-reader';
import { type Bounds, contains, lengthOf, type ParsedPattern, type RegexNode } from './syntax';

const DIGIT = /^[0-9]$/;
const FLAG = /^[idmsuxUc]$/;
const LARGEST_COUNT = 2 ** 31 - 1;
const NOTHING: RegexNode = { type: 'sequence', items: [] };
const QUANTIFIERS = new Map<string, Bounds>([
  ['?', { min: 0, max: 1 }],
  ['*', { min: 0, max: Infinity }],
  ['+', { min: 1, max: Infinity }],
]);

const anchor = (source: string): RegexNode => ({ type: 'anchor', source });
const character = ({ source }: CharacterSet): RegexNode => ({ type: 'character', source });

/** `\R` never takes half of a CRLF. */
const LINE_BREAK: RegexNode = {
  type: 'choice',
  items: [
    { type: 'sequence', items: [character({ source: '\\r' }), character({ source: '\\n' })] },
    character({ source: `(?:(?!\\r\\n)[${VERTICAL_SPACE}])` }),
  ],
};

/** Reads the syntax of `java.util.regex.Pattern`. `flags` are letters, as in `(?i)`. */
export function parsePattern(pattern: string, flags: string): ParsedPattern {
  return new PatternParser(new PatternReader(pattern, flags)).parse();
}

class PatternParser {
  private groupCount = 0;
  private depth = 0;
  private readonly groupNames = new Map<string, number>();

  constructor(private readonly reader: PatternReader) {}

  parse(): ParsedPattern {
    const { reader } = this;
    const root = this.choice();
    if (reader.peek() !== '') {
      throw reader.error("this ')' closes nothing", reader.at, 'Write \\) for the bracket itself.');
    }
    return { root, groupCount: this.groupCount, groupNames: this.groupNames };
  }

  private choice(): RegexNode {
    const items = [this.sequence()];
    while (this.reader.take('|')) items.push(this.sequence());
    return items.length === 1 ? items[0] : { type: 'choice', items };
  }

  private sequence(): RegexNode {
    const items: RegexNode[] = [];
    while (!['', '|', ')'].includes(this.reader.peek())) {
      const atom = this.atom();
      if (atom) items.push(this.quantified(atom));
    }
    return items.length === 1 ? items[0] : { type: 'sequence', items };
  }

  /** Gives nothing for a group that only sets flags. */
  private atom(): RegexNode | undefined {
    const { reader } = this;
    const { flags } = reader;
    const next = reader.peek();
    if (QUANTIFIERS.has(next)) {
      const hint = `Write \\${next} for the character itself.`;
      throw reader.error(`'${next}' has nothing to repeat`, reader.at, hint);
    }
    if (next === '(') return this.group();
    if (next === '[') return character(parseClass(reader));
    // Java lets a count stand alone, where it repeats the empty text.
    if (next === '{') return NOTHING;
    if (reader.take('^')) return anchor(lineStart(flags));
    if (reader.take('$')) return anchor(lineEnd(flags));
    if (reader.take('.')) {
      return character(flags.has('s') ? ANY_CHARACTER : { source: `[^${lineEnds(flags)}]` });
    }
    const isSpecial = next === '\\' && /^[1-9ABGRZbkz]$/.test(reader.peekRaw(1));
    return isSpecial ? this.specialEscape() : this.member();
  }

  private member(): RegexNode {
    const member = parseMember(this.reader);
    if (typeof member !== 'number') return character(member);
    const set = singleSet(member, this.reader.caseRule);
    const source = escapeCodePoint(member);
    if (set.members !== source) return character(set);
    return { type: 'character', source, literal: String.fromCodePoint(member) };
  }

  private specialEscape(): RegexNode {
    const { reader } = this;
    const start = reader.at++;
    const letter = reader.next();
    switch (letter) {
      case 'A':
        return anchor('^');
      case 'z':
        return anchor('$');
      case 'Z':
        return anchor(lastLineEnd(reader.flags));
      case 'b':
        return anchor(wordBoundary(reader.flags));
      case 'B':
        return anchor(`(?!${wordBoundary(reader.flags)})`);
      case 'G':
        return { type: 'previous-end' };
      case 'R':
        return LINE_BREAK;
      default: {
        const group = letter === 'k' ? this.namedReference(start) : this.numberedReference(letter);
        return { type: 'reference', group, caseRule: reader.caseRule };
      }
    }
  }

  private namedReference(start: number): number {
    const group = this.reader.take('<') ? this.groupNames.get(this.groupName(start)) : undefined;
    if (group !== undefined) return group;
    throw this.reader.error('\\k needs the <name> of an earlier group', start);
  }

  /** A further digit belongs to the number only while that many groups have opened. */
  private numberedReference(firstDigit: string): number {
    const { reader } = this;
    let digits = firstDigit;
    while (DIGIT.test(reader.peek()) && Number(digits + reader.peek()) <= this.groupCount) {
      digits += reader.next();
    }
    return Number(digits);
  }

  private groupName(start: number): string {
    const name = this.reader.takeWhile(/^[a-zA-Z0-9]$/);
    if (/^[a-zA-Z]/.test(name) && this.reader.take('>')) return name;
    throw this.reader.error("a group's name is a letter, then letters and digits", start);
  }

  private group(): RegexNode | undefined {
    const { reader } = this;
    const start = reader.at++;
    if (!reader.take('?')) return this.capture(start);
    if (reader.take('>')) return { type: 'atomic', body: this.groupBody(start) };

    const behind = reader.take('<');
    const negated = reader.take('!');
    if (negated || reader.take('=')) return this.lookaround(start, behind, negated);
    if (!behind) return this.flagGroup(start);

    const name = this.groupName(start);
    if (this.groupNames.has(name)) throw reader.error(`two groups are named '${name}'`, start);
    this.groupNames.set(name, this.groupCount + 1);
    return this.capture(start);
  }

  private capture(start: number): RegexNode {
    const group = ++this.groupCount;
    return { type: 'capture', group, body: this.groupBody(start) };
  }

  private lookaround(start: number, behind: boolean, negated: boolean): RegexNode {
    const body = this.groupBody(start);
    if (behind && hasNoObviousLength(body)) {
      throw this.reader.error('a lookbehind needs an obvious greatest length', start);
    }
    return { type: 'look', behind, negated, body };
  }

  private flagGroup(start: number): RegexNode | undefined {
    const { reader } = this;
    const outerFlags = reader.flags;
    // `U` brings `u` with it.
    const readFlags = (): string => reader.takeWhile(FLAG).replace('U', 'Uu');
    const flags = new Set([...outerFlags, ...Array.from(readFlags())]);
    if (reader.take('-')) for (const flag of readFlags()) flags.delete(flag);
    reader.flags = flags;

    if (reader.take(')')) return undefined;
    if (reader.take(':')) return this.groupBody(start, outerFlags);
    const hint = 'The flags are i, d, m, s, u, x and U, and a named group is (?<name>...).';
    throw reader.error('this is no known flag or kind of group', reader.at, hint);
  }

  private groupBody(start: number, outerFlags = this.reader.flags): RegexNode {
    const { reader } = this;
    if (++this.depth > DEEPEST_NESTING) throw reader.error('groups are nested too deeply', start);
    const body = this.choice();
    if (!reader.take(')')) {
      throw reader.error("this '(' is never closed", start, 'Write \\( for the bracket itself.');
    }
    this.depth--;
    reader.flags = outerFlags;
    return body;
  }

  private quantified(body: RegexNode): RegexNode {
    const { reader } = this;
    const next = reader.peek();
    if (next !== '{' && !QUANTIFIERS.has(next)) return body;

    const start = reader.at++;
    const bounds = QUANTIFIERS.get(next) ?? this.count(start);
    const lazy = reader.take('?');
    const repeat: RegexNode = { type: 'repeat', ...bounds, lazy, body };
    return !lazy && reader.take('+') ? { type: 'atomic', body: repeat } : repeat;
  }

  private count(start: number): Bounds {
    const { reader } = this;
    const least = reader.takeWhile(DIGIT);
    const most = reader.take(',') ? reader.takeWhile(DIGIT) : least;
    if (least === '' || !reader.take('}')) {
      const hint = 'Write \\{ for the brace itself.';
      throw reader.error('a count looks like {2}, {2,} or {2,5}', start, hint);
    }
    const min = Number(least);
    const max = most === '' ? Infinity : Number(most);
    if (max < min || Math.max(min, Number(most)) > LARGEST_COUNT) {
      throw reader.error('this count is too large, or its ends are swapped', start);
    }
    return { min, max };
  }
}

/** Java accepts an endless repeat in a lookbehind only when it repeats one character. */
function hasNoObviousLength(body: RegexNode): boolean {
  const isEndless = (node: RegexNode): boolean =>
    node.type === 'reference' ||
    (node.type === 'repeat' && node.max === Infinity && lengthOf(node.body).max > 1);
  return lengthOf(body).max === Infinity && contains(body, isEndless);
}
