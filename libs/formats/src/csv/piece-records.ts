import type { Piece } from '../output/output-format';
import { standardDialect } from './dialect';
import { RecordScanner } from './record-scanner';
import { MalformedRecord, RecordSplitter } from './split-record';

/** Whether each row of a piece has exactly these columns, in this order. */
export function fitsHeader(piece: Omit<Piece, 'bytes'>, header: readonly string[]): boolean {
  const { columns, isRagged } = piece;
  const isSame =
    columns.length === header.length && columns.every((name, at) => name === header[at]);
  return isSame && !isRagged;
}

/** Reads a piece that a `CsvEncoder` made back into cells, placed under a header that covers it. */
export function recordsUnder(
  header: readonly string[],
  { bytes, columns }: Piece,
  delimiter: string,
): string[][] {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  const dialect = standardDialect(delimiter);
  const scanner = new RecordScanner(text, true, dialect);
  const splitter = new RecordSplitter(dialect);
  const positions = new Map(columns.map((name, position) => [name, position]));
  const sources = header.map((name) => positions.get(name) ?? Infinity);

  const records: string[][] = [];
  for (let start = 0; start < text.length;) {
    const end = scanner.findEnd(start);
    const fields = splitter.split(text.slice(start, end));
    if (fields instanceof MalformedRecord) throw new Error(`Wrote malformed CSV. ${fields.reason}`);
    records.push(sources.map((source) => fields.at(source) ?? ''));
    start = scanner.nextStart(end);
  }
  return records;
}
