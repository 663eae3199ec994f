import { lazyModule } from '@drover/values';

const levenshtein = lazyModule<typeof import('fastest-levenshtein')>('fastest-levenshtein');

/** No one mistypes a name this long, and comparing it would be slow. */
const LONGEST_COMPARED = 200;

/** The candidate that `name` is most likely a slip for, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;

  const wanted = name.toLowerCase();
  let nearest: string | undefined;
  let fewestEdits = editsAllowed(name) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= fewestEdits) continue;
    const edits = levenshtein().distance(wanted, candidate.toLowerCase());
    if (edits < fewestEdits) [nearest, fewestEdits] = [candidate, edits];
  }
  return nearest;
}

/** A "did you mean" hint, if any candidate is close. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? undefined : `Did you mean '${nearest}'?`;
}

// Two edits cover swapped letters, but would make any two very short names alike.
function editsAllowed(name: string): number {
  return name.length < 4 ? Math.min(1, name.length - 1) : Math.floor(name.length / 4) + 1;
}
