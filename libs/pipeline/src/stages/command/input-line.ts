import { storedTextOf, type Value } from '@drover/values';
import type { Warn } from '@drover/values/convert';

/** All that the line readers of common languages take for the end of a line. */
export const LINE_BREAK = /[\n\r\u0085\u2028\u2029]/;
const LINE_BREAKS = new RegExp(`\r\n|${LINE_BREAK.source}`, 'g');

/** A value as one word of the line that a program reads. */
export function wordOf(value: Value, field: string, warn: Warn): string {
  let text = storedTextOf(value ?? '');
  if (LINE_BREAK.test(text)) {
    warn('line-break-replaced', () => `A line break in the field '${field}' was sent as a space.`);
    // An escape would not do: the `echo` of many shells turns it back into a line break.
    text = text.replace(LINE_BREAKS, ' ');
  }
  // Without quotes, an empty value would shift those after it.
  return text === '' || text.includes(' ') ? `"${text}"` : text;
}
