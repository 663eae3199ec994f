const DIGITS = String.raw`(?:\d{1,3}(?:,\d{3})+\.\d+|\d{1,3}(?:[. ']\d{3})+,\d+|\d+(?:[.,]\d+)?|\d{1,3}(?:[,.]\d{3})+|\.\d+)`;
const NUMBER = String.raw`[-+]?(?:[$€£¥] ?)?-?${DIGITS}(?:e[-+]?\d+)?(?: ?[%$€£])?`;
const TIME = String.raw`\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?:z| ?[-+]\d\d:?\d\d| utc| gmt)?`;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
const DAY = String.raw`(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?[- ]${MONTH}[- ]\d{2,4}|${MONTH}(?: \d\d?, | |-)\d{2,4})`;
const DATE = `${DAY}(?:[t ]${TIME})?`;
const ADDRESSES = [
  String.raw`[a-z]{2,8}://[^\s,;|"?]+(?:\?[^\s|"]*)?`,
  String.raw`[\w.+'-]{1,64}@[\w-]+\.[\w.-]+`,
  String.raw`\d{1,3}(?:\.\d{1,3}){3}(?::\d+)?`,
  String.raw`[\da-f]{2}(?::[\da-f]{2}){5}`,
  String.raw`[a-z]:\\[^,;|\t]*`,
];

const VALUE = new RegExp(`^(?:${[NUMBER, DATE, TIME, ...ADDRESSES].join('|')})$`, 'i');

/** Whether the text is one whole number, date, time or address, rather than words. */
export function isTypedValue(text: string): boolean {
  return VALUE.test(text);
}

/** How well unremarkable text passes for a cell. A typed or a quoted value scores 1. */
const PLAIN_TEXT = 0.85;

const PUNCTUATION = /[^\w .-]|\d +[-\d]| {3}/;
const BRACKETED = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g;
const MAX_NESTING = 8;
const MAX_JUDGED_LENGTH = 1000;

/** What a wrong dialect leaves in a cell, with the score of such a cell. The first match counts. */
const LEFTOVERS: readonly (readonly [sign: RegExp, score: number])[] = [
  // A tab or another control character.
  [/[^\n\r -\uffff]/, 0.1],
  // A delimiter at an edge, or beside a quote.
  [/^[,;|]|[,;|]$|["'][,;|]["']|[,;|] ?"|"[,;|]/, 0.2],
  // Half of a pair of quotes or brackets. After a digit, a quote means inches.
  [/^[^"]*[^"\d]"$|^"|[[\]{}]/, 0.3],
  [/;\S/, 0.35],
  [/^[^(]*\)|\([^)]*$|^'|\|/, 0.45],
  [/^\d+(?:,\d+)+$/, 0.7],
  // Values joined by something that prose would follow with a space.
  [/,\S|\S[~^#¦§][^~^#¦§]*\d|[~^#¦§].*[~^#¦§]/, 0.5],
  [/[a-z]:-?\d|\d:[a-z]/i, 0.6],
  // Values parted by spaces.
  [/^[-+\d.,]+(?: +[-+\d.,]+)+$| {3}|" "|' '|;/, 0.6],
  [/,/, 0.75],
];

/** From 0 to 1, how well trimmed and unquoted text that is not a typed value passes for a cell. */
export function textScore(text: string): number {
  if (!PUNCTUATION.test(text)) return PLAIN_TEXT;

  // Whatever stands in matching brackets, such as JSON, is part of the value.
  let outer = text;
  for (let depth = 0; depth < MAX_NESTING && !text.includes('\t'); depth++) {
    const reduced = outer.replace(BRACKETED, '_');
    if (reduced === outer) break;
    outer = reduced;
  }
  const judged = outer.slice(0, MAX_JUDGED_LENGTH);
  return LEFTOVERS.find((leftover) => leftover[0].test(judged))?.[1] ?? PLAIN_TEXT;
}
