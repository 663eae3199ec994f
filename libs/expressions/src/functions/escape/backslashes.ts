import { decodeJavaEscapes, ValueError } from '@drover/values';

const SHORT_ESCAPES = new Map([
  ['\b', 'b'],
  ['\t', 't'],
  ['\n', 'n'],
  ['\f', 'f'],
  ['\r', 'r'],
]);
const ESCAPE = /\\(?:u+\+?([^]{0,4})|[0-7]{1,3}|[^]?)/g;
const FOUR_HEX_DIGITS = /^[\da-f]{4}$/i;

/** Escapes the given punctuation, the controls, and everything beyond ASCII. */
function escaper(punctuation: string): (text: string) => string {
  const escaped = new RegExp(String.raw`[${punctuation}\\]|[^ -\x7f]`, 'g');
  return (text) =>
    text.replace(escaped, (unit) => {
      if (unit >= ' ' && unit <= '~') return `\\${unit}`;
      const hex = unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      return `\\${SHORT_ESCAPES.get(unit) ?? `u${hex}`}`;
    });
}

export const escapeJava = escaper('"');
export const escapeJson = escaper('"/');
export const escapeEcmaScript = escaper(`"/'`);

export function unescapeBackslashes(text: string): string {
  return text.replace(ESCAPE, (escape, hex?: string) => {
    if (hex === undefined) return escape === '\\' ? '' : decodeJavaEscapes(escape);
    if (FOUR_HEX_DIGITS.test(hex)) return String.fromCharCode(parseInt(hex, 16));
    throw new ValueError(`The escape ${escape} lacks its four hex digits.`);
  });
}
