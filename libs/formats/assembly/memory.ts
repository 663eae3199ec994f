// The input is a window of a chunk, copied to address 0. A search may read a little past its end.
export const WINDOW_BYTES: i32 = 1 << 20;
export const MOST_CELLS: i32 = 1 << 15;
const SLACK: i32 = 128;
export const CELL_BYTES: i32 = 12;

export const CELLS: i32 = WINDOW_BYTES + SLACK;
export const LAYOUT: i32 = CELLS + MOST_CELLS * CELL_BYTES;
export const NEW_LAYOUT: i32 = LAYOUT + WINDOW_BYTES + SLACK;
// For writing: the slots of the columns, the cells that steps have made, and the records.
export const SLOTS: i32 = NEW_LAYOUT + WINDOW_BYTES + SLACK;
export const TEXTS: i32 = SLOTS + MOST_CELLS * 4;
export const TEXTS_END: i32 = TEXTS + (1 << 18);
export const OUTPUT: i32 = TEXTS_END + SLACK;
export const OUTPUT_END: i32 = OUTPUT + (1 << 20);

/** What a scanner returns for input that it leaves to the general parser. */
export const DECLINED: i32 = -1;

/** As `RawForm` in the engine. */
export const enum Form {
  Text,
  DoubledQuotes,
  Long,
  Double,
  Json,
}

export const QUOTE: i32 = 0x22;
export const COMMA: i32 = 0x2c;
export const SPACE: i32 = 0x20;
export const LF: i32 = 0x0a;
export const CR: i32 = 0x0d;

export function byteAt(position: i32): i32 {
  return load<u8>(position);
}

/** Notes three numbers: for a cell of a row, its form, and its start and end in the chunk. */
export function putCell(index: i32, first: i32, second: i32, third: i32): void {
  const address = index * CELL_BYTES;
  store<i32>(address, first, CELLS);
  store<i32>(address, second, CELLS + 4);
  store<i32>(address, third, CELLS + 8);
}

export function matching(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(byte as i8));
}
