import { deserialize, serialize } from 'node:v8';

import { Row } from '@drover/engine';
import { type Batch, BOUNDS_PER_ROW, type SpanBatch } from '@drover/formats/input/batch';

import { fromPlain, type PlainValue, toPlain } from './plain-value';

/** A row that is still UTF-8, held with one character for each byte. */
export interface TextRow {
  readonly line: number;
  readonly bytes: string;
}

/** Rows as plain data, which any thread can take, and any number of runs can read. */
export type PackedRows = SpanBatch | { readonly kind: 'values'; readonly bytes: Uint8Array };

type PlainRow = [line: number, cells: [name: string, value: PlainValue][]];

export function packText(rows: readonly TextRow[], column: string): PackedRows {
  const bytes = Buffer.alloc(rows.reduce((length, row) => length + row.bytes.length, 0));
  const bounds = new Int32Array(rows.length * BOUNDS_PER_ROW);
  let start = 0;
  for (const [index, row] of rows.entries()) {
    const end = start + bytes.write(row.bytes, start, 'latin1');
    bounds.set([start, end, row.line], index * BOUNDS_PER_ROW);
    start = end;
  }
  return { kind: 'spans', column, bytes, bounds, firstLine: 0, offset: 0, skipped: 0 };
}

export function packValues(rows: readonly Row[]): PackedRows {
  const plainRows = rows.map((row): PlainRow => [
    row.line,
    row.entries().map(([name, value]) => [name, toPlain(value)]),
  ]);
  return { kind: 'values', bytes: serialize(plainRows) };
}

export function unpackRows(packed: PackedRows): Batch {
  if (packed.kind === 'spans') return packed;
  const rows = (deserialize(packed.bytes) as PlainRow[]).map(([line, cells]) =>
    Row.of(
      cells.map(([name, value]) => [name, fromPlain(value)]),
      line,
    ),
  );
  return { kind: 'rows', rows };
}
