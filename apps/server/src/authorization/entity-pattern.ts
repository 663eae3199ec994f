import { type Authorizable, type EntityType, isWithin, LEVELS } from './authorizable';

/**
 * What a grant is on. In a part, `*` is any run of characters, `?` is any one, and `\` makes the
 * `*`, `?` or `\` after it stand for itself.
 */
export interface EntityPattern {
  readonly type: EntityType;
  /** One for each level, each as `normalPart` gives it. */
  readonly parts: readonly string[];
}

const TOKEN = /\\[*?\\]|./gsu;

/** The pattern that matches this entity alone, whatever its names hold. */
export function patternOf({ type, names }: Authorizable): EntityPattern {
  return { type, parts: names.map((name) => name.replace(/[*?\\]/g, '\\$&')) };
}

/** The one entity that the pattern matches, unless it has a wildcard. */
export function soleMatchOf({ type, parts }: EntityPattern): Authorizable | undefined {
  if (parts.flatMap(tokensOf).some(isWildcard)) return undefined;
  return { type, names: parts.map(unescapePart) };
}

export function unescapePart(part: string): string {
  return part.replace(/\\([*?\\])/g, '$1');
}

/** The pattern and those of all that holds it, from the instance down. */
export function lineageOf({ type, parts }: EntityPattern): EntityPattern[] {
  const levels: readonly EntityType[] = ['INSTANCE', ...LEVELS[type]];
  return levels.map((level, depth) => ({ type: level, parts: parts.slice(0, depth) }));
}

/** The lowest entity that is, or holds, all that the pattern can match. */
export function narrowestHolderOf(pattern: EntityPattern): Authorizable {
  const holders = lineageOf(pattern).flatMap((level) => soleMatchOf(level) ?? []);
  return holders[holders.length - 1];
}

/** A backslash that escapes nothing stands for itself. Doubling it gives each pattern one spelling. */
export function normalPart(part: string): string {
  return tokensOf(part)
    .map((token) => (token === '\\' ? '\\\\' : token))
    .join('');
}

/** Whether all that `inner` can match is matched by `outer`, or lies beneath something that is. */
export function covers(outer: EntityPattern, inner: EntityPattern): boolean {
  return (
    isWithin(inner.type, outer.type) &&
    outer.parts.every((part, level) => coversPart(tokensOf(part), tokensOf(inner.parts[level])))
  );
}

function tokensOf(part: string): string[] {
  return part.match(TOKEN) ?? [];
}

function isWildcard(token: string): boolean {
  return token === '*' || token === '?';
}

/** Not a regex, on which a pattern of many stars would take exponential time. */
function coversPart(outer: readonly string[], inner: readonly string[]): boolean {
  let next = 0;
  let lastStar = -1;
  let takenByStar = 0;
  for (let position = 0; position < inner.length;) {
    const token = outer.at(next);
    if (token === '*') {
      lastStar = next++;
      takenByStar = position;
    } else if (token === inner[position] || (token === '?' && inner[position] !== '*')) {
      next++;
      position++;
    } else if (lastStar >= 0) {
      next = lastStar + 1;
      position = ++takenByStar;
    } else {
      return false;
    }
  }
  return outer.slice(next).every((token) => token === '*');
}
