import type { SinkPiece } from '../../contract/sink';

const [QUOTE, COMMA, LF] = Buffer.from('",\n');

/** Cuts two or more records in two: between pieces where there are several, or else within one. */
export function halve(pieces: readonly SinkPiece[]): [SinkPiece[], SinkPiece[]] {
  if (pieces.length > 1) {
    const middle = pieces.length >> 1;
    return [pieces.slice(0, middle), pieces.slice(middle)];
  }
  const [{ bytes, file, lines }] = pieces;
  const middle = lines.length >> 1;
  const cut = placesOutsideQuotes(bytes, LF)[middle - 1] + 1;
  return [
    [{ bytes: bytes.subarray(0, cut), file, lines: lines.subarray(0, middle) }],
    [{ bytes: bytes.subarray(cut), file, lines: lines.subarray(middle) }],
  ];
}

/** The position of the first field of a record that holds a NUL character, or -1. */
export function fieldWithNul(record: Uint8Array): number {
  const nul = record.indexOf(0);
  return nul < 0 ? -1 : placesOutsideQuotes(record.subarray(0, nul), COMMA).length;
}

/** Visits each field of each record, with its position in the record and its span of bytes. */
export function forEachCell(
  records: Uint8Array,
  visit: (position: number, start: number, end: number) => void,
): void {
  let isQuoted = false;
  let position = 0;
  let start = 0;
  for (let index = 0; index < records.length; index++) {
    const byte = records[index];
    if (byte === QUOTE) isQuoted = !isQuoted;
    if (isQuoted || (byte !== COMMA && byte !== LF)) continue;
    visit(position, start, index);
    position = byte === LF ? 0 : position + 1;
    start = index + 1;
  }
}

function placesOutsideQuotes(bytes: Uint8Array, wanted: number): number[] {
  const places: number[] = [];
  let isQuoted = false;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] === QUOTE) isQuoted = !isQuoted;
    else if (bytes[index] === wanted && !isQuoted) places.push(index);
  }
  return places;
}
