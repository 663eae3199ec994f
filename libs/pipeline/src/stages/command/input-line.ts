import { storedTextOf, type Value } from '@drover/values';
import type { Warn } from '@drover/values/convert';

/** All that the line readers of common languages take for the end of a line. */
export const LINE_BREAK = /[\n\r\u0085\u2028\u2029]/;
const LINE_BREAKS = new RegExp(LINE_BREAK, 'g');
const SHORT_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
]);

/** A value as one word of the line that a program reads. */
export function wordOf(value: Value, field: string, warn: Warn): string {
  let text = storedTextOf(value ?? '');
  if (LINE_BREAK.test(text)) {
    warn(
      'line-break-escaped',
      () => `A line break in the field '${field}' was sent as \\n or \\r.`,
    );
    text = text.replace(LINE_BREAKS, escaped);
  }
  // Without quotes, an empty value would shift those after it.
  return text === '' || text.includes(' ') ? `"${text}"` : text;
}

function escaped(character: string): string {
  const code = character.charCodeAt(0).toString(16).padStart(4, '0');
  return SHORT_ESCAPES.get(character) ?? `\\u${code}`;
}
