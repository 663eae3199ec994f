export type CaseRule = 'exact' | 'ascii' | 'unicode';

/** A parsed pattern, with its flags already applied. Each `source` is JavaScript's, for flag `u`. */
export type RegexNode =
  | { readonly type: 'character'; readonly source: string; readonly literal?: string }
  | { readonly type: 'anchor'; readonly source: string }
  | { readonly type: 'previous-end' }
  | { readonly type: 'sequence' | 'choice'; readonly items: readonly RegexNode[] }
  | { readonly type: 'capture'; readonly group: number; readonly body: RegexNode }
  | { readonly type: 'atomic'; readonly body: RegexNode }
  | { readonly type: 'reference'; readonly group: number; readonly caseRule: CaseRule }
  | Lookaround
  | Repeat;

export interface Lookaround {
  readonly type: 'look';
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: RegexNode;
}

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export interface Repeat extends Bounds {
  readonly type: 'repeat';
  readonly lazy: boolean;
  readonly body: RegexNode;
}

export interface ParsedPattern {
  readonly root: RegexNode;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

export interface Found {
  readonly start: number;
  /** By number, from 0 for the whole match. A group that took no part is `undefined`. */
  readonly groups: readonly (string | undefined)[] & { readonly 0: string };
}

/** Something that runs a parsed pattern. */
export interface Matcher {
  matchesWhole(text: string): boolean;
  /** The first match at or after `from`. `previousEnd` is where `\G` matches. */
  find(text: string, from: number, previousEnd: number): Found | undefined;
}

export function contains(node: RegexNode, test: (node: RegexNode) => boolean): boolean {
  if (test(node)) return true;
  if ('items' in node) return node.items.some((item) => contains(item, test));
  return 'body' in node && contains(node.body, test);
}

/** The fewest and the most code points that the node can consume. */
export function lengthOf(node: RegexNode): Bounds {
  switch (node.type) {
    case 'character':
      return { min: 1, max: 1 };
    case 'reference':
      return { min: 0, max: Infinity };
    case 'capture':
    case 'atomic':
      return lengthOf(node.body);
    case 'repeat': {
      const { min, max } = lengthOf(node.body);
      return { min: min * node.min, max: max === 0 || node.max === 0 ? 0 : max * node.max };
    }
    case 'sequence':
      return node.items
        .map(lengthOf)
        .reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), { min: 0, max: 0 });
    case 'choice':
      return node.items
        .map(lengthOf)
        .reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
    default:
      return { min: 0, max: 0 };
  }
}

/** The position after the code point at `at`. */
export function nextPosition(text: string, at: number): number {
  return at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
}
