import { ByteSpan, type Column, RawForm, Reshape, type Row } from '@drover/engine';

/** More pieces than this are rare, and are left to the general path. */
const MOST_PIECES = 64;
const TEXT = RawForm.text;

/**
 * Cuts a cell that is still bytes at an ASCII character, and appends the pieces without decoding
 * them. It returns false, and leaves the row alone, for any other cell or separator.
 */
export function byteSplitter(
  column: Column,
  separator: string | undefined,
  nameOf: (index: number) => string,
): (row: Row) => boolean {
  if (separator?.length !== 1 || separator >= '\x80') return () => false;

  const separatorByte = separator.charCodeAt(0);
  const span = new ByteSpan();
  const byCount = new Array<Reshape | undefined>(MOST_PIECES + 1).fill(undefined);
  return (row) => {
    if (!row.findRawText(column, span)) return false;
    const { bytes } = row.chunk;
    const { end } = span;
    // Java drops empty pieces at the end.
    if (span.start === end || bytes[end - 1] === separatorByte) return false;

    let count = 0;
    let start = span.start;
    for (let position = start; position < end; position++) {
      if (bytes[position] !== separatorByte) continue;
      row.stageRaw(count++, TEXT, start, position);
      start = position + 1;
    }
    row.stageRaw(count++, TEXT, start, end);
    if (count > MOST_PIECES) return false;
    row.reshape((byCount[count] ??= numbered(count, nameOf)));
    return true;
  };
}

function numbered(count: number, nameOf: (index: number) => string): Reshape {
  return Reshape.appending(Array.from({ length: count }, (_, index) => nameOf(index)));
}
