import { type BoxedValue, describeValue, type Value, ValueError } from '@drover/values';

const DEEPEST_COLLECTION = 200;
const MOST_ITEMS = 10_000_000;

type Collection = Extract<BoxedValue, { kind: 'array' | 'list' | 'set' | 'map' }>;

/** This runs on every result, and `kind` is quicker to test than the class. */
function isCollection(value: Value): value is Collection {
  const kind = (value as Partial<BoxedValue> | null)?.kind;
  return kind === 'array' || kind === 'list' || kind === 'set' || kind === 'map';
}

/**
 * Fails for a collection that no walk could finish: one that holds itself, or one that forty
 * rounds of `a = [a, a]` have made. Call it before going through all that a value holds.
 */
export function checkExtent(value: Value): void {
  if (isCollection(value)) countItems(value, 0);
}

/** As `describeValue`, for a value that an expression may have built. */
export function describeBuilt(value: Value): string {
  checkExtent(value);
  return describeValue(value);
}

function countItems(collection: Collection, depth: number): number {
  let count = 1;
  for (const item of collection.kind === 'map' ? collection.entries.flat() : collection.items) {
    if (!isCollection(item)) count++;
    else count += depth < DEEPEST_COLLECTION ? countItems(item, depth + 1) : Infinity;
    if (count > MOST_ITEMS) {
      const message = 'A collection is too large, is nested too deeply or holds itself.';
      throw new ValueError(message, { code: 'value-too-large' });
    }
  }
  return count;
}
