import { lazyModule } from '@drover/values';
import { distance as levenshtein } from 'fastest-levenshtein';

import { fromMetric, type Measure, type Method, ratio } from './method';

const { fround } = Math;
const damerauLevenshtein = lazyModule<Measure>('talisman/metrics/damerau-levenshtein');

function fromEdits(edits: Measure): Method {
  return {
    distance: edits,
    metric: (a, b) => 1 - ratio(edits(a, b), Math.max(a.length, b.length)),
  };
}

function fromCommonLength(common: Measure): Method {
  return {
    distance: (a, b) => a.length + b.length - 2 * common(a, b),
    metric: (a, b) => ratio(common(a, b), Math.max(a.length, b.length)),
  };
}

/** The length of the longest run of characters that both texts have, in one piece or with gaps. */
function longestCommon(a: string, b: string, allowsGaps: boolean): number {
  let previous = new Int32Array(b.length + 1);
  let current = new Int32Array(b.length + 1);
  let longest = 0;
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      if (a[i] === b[j]) current[j + 1] = previous[j] + 1;
      else current[j + 1] = allowsGaps ? Math.max(previous[j + 1], current[j]) : 0;
      longest = Math.max(longest, current[j + 1]);
    }
    [previous, current] = [current, previous];
  }
  return longest;
}

function jaro(a: string, b: string): number {
  const reach = Math.max(0, Math.floor(Math.max(a.length, b.length) / 2) - 1);
  const [fromA, fromB] = [matchesOf(a, b, reach), matchesOf(b, a, reach)];
  const matches = fromA.length;
  if (matches === 0) return 0;

  const outOfOrder = fromA.filter((character, index) => character !== fromB[index]).length;
  const shares = fround(ratio(matches, a.length) + ratio(matches, b.length));
  return ratio(shares + ratio(matches - outOfOrder / 2, matches), 3);
}

/** The characters of `text` that have a partner of their own within reach in `other`. */
function matchesOf(text: string, other: string, reach: number): string[] {
  const taken = new Uint8Array(other.length);
  return text.split('').filter((character, index) => {
    const end = Math.min(index + reach + 1, other.length);
    for (let at = Math.max(0, index - reach); at < end; at++) {
      if (taken[at] || other[at] !== character) continue;
      taken[at] = 1;
      return true;
    }
    return false;
  });
}

export const CHARACTER_METHODS: ReadonlyMap<string, Method> = new Map([
  ['levenshtein', fromEdits(levenshtein)],
  ['damerau-levenshtein', fromEdits((a, b) => damerauLevenshtein()(a, b))],
  ['longest-common-subsequence', fromCommonLength((a, b) => longestCommon(a, b, true))],
  ['longest-common-substring', fromCommonLength((a, b) => longestCommon(a, b, false))],
  ['jaro', fromMetric(jaro)],
  ['identity', fromMetric((a, b) => (a === b ? 1 : 0))],
]);
