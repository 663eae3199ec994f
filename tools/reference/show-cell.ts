import type { ExampleCell } from '@drover/engine';
import { printable } from '@drover/formats/text/printable';

import { code } from './markdown';

/** A cell of an example. Text is quoted only where its edges would not show. */
export function showCell(cell: ExampleCell | RegExp | undefined): string {
  if (cell === undefined) return '';
  if (cell === null) return '*null*';
  if (cell instanceof RegExp) return `*matches* ${code(cell.source)}`;
  if (cell instanceof Uint8Array) return `*${cell.length} bytes*`;
  if (typeof cell !== 'string') return String(cell);
  return code(printable(cell === '' || cell !== cell.trim() ? `"${cell}"` : cell));
}
