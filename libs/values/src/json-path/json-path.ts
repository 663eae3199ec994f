import { JsonArray, type JsonValue } from '../json/json-value';

/** One step of a path, such as `.name` or `[0:2]`. */
export interface Segment {
  /** Whether it can match several things. */
  readonly isPlural: boolean;
  /** Whether Jayway gives a small whole number from here as an int, not a long. */
  readonly narrowsNumbers?: boolean;
  /** Adds what it matches in `node` to `found`. */
  select(node: JsonValue, found: JsonValue[], root: JsonValue): void;
}

/** A path in the dialect of Jayway JsonPath, which Wrangler uses. */
export class JsonPath {
  readonly narrowsNumbers: boolean;
  private readonly isPlural: boolean;

  constructor(private readonly segments: readonly Segment[]) {
    this.isPlural = segments.some((segment) => segment.isPlural);
    this.narrowsNumbers = segments.at(-1)?.narrowsNumbers ?? false;
  }

  /** An array if the path can match several things; otherwise the one match, or `undefined`. */
  read(start: JsonValue, root: JsonValue = start): JsonValue | undefined {
    let nodes = [start];
    for (const segment of this.segments) {
      const found: JsonValue[] = [];
      for (const node of nodes) segment.select(node, found, root);
      nodes = found;
    }
    return this.isPlural ? new JsonArray(nodes) : nodes.at(0);
  }
}
