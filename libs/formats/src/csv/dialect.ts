import type { CsvDialect } from '@drover/engine';

/** Wrangler's CSV: double quotes, doubled inside quotes, and nothing trimmed. */
export function standardDialect(delimiter: string): CsvDialect {
  return { delimiter, quote: '"', escape: '"', skipsSpaces: false };
}

/** Whether the dialect differs from Wrangler's in its delimiter at most. */
export function isStandardDialect(dialect: CsvDialect): boolean {
  const { quote, escape, skipsSpaces, keepsStrayQuotes } = dialect;
  return quote === '"' && escape === '"' && !skipsSpaces && !keepsStrayQuotes;
}

/** Whether the byte scanner can read this dialect. */
export function isCommonDialect(dialect: CsvDialect): boolean {
  const { delimiter } = dialect;
  return delimiter.length === 1 && delimiter < '\x80' && isStandardDialect(dialect);
}
