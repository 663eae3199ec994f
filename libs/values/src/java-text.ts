const JAVA_ESCAPE = /\\(?:u+([0-9a-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^])|$)/g;
const CONTROL_ESCAPES: Partial<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

/** Decodes the escapes of a Java string literal. A backslash before anything else is dropped. */
export function decodeJavaEscapes(text: string): string {
  return text.replace(JAVA_ESCAPE, (escape, hex?: string, octal?: string, other?: string) => {
    if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
    if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8));
    return other === undefined ? escape : (CONTROL_ESCAPES[other] ?? other);
  });
}

/** As Java's `String.trim`: cuts every character up to U+0020, and no other space. */
export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

// eslint-disable-next-line no-control-regex -- Java counts the four ASCII separators as whitespace
const JAVA_WHITESPACE = /[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** As Java's `Character.isWhitespace`, which leaves out the no-break spaces. */
export function isJavaWhitespace(character: string): boolean {
  return JAVA_WHITESPACE.test(character);
}

const NON_ASCII = /[^\0-\x7f]/;

/** Two texts have the same key exactly when Java's `equalsIgnoreCase` holds between them. */
export function caseKey(text: string): string {
  return NON_ASCII.test(text) ? Array.from(text, foldCharacter).join('') : text.toLowerCase();
}

// Java maps one character to one character, so `ß` never becomes `ss`.
function foldCharacter(character: string): string {
  const upper = character.toUpperCase();
  const lower = (upper.length === character.length ? upper : character).toLowerCase();
  return lower.slice(0, character.length);
}

/** The letters that stand for two, each with its form for the start of a word. */
const TITLE_DIGRAPHS: Partial<Record<string, string>> = { Ǆ: 'ǅ', Ǉ: 'ǈ', Ǌ: 'ǋ', Ǳ: 'ǲ' };
const GEORGIAN = /[\u10d0-\u10ff]/;

/** As Java's `Character.toTitleCase`. A letter whose capital is two letters, such as `ß`, stays. */
export function javaTitleCase(character: string): string {
  const upper = character.toUpperCase();
  if (upper.length !== character.length || GEORGIAN.test(character)) return character;
  return TITLE_DIGRAPHS[upper] ?? upper;
}
