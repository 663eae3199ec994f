import { caseKey } from '../java-text';
import {
  type CaseRule,
  type Found,
  lengthOf,
  type Lookaround,
  type Matcher,
  nextPosition,
  type RegexNode,
  type Repeat,
} from './syntax';

/** Matches the rest of the pattern from a position. */
type Rest = (at: number) => boolean;
/** Matches one node from a position, in each way that it can, until `rest` succeeds. */
type Attempt = (at: number, rest: Rest) => boolean;

const ACCEPT: Rest = () => true;
const FOLD: Record<CaseRule, (text: string) => string> = {
  exact: (text) => text,
  ascii: (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
  unicode: caseKey,
};

/** Runs the few patterns for which V8 and Java disagree. It is exact, and much slower. */
export class BacktrackingMatcher implements Matcher {
  private readonly root: Attempt;
  private text = '';
  private previousEnd = 0;
  private groups: (string | undefined)[] = [];

  constructor(root: RegexNode) {
    this.root = this.compile(root);
  }

  matchesWhole(text: string): boolean {
    this.reset(text, 0);
    return this.root(0, (end) => end === text.length);
  }

  find(text: string, from: number, previousEnd: number): Found | undefined {
    this.reset(text, previousEnd);
    for (let start = from; start <= text.length; start = nextPosition(text, start)) {
      const end = firstEnd(this.root, start);
      if (end >= 0) return { start, groups: [text.slice(start, end), ...this.groups.slice(1)] };
    }
    return undefined;
  }

  private reset(text: string, previousEnd: number): void {
    this.text = text;
    this.previousEnd = previousEnd;
    this.groups = [];
  }

  private compile(node: RegexNode): Attempt {
    switch (node.type) {
      case 'character':
      case 'anchor': {
        const regex = new RegExp(node.source, 'uy');
        return (at, rest) => {
          regex.lastIndex = at;
          return regex.test(this.text) && rest(regex.lastIndex);
        };
      }
      case 'previous-end':
        return (at, rest) => at === this.previousEnd && rest(at);
      case 'sequence':
        return node.items
          .map((item) => this.compile(item))
          .reduceRight(followedBy, (at, rest) => rest(at));
      case 'choice': {
        const options = node.items.map((item) => this.compile(item));
        return (at, rest) => options.some((option) => option(at, rest));
      }
      case 'capture':
        return this.capture(node.group, this.compile(node.body));
      case 'reference':
        return this.reference(node.group, FOLD[node.caseRule]);
      case 'atomic': {
        const body = this.compile(node.body);
        return this.undoingCaptures((at, rest) => {
          const end = firstEnd(body, at);
          return end >= 0 && rest(end);
        });
      }
      case 'look':
        return this.undoingCaptures(lookaround(node, this.compile(node.body)));
      case 'repeat': {
        const repeat = node.body.type === 'character' && !node.lazy ? greedyRun : loop;
        return repeat(node, this.compile(node.body));
      }
    }
  }

  private capture(group: number, body: Attempt): Attempt {
    return (start, rest) =>
      body(start, (end) => {
        const earlier = this.groups[group];
        this.groups[group] = this.text.slice(start, end);
        if (rest(end)) return true;
        this.groups[group] = earlier;
        return false;
      });
  }

  private reference(group: number, fold: (text: string) => string): Attempt {
    return (at, rest) => {
      const captured = this.groups[group];
      if (captured === undefined) return false;
      const end = at + captured.length;
      return fold(this.text.slice(at, end)) === fold(captured) && rest(end);
    };
  }

  /** For a node that is never re-entered, and so cannot take its own captures back. */
  private undoingCaptures(attempt: Attempt): Attempt {
    return (at, rest) => {
      const earlier = this.groups.slice();
      if (attempt(at, rest)) return true;
      this.groups = earlier;
      return false;
    };
  }
}

function followedBy(second: Attempt, first: Attempt): Attempt {
  return (at, rest) => first(at, (middle) => second(middle, rest));
}

/** Where the preferred match from `at` ends, or -1. */
function firstEnd(attempt: Attempt, at: number): number {
  let found = -1;
  attempt(at, (end) => {
    found = end;
    return true;
  });
  return found;
}

function lookaround(node: Lookaround, body: Attempt): Attempt {
  if (!node.behind) return (at, rest) => body(at, ACCEPT) !== node.negated && rest(at);

  const { min, max } = lengthOf(node.body);
  const endsAt = (at: number): boolean => {
    // A code point is one or two units long. Java tries the shortest stretch first.
    for (let start = at - min; start >= Math.max(0, at - 2 * max); start--) {
      if (body(start, (end) => end === at)) return true;
    }
    return false;
  };
  return (at, rest) => endsAt(at) !== node.negated && rest(at);
}

function loop({ min, max, lazy }: Repeat, body: Attempt): Attempt {
  const round = (done: number, at: number, rest: Rest): boolean => {
    // A round that consumes nothing counts, and ends the loop.
    const again = (): boolean =>
      done < max && body(at, (end) => (end === at ? rest(end) : round(done + 1, end, rest)));
    if (done < min) return again();
    return lazy ? rest(at) || again() : again() || rest(at);
  };
  return (at, rest) => round(0, at, rest);
}

/** A greedy loop over single characters, which needs no recursion however long the run is. */
function greedyRun({ min, max }: Repeat, character: Attempt): Attempt {
  return (at, rest) => {
    const ends: number[] = [];
    for (let end = at; end >= 0 && ends.length <= max; end = firstEnd(character, end)) {
      ends.push(end);
    }
    return ends.findLastIndex((end, count) => count >= min && rest(end)) >= 0;
  };
}
