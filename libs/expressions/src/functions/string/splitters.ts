export interface SplitOptions {
  /** The most pieces; the last is then the rest of the text. Without limit unless above 0. */
  readonly most?: number;
  readonly keepsEmpty?: boolean;
}

/** Cuts at every character that is a separator. Empty text has no pieces. */
export function splitAtAny(
  s: string,
  isSeparator: (character: string) => boolean,
  { most = 0, keepsEmpty = false }: SplitOptions = {},
): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0; at < s.length; at++) {
    if (!isSeparator(s[at])) continue;
    if (keepsEmpty || at > start) {
      if (pieces.length + 1 === most) break;
      pieces.push(s.slice(start, at));
    }
    start = at + 1;
  }
  if (start < s.length || (keepsEmpty && s !== '')) pieces.push(s.slice(start));
  return pieces;
}

/** Cuts at a whole text. As in Commons Lang, a separator at the end always leaves an empty piece. */
export function splitAtWhole(
  s: string,
  separator: string,
  { most = 0, keepsEmpty }: SplitOptions,
): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let at = s.indexOf(separator); at >= 0; at = s.indexOf(separator, start)) {
    if (keepsEmpty || at > start) {
      if (pieces.length + 1 === most) break;
      pieces.push(s.slice(start, at));
    }
    start = at + separator.length;
  }
  return s === '' ? [] : [...pieces, s.slice(start)];
}

const CATEGORIES =
  'Ll Lu Nd Zs Po Lt Lm Lo Mn Me Mc Nl No Zl Zp Cc Cf Co Cs Pd Ps Pe Pc Sm Sc Sk So Pi Pf'
    .split(' ')
    .map((name) => ({ name, pattern: new RegExp(`\\p{${name}}`, 'u') }));

/** Cuts where the Unicode category changes. In camel case, a capital goes with the word it starts. */
export function splitByCategory(s: string, isCamelCase: boolean): string[] {
  const categories = s
    .split('')
    .map((unit) => CATEGORIES.find(({ pattern }) => pattern.test(unit))?.name);
  const pieces: string[] = [];
  let start = 0;
  for (let at = 1; at < s.length; at++) {
    if (categories[at] === categories[at - 1]) continue;
    const startsWord = isCamelCase && categories[at - 1] === 'Lu' && categories[at] === 'Ll';
    const end = startsWord ? at - 1 : at;
    if (end > start) pieces.push(s.slice(start, end));
    start = end;
  }
  return s === '' ? [] : [...pieces, s.slice(start)];
}
