import { ValueError } from '@drover/values';

import { checkLength } from '../../contract';

type Texts = readonly (string | null)[];

/** A chain of replacements needs a pass for each pair; this many more means a circle. */
const SPARE_PASSES = 100;

/** Replaces the first `most` occurrences, or all of them when that is negative. */
export function replace(s: string, t: string | null, u: string | null, most = -1): string {
  if (!t || u === null) return s;
  const pieces = s.split(t);
  const count = most < 0 ? pieces.length - 1 : Math.min(most, pieces.length - 1);
  checkLength(s.length + count * (u.length - t.length));
  return [pieces.slice(0, count + 1).join(u), ...pieces.slice(count + 1)].join(t);
}

/** One pass from the left. Where several texts match at one place, the first listed wins. */
export function replaceEach(s: string, searches: Texts, replacements: Texts): string {
  if (s === '' || searches.length === 0 || replacements.length === 0) return s;
  if (searches.length !== replacements.length) {
    const counts = `${searches.length} texts to find and ${replacements.length} to put in`;
    throw new ValueError(`The arrays must be of one length, but there are ${counts}.`);
  }

  let replaced = '';
  let copied = 0;
  for (let at = 0; at < s.length; at = Math.max(at + 1, copied)) {
    const hit = searches.findIndex(
      (t, index) => t && replacements[index] !== null && s.startsWith(t, at),
    );
    if (hit < 0) continue;
    replaced += s.slice(copied, at) + (replacements[hit] ?? '');
    copied = at + (searches[hit] ?? '').length;
    checkLength(replaced.length);
  }
  return replaced + s.slice(copied);
}

export function replaceEachRepeatedly(s: string, searches: Texts, replacements: Texts): string {
  const mostPasses = searches.length + SPARE_PASSES;
  const longest = replacements.reduce((most, text) => Math.max(most, text?.length ?? 0), 1);
  let text = s;
  // Text that feeds on itself doubles with each pass, so its growth is watched too.
  for (let pass = 0; pass < mostPasses && text.length <= s.length * longest * mostPasses; pass++) {
    const replaced = replaceEach(text, searches, replacements);
    if (replaced === text) return text;
    text = replaced;
  }
  const hint = 'Use string:replaceEach, which makes one pass.';
  throw new ValueError('The replacements feed each other and never end.', { hint });
}
