import { SimpleDateFormat } from '@drover/values/dates/simple-date-format';

/** Patterns can come from the data, so only so many are kept. */
const MOST_FORMATS = 64;

const formats = new Map<string, SimpleDateFormat>();

export function isStrictDate(text: string, pattern: string): boolean {
  let format = formats.get(pattern);
  if (!format) {
    if (formats.size === MOST_FORMATS) formats.clear();
    format = new SimpleDateFormat(pattern);
    formats.set(pattern, format);
  }
  return format.parseStrict(text) !== undefined;
}
