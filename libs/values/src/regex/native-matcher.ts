import type { Replacement } from './replacement';
import type { Found, Matcher, RegexNode } from './syntax';

/** JavaScript's replacement text can name no later group. */
const LAST_TEMPLATE_GROUP = 99;

/** Runs a pattern as a V8 regex. The pattern must pass `runsNatively`. */
export class NativeMatcher implements Matcher {
  /** V8's number for each of Java's groups. They differ because an atomic group needs a capture. */
  private readonly captureOfGroup = [0];
  private captureCount = 0;
  private readonly first: RegExp;
  private readonly every: RegExp;
  private readonly whole: RegExp;

  constructor(root: RegexNode) {
    const source = this.translate(root);
    this.first = new RegExp(source, 'u');
    this.every = new RegExp(source, 'gu');
    this.whole = new RegExp(`^(?:${source})$`, 'u');
  }

  matchesWhole(text: string): boolean {
    return this.whole.test(text);
  }

  find(text: string, from: number): Found | undefined {
    this.every.lastIndex = from;
    const match = this.every.exec(text);
    if (!match) return undefined;
    if (match.length === this.captureOfGroup.length) return { start: match.index, groups: match };
    const groups = this.captureOfGroup.slice(1).map((capture) => match[capture]);
    return { start: match.index, groups: [match[0], ...groups] };
  }

  /** A function that leaves the whole replacing to V8, if it can express this one. */
  replacer(replacement: Replacement, all: boolean): ((text: string) => string) | undefined {
    if (this.captureCount > LAST_TEMPLATE_GROUP) return undefined;
    const template = replacement.map((part) => this.templateOf(part)).join('');
    const regex = all ? this.every : this.first;
    return (text) => text.replace(regex, template);
  }

  private templateOf(part: string | number): string {
    if (typeof part === 'string') return part.split('$').join('$$');
    return part === 0 ? '$&' : `$${String(this.captureOfGroup[part]).padStart(2, '0')}`;
  }

  private translate(node: RegexNode): string {
    switch (node.type) {
      case 'character':
      case 'anchor':
        return node.source;
      case 'sequence':
        return node.items.map((item) => this.translate(item)).join('');
      case 'choice':
        return `(?:${node.items.map((item) => this.translate(item)).join('|')})`;
      case 'capture':
        this.captureOfGroup[node.group] = ++this.captureCount;
        return `(${this.translate(node.body)})`;
      case 'atomic': {
        // A lookahead is never re-entered, so consuming what it captured gives nothing back.
        const capture = ++this.captureCount;
        return `(?=(${this.translate(node.body)}))\\${capture}`;
      }
      case 'reference':
        return `\\${this.captureOfGroup[node.group]}`;
      case 'look':
        return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${this.translate(node.body)})`;
      case 'repeat': {
        const count = `{${node.min},${node.max === Infinity ? '' : node.max}}`;
        return `(?:${this.translate(node.body)})${count}${node.lazy ? '?' : ''}`;
      }
      case 'previous-end':
        throw new TypeError('V8 has no \\G.');
    }
  }
}
