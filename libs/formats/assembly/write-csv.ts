import {
  byteAt,
  CELL_BYTES,
  CELLS,
  CR,
  DECLINED,
  Form,
  LF,
  matching,
  OUTPUT_END,
  QUOTE,
  SLOTS,
  SPACE,
} from './memory';

/**
 * Writes a record at `output`, and returns the address after it. `width` slots stand at SLOTS, and
 * the row's cells at CELLS. A slot of -1 is an empty field. Each cell must lie in the window, which
 * starts at `base` in its chunk, or else be one whose start is negative: minus its address.
 * With `quotesEmptyText`, only an empty cell whose form is not text gives a bare empty field.
 */
export function writeRecord(
  output: i32,
  width: i32,
  base: i32,
  windowEnd: i32,
  delimiter: i32,
  quotesEmptyText: bool,
): i32 {
  let at = output;
  for (let index = 0; index < width; index++) {
    const slot = load<i32>(index << 2, SLOTS);
    if (slot >= 0) {
      const form = load<i32>(slot * CELL_BYTES, CELLS);
      let start = load<i32>(slot * CELL_BYTES, CELLS + 4);
      const length = load<i32>(slot * CELL_BYTES, CELLS + 8) - start;
      if (start >= 0 && (start < base || start + length > windowEnd)) return DECLINED;
      // The worst case is all quotes.
      if (at + 2 * length + 32 > OUTPUT_END) return DECLINED;
      start = start < 0 ? -start : start - base;
      at = inline.always(writeField(at, start, length, form === Form.DoubledQuotes, delimiter));
      if (quotesEmptyText && length === 0 && form < Form.Long)
        at = writeQuoted(at, start, 0, false);
    }
    if (at >= OUTPUT_END) return DECLINED;
    store<u8>(at++, delimiter);
  }
  // Readers skip an empty line, so a lone empty cell is quoted.
  if (at === output + 1 && !quotesEmptyText) {
    store<u16>(output, QUOTE | (QUOTE << 8));
    at += 2;
  }
  store<u8>(at - 1, LF);
  return at;
}

function writeField(output: i32, start: i32, length: i32, isDoubled: bool, delimiter: i32): i32 {
  if (length === 0) return output;
  if (byteAt(start) === SPACE || byteAt(start + length - 1) === SPACE) {
    return writeQuoted(output, start, length, isDoubled);
  }
  for (let offset = 0; offset < length; offset += 16) {
    const bytes = v128.load(start + offset);
    v128.store(output + offset, bytes);
    const lineEnds = v128.or(matching(bytes, LF), matching(bytes, CR));
    const special = v128.or(lineEnds, v128.or(matching(bytes, QUOTE), matching(bytes, delimiter)));
    const plain = offset + ctz(i8x16.bitmask(special) | (1 << 16));
    if (plain >= length) break;
    if (plain < offset + 16) return writeQuoted(output, start, length, isDoubled);
  }
  return output + length;
}

function writeQuoted(output: i32, start: i32, length: i32, isDoubled: bool): i32 {
  let at = output;
  store<u8>(at++, QUOTE);
  for (let position = start; position < start + length; position++) {
    const byte = byteAt(position);
    store<u8>(at++, byte);
    if (byte === QUOTE && !isDoubled) store<u8>(at++, QUOTE);
  }
  store<u8>(at, QUOTE);
  return at + 1;
}
