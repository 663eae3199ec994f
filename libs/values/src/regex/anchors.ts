// JavaScript source for the positions that Java defines differently. No JavaScript flag is in force
// but `u`, so `^` and `$` here are the ends of the text.

type Flags = ReadonlySet<string>;

const NOT_INSIDE_CRLF = '(?<!\\r(?=\\n))';
const LETTER_OR_DIGIT = '\\p{L}\\p{Nd}';

export const UNICODE_WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';

/** The characters that end a line, as members of a class. */
export function lineEnds(flags: Flags): string {
  return flags.has('d') ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
}

/** `^`. In multi-line mode Java sees no line start at the very end of the text. */
export function lineStart(flags: Flags): string {
  if (!flags.has('m')) return '^';
  return `(?<![^${lineEnds(flags)}])(?!$)${flags.has('d') ? '' : NOT_INSIDE_CRLF}`;
}

/** `$`. */
export function lineEnd(flags: Flags): string {
  if (!flags.has('m')) return lastLineEnd(flags);
  return `(?=[${lineEnds(flags)}]|$)${flags.has('d') ? '' : NOT_INSIDE_CRLF}`;
}

/** `\Z`: the end of the text, or just before a final line break. */
export function lastLineEnd(flags: Flags): string {
  if (flags.has('d')) return '(?=\\n?$)';
  return `(?=(?:\\r\\n|[${lineEnds(flags)}])?$)${NOT_INSIDE_CRLF}`;
}

/** `\b`. Unlike `\w`, it knows the letters of all scripts, and the accents that follow them. */
export function wordBoundary(flags: Flags): string {
  const word = flags.has('U') ? UNICODE_WORD : `${LETTER_OR_DIGIT}_`;
  const plain = `(?<=[${word}])(?![${word}])|(?<![${word}])(?=[${word}])`;
  if (flags.has('U')) return `(?:${plain})`;

  const accented = `[${LETTER_OR_DIGIT}]\\p{Mn}*`;
  const wordStart = `(?=[${word}])(?<!_|${accented})`;
  return `(?:${wordStart}|(?![${word}])(?:(?<=_)|(?!\\p{Mn})(?<=${accented})))`;
}
