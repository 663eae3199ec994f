import type { Alphabet } from './code-pages';

// A cost is how surprising a text is, in bits. The right code page gives the least surprising one.

const ASCII_COST = 4.5;
const FOREIGN_LETTER_COST = 13;
const COMMON_SYMBOL_COST = 7;
const RARE_SYMBOL_COST = 15;
const COMMON_SYMBOLS = '€£°’‘“”„–—…•«»§©®™±²³µ½¼·´ºª¿¡×¥№\u00a0';

const LETTER = /(?![µºª])\p{L}/u;

/** What text seldom holds, and the cost of each occurrence. */
const ODDITIES: readonly (readonly [pattern: RegExp, cost: number])[] = [
  // Case that changes within a word.
  [/\p{Ll}(?=[^\P{Lu}A-Z])|[^\P{Ll}a-zµ](?=\p{Lu})|(?<=\p{Lu}{2})[^\P{Ll}a-zßµ]/gu, 7],
  [/[^\P{Lu}A-Z](?<=\p{Lu}{2})(?=\p{Ll})|\p{Lu}(?<=[^\P{Lu}A-Z].)(?=\p{Ll})/gu, 5],
  // Two scripts side by side.
  [/[a-z](?=[\u0370-\u06ff\u3040-\ud7ff\uff61-\uff9f])/gi, 8],
  [/[\u0370-\u06ff\u3040-\ud7ff\uff61-\uff9f](?=[a-z])/gi, 8],
  // A symbol inside a word, other than an apostrophe or a dash.
  [/(?<=\p{L})[^\p{L}\0-\x7f’´–·\u00a0\u3000-\u30ff\uff00-\uffef](?=\p{L})/gu, 8],
  [/[£§©±¿¡«„•¥№€](?<=\p{L}.)|[£§©®™±²³½¼»•¥€…ºª](?=\p{L})|(?<!\p{L})[’´](?=\p{L})/gu, 5],
  // Latin words are mostly plain letters, and a letter of any script seldom stands alone.
  [/[À-ÖØ-öø-ž](?=[À-ÖØ-öø-ž]{2})/g, 5],
  [/(?<!\p{L})[^\P{L}\0-\x7fàéèåµºª\u3040-\ud7ff](?!\p{L})/gu, 4],
  // Letters that cannot stand at the start, or away from the end, of a word.
  [/(?<!\p{L})[ьыъßðğąę]|[ςךםןףץ](?=\p{L})/gu, 6],
  // Portuguese has õ only before e. Elsewhere it is likelier to be a Hungarian ő.
  [/õ(?!e)/gi, 4],
];

/** The cost of text from a code page of single bytes, in the language that suits it best. */
export function alphabeticCost(text: string, alphabets: readonly Alphabet[]): number {
  const costs = alphabets.map(
    (alphabet, rank) => rank / 2 + costOf(text, (each) => characterCost(each, alphabet)),
  );
  return Math.min(...costs) + oddityCost(text);
}

/** The cost of text in Chinese, Japanese or Korean. */
export function ideographicCost(text: string, cost: (character: string) => number): number {
  return costOf(text, cost) + oddityCost(text);
}

function costOf(text: string, cost: (character: string) => number): number {
  const counts = new Map<string, number>();
  for (const character of text) counts.set(character, (counts.get(character) ?? 0) + 1);

  let total = 0;
  for (const [character, count] of counts) {
    // A character that has come once is likelier to come again, whatever the language.
    total += character < '\x80' ? count * ASCII_COST : cost(character) * (0.3 + 0.7 * count);
  }
  return total;
}

function characterCost(character: string, alphabet: Alphabet): number {
  if (!LETTER.test(character)) {
    return COMMON_SYMBOLS.includes(character) ? COMMON_SYMBOL_COST : RARE_SYMBOL_COST;
  }
  const lower = character.toLowerCase();
  const rank = Math.max(alphabet.indexOf(character), alphabet.indexOf(lower));
  if (rank < 0) return FOREIGN_LETTER_COST;

  const capitalCost = lower === character ? 0 : 0.3;
  const isLatin = alphabet < '\u0370';
  return capitalCost + (isLatin ? 4.5 + rank / 4 : 3 + rank / 6);
}

function oddityCost(text: string): number {
  return ODDITIES.reduce((sum, [odd, cost]) => sum + cost * (text.match(odd)?.length ?? 0), 0);
}
