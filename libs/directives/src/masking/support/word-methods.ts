import { fromMetric, type Measure, type Method, ratio } from './method';

/** For each token of either text, how often the first and the second have it. */
type Counts = readonly (readonly [inA: number, inB: number])[];
type Tokenizer = (text: string) => string[];

const { fround, min, max, sqrt } = Math;

const wordBag: Tokenizer = (text) => text.match(/[^ \t-\r]+/g) ?? [];
const wordSet: Tokenizer = (text) => [...new Set(wordBag(text))];
const letterPairs: Tokenizer = (text) =>
  wordBag(text).flatMap((word) => {
    const letters = Array.from(word);
    return letters.length < 2 ? word : letters.slice(1).map((next, index) => letters[index] + next);
  });

function countTokens(tokensOf: Tokenizer, a: string, b: string): Counts {
  const counts = new Map<string, [number, number]>();
  for (const [side, text] of [a, b].entries()) {
    for (const token of tokensOf(text)) {
      const count = counts.get(token) ?? [0, 0];
      count[side]++;
      counts.set(token, count);
    }
  }
  return [...counts.values()];
}

function sum(counts: Counts, term: (inA: number, inB: number) => number): number {
  return counts.reduce((total, [inA, inB]) => total + term(inA, inB), 0);
}

function sizesOf(counts: Counts): [ofA: number, ofB: number] {
  return [sum(counts, (inA) => inA), sum(counts, (_, inB) => inB)];
}

type Formula = (counts: Counts, sizeOfA: number, sizeOfB: number) => number;

/** Two texts without any token are alike, and one is unlike any other. */
function metricOn(tokensOf: Tokenizer, formula: Formula): Measure {
  return (a, b) => {
    const counts = countTokens(tokensOf, a, b);
    const sizes = sizesOf(counts);
    return sizes.includes(0) ? Number(counts.length === 0) : formula(counts, ...sizes);
  };
}

function fromWordDistance(
  distanceOf: (counts: Counts) => number,
  farthest: (sizeOfA: number, sizeOfB: number) => number,
): Method {
  return {
    distance: (a, b) => distanceOf(countTokens(wordBag, a, b)),
    metric(a, b) {
      const counts = countTokens(wordBag, a, b);
      return counts.length === 0 ? 1 : 1 - ratio(distanceOf(counts), farthest(...sizesOf(counts)));
    },
  };
}

const jaccard: Formula = (counts) => ratio(sum(counts, min), sum(counts, max));
const dice: Formula = (counts, sizeOfA, sizeOfB) => ratio(2 * sum(counts, min), sizeOfA + sizeOfB);
const overlap: Formula = (counts, ...sizes) => ratio(sum(counts, min), min(...sizes));
const cosine: Formula = (counts) => {
  const product = sum(counts, (inA, inB) => inA * inB);
  const normOfA = sqrt(fround(sum(counts, (inA) => inA ** 2)));
  const normOfB = sqrt(fround(sum(counts, (_, inB) => inB ** 2)));
  return fround(product / (normOfA * normOfB));
};

const BLOCK = fromWordDistance(
  (counts) => sum(counts, (inA, inB) => Math.abs(inA - inB)),
  (sizeOfA, sizeOfB) => sizeOfA + sizeOfB,
);
const EUCLIDEAN = fromWordDistance(
  (counts) => sqrt(sum(counts, (inA, inB) => (inA - inB) ** 2)),
  (sizeOfA, sizeOfB) => sqrt(sizeOfA ** 2 + sizeOfB ** 2),
);
export const COSINE = fromMetric(metricOn(wordBag, cosine));

export const WORD_METHODS: ReadonlyMap<string, Method> = new Map([
  ['block', BLOCK],
  ['euclidean', EUCLIDEAN],
  ['cosine', COSINE],
  ['jaccard', fromMetric(metricOn(wordSet, jaccard))],
  ['generalized-jaccard', fromMetric(metricOn(wordBag, jaccard))],
  ['dice', fromMetric(metricOn(wordSet, dice))],
  ['simon-white', fromMetric(metricOn(letterPairs, dice))],
  // Wrangler's spelling. The right one is unknown to it, and so means cosine.
  ['overlap-cofficient', fromMetric(metricOn(wordSet, overlap))],
]);
