import type { CsvDialect } from '@drover/engine';

/** Wrangler's CSV: double quotes, doubled inside quotes, and nothing trimmed. */
export function standardDialect(delimiter: string): CsvDialect {
  return { delimiter, quote: '"', escape: '"', skipsSpaces: false };
}

/** Whether the byte scanner can read this dialect. Papa Parse reads the others. */
export function isCommonDialect({ delimiter, quote, escape, skipsSpaces }: CsvDialect): boolean {
  const isOneByte = delimiter.length === 1 && delimiter < '\x80';
  return isOneByte && quote === '"' && escape === '"' && !skipsSpaces;
}
