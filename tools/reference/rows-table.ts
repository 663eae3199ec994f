import type { ExampleCell } from '@drover/engine';

import { code, table } from './markdown';
import { showCell } from './show-cell';

/** The rows of an example, or nothing when there are none. */
export function rowsTable(
  label: string,
  rows: readonly Readonly<Record<string, ExampleCell | RegExp>>[] = [],
  types: Readonly<Record<string, string>> = {},
): string[] {
  if (rows.length === 0) return [];
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const header = names.map(
    (name) => code(name) + (Object.hasOwn(types, name) ? ` (${types[name]})` : ''),
  );
  const lines = rows.map((row, index) => [
    String(index + 1),
    ...names.map((name) => showCell(row[name])),
  ]);
  return [table([label, ...header], lines)];
}
