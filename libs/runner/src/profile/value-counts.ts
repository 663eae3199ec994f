import { createHash } from 'node:crypto';

import { DistinctSketch } from './distinct-sketch';

/** A longer value is known by its start and a hash, so that it takes no more memory. */
export const LONGEST_VALUE = 100;

/** Enough to find frequent values, and few enough to stay in a core's cache. */
const MOST_ESTIMATED_VALUES = 4096;

export interface TopValue {
  readonly value: string;
  readonly count: number;
  /** Whether `value` is only the start. */
  readonly truncated?: boolean;
}

interface Counter {
  /** Since the value was last taken in. */
  count: number;
  /** The count, less what each making of room has taken off all values alike. */
  weight: number;
}

type Entry = readonly [key: string, counter: Counter];

/**
 * Counts each value while they fit. From then on a sketch counts the distinct ones, and only those
 * that are frequent stay (Misra and Gries's method), with counts that may be too low.
 */
export class ValueCounts {
  private readonly counters = new Map<string, Counter>();
  private sketch: DistinctSketch | undefined;
  private knownDistinct = 0;

  get isExact(): boolean {
    return this.sketch === undefined;
  }

  get distinct(): number {
    return this.sketch ? Math.max(this.sketch.estimate(), this.knownDistinct) : this.counters.size;
  }

  add(text: string, capacity: number): void {
    const key = text.length > LONGEST_VALUE ? shorten(text) : text;
    const counter = this.counters.get(key);
    if (counter) {
      counter.count++;
      counter.weight++;
      return;
    }
    this.counters.set(detach(key), { count: 1, weight: 1 });
    this.sketch?.add(key);
    this.fit(capacity);
  }

  fit(capacity: number): void {
    if (this.isExact && this.counters.size <= capacity) return;
    while (this.counters.size > Math.min(capacity, MOST_ESTIMATED_VALUES)) this.makeRoom();
  }

  /** Most frequent first, and equal ones in order of their text. */
  top(count: number): TopValue[] {
    const ranked: Entry[] = [];
    for (const entry of this.counters) {
      const place = ranked.findLastIndex((other) => outranks(other, entry)) + 1;
      if (place === count) continue;
      ranked.splice(place, 0, entry);
      if (ranked.length > count) ranked.pop();
    }
    return ranked.map(([key, counter]) => ({
      value: key.slice(0, LONGEST_VALUE),
      count: counter.count,
      truncated: key.length > LONGEST_VALUE || undefined,
    }));
  }

  private makeRoom(): void {
    const { counters } = this;
    if (!this.sketch) {
      this.sketch = new DistinctSketch();
      this.knownDistinct = counters.size;
      for (const key of counters.keys()) this.sketch.add(key);
    }
    const weights = new Float64Array([...counters.values()].map(({ weight }) => weight)).sort();
    const median = weights[weights.length >> 1];
    let room = weights.length >> 1;
    for (const [key, counter] of counters) {
      counter.weight -= median;
      // Some that tie with the median stay, so that a column of unique values still shows any.
      if (counter.weight < 0 || (counter.weight === 0 && room > 0)) {
        counters.delete(key);
        room--;
      }
    }
  }
}

function outranks([key, { count }]: Entry, [otherKey, other]: Entry): boolean {
  return count === other.count ? key < otherKey : count > other.count;
}

function shorten(text: string): string {
  return text.slice(0, LONGEST_VALUE) + createHash('sha1').update(text).digest('base64');
}

/** A copy, since a string that is cut from a chunk of the file keeps the whole chunk alive. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}
