// M. F. Porter's suffix stripping (1980), with the two later rules `bli` and `logi`. Stemmers built
// on regexes, such as talisman's, differ from it on words that are all suffix, and on some with `y`.

type Rule = readonly [suffix: string, replacement: string];

/** Reads `suffix>replacement` pairs, and puts the longest suffix first. */
function rules(list: string): Rule[] {
  const pairs = list.split(/\s+/).map((rule): Rule => {
    const [suffix, replacement = ''] = rule.split('>');
    return [suffix, replacement];
  });
  return pairs.sort(([a], [b]) => b.length - a.length);
}

const PLURALS = rules('sses>ss ies>i ss>ss s');
const DOUBLE_SUFFIXES = rules(`ational>ate tional>tion enci>ence anci>ance izer>ize bli>ble alli>al
  entli>ent eli>e ousli>ous ization>ize ation>ate ator>ate alism>al iveness>ive fulness>ful
  ousness>ous aliti>al iviti>ive biliti>ble logi>log`);
const DERIVING_SUFFIXES = rules('icate>ic ative alize>al iciti>ic ical>ic ful ness');
const LAST_SUFFIXES = rules(
  'al ance ence er ic able ible ant ement ment ent ion ou ism ate iti ous ive ize',
);

/** Takes a word of lower-case ASCII letters. */
export function porterStem(word: string): string {
  if (word.length <= 2) return word;
  let stem = dropVerbEnding(applyRule(word, PLURALS, () => true));
  if (stem.endsWith('y') && hasVowel(stem.slice(0, -1))) stem = `${stem.slice(0, -1)}i`;
  stem = applyRule(stem, DOUBLE_SUFFIXES, (rest) => measure(rest) > 0);
  stem = applyRule(stem, DERIVING_SUFFIXES, (rest) => measure(rest) > 0);
  stem = applyRule(
    stem,
    LAST_SUFFIXES,
    (rest, suffix) => measure(rest) > 1 && (suffix !== 'ion' || /[st]$/.test(rest)),
  );
  return tidyEnd(stem);
}

/** Only the longest suffix that fits is tried. */
function applyRule(
  word: string,
  table: readonly Rule[],
  allows: (rest: string, suffix: string) => boolean,
): string {
  const rule = table.find(([suffix]) => word.endsWith(suffix));
  if (!rule) return word;
  const [suffix, replacement] = rule;
  const rest = word.slice(0, -suffix.length);
  return allows(rest, suffix) ? rest + replacement : word;
}

function dropVerbEnding(word: string): string {
  if (word.endsWith('eed')) return measure(word.slice(0, -3)) > 0 ? word.slice(0, -1) : word;
  const rest = word.replace(/(?:ed|ing)$/, '');
  if (rest === word || !hasVowel(rest)) return word;

  if (/(?:at|bl|iz)$/.test(rest)) return `${rest}e`;
  if (rest.at(-1) === rest.at(-2) && soundsOf(rest).endsWith('c')) {
    return /[lsz]$/.test(rest) ? rest : rest.slice(0, -1);
  }
  return isShort(rest) ? `${rest}e` : rest;
}

function tidyEnd(word: string): string {
  const rest = word.slice(0, -1);
  const stem = word.endsWith('e') && measure(rest) > 0 && !isShort(rest) ? rest : word;
  return stem.endsWith('ll') && measure(stem) > 1 ? stem.slice(0, -1) : stem;
}

/** `v` for each vowel and `c` for each consonant. A `y` is a vowel after a consonant. */
function soundsOf(word: string): string {
  let sounds = '';
  let previous = '';
  for (const letter of word) {
    previous = 'aeiou'.includes(letter) || (letter === 'y' && previous === 'c') ? 'v' : 'c';
    sounds += previous;
  }
  return sounds;
}

function hasVowel(word: string): boolean {
  return soundsOf(word).includes('v');
}

/** How often a consonant follows a vowel: roughly, the syllables. */
function measure(word: string): number {
  return soundsOf(word).split('vc').length - 1;
}

/** One syllable that ends as `hop` does. */
function isShort(word: string): boolean {
  return measure(word) === 1 && soundsOf(word).endsWith('cvc') && !/[wxy]$/.test(word);
}
