import { Column, type Row } from '@drover/engine';

/** What one item of a log format, such as `%h`, stands for. */
export interface LogField {
  /** A sticky pattern for its text, for where no fixed text after it shows its end. */
  readonly extent?: RegExp;
  fits(text: string): boolean;
  write(text: string, row: Row): void;
}

/** Wrangler's spelling of a name that comes from a format or a URI. */
export function columnName(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9_]/g, '_');
}

/** A field that sets one column. */
export function plainField(name: string, shape?: RegExp, extent?: RegExp): LogField {
  const column = new Column(name);
  return {
    extent,
    fits: (text) => shape?.test(text) ?? true,
    write: (text, row) => row.set(column, text === '-' ? null : text),
  };
}
