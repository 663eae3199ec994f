import type { MetricContext } from '../contexts';

/** What one metric of one context gained, or was last set to, within a second. */
export interface Sample {
  readonly context: MetricContext;
  readonly name: string;
  readonly kind: 'counter' | 'gauge';
  /** A whole number. */
  readonly value: number;
  /** In milliseconds since 1970. */
  readonly at: number;
}

type Reading = Pick<Sample, 'kind' | 'value' | 'at'>;

/** The value of an interval in which both fall. */
export function combine<Known extends Reading>(known: Known, next: Reading): Known {
  if (next.kind === 'counter') return { ...known, value: known.value + next.value };
  return next.at >= known.at ? { ...known, value: next.value, at: next.at } : known;
}

const LONGEST_NAME = 1000;

/** For a name with a user's text in it, which may be of any length. */
export function boundedName(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  // Joined anew, since a slice would keep the whole text in memory.
  return [...name.slice(0, LONGEST_NAME), '…'].join('');
}
