import { byteAt, CR, DECLINED, Form, LF, matching, MOST_CELLS, putCell, QUOTE } from './memory';

/** The form of the field that `closingQuote` last passed. */
let quotedForm = Form.Text;

/**
 * Notes the fields of the record from `start` to `end`, and returns how many there are.
 * `base` is where the window starts in its chunk.
 */
export function splitRecord(start: i32, end: i32, base: i32, delimiter: i32): i32 {
  let count = 0;
  let fieldStart = start;

  for (let block = start; block < end; block += 64) {
    if (count > MOST_CELLS - 66) return DECLINED;
    let marks = inline.always(marksIn64(block, delimiter));
    if (end - block < 64) marks &= ((1 as u64) << (end - block)) - 1;

    for (; marks !== 0; marks &= marks - 1) {
      const position = block + (ctz(marks) as i32);
      if (position < fieldStart) continue;

      const byte = byteAt(position);
      if (byte === delimiter) {
        inline.always(putCell(count++, Form.Text, base + fieldStart, base + position));
        fieldStart = position + 1;
      } else if (byte !== QUOTE) {
        return DECLINED;
      } else if (position === fieldStart) {
        const close = closingQuote(position + 1, end);
        if (close === DECLINED) return DECLINED;
        putCell(count++, quotedForm, base + position + 1, base + close);
        if (close + 1 === end) return count;
        if (byteAt(close + 1) !== delimiter) return DECLINED;
        fieldStart = close + 2;
      }
    }
  }
  putCell(count, Form.Text, base + fieldStart, base + end);
  return count + 1;
}

function closingQuote(start: i32, end: i32): i32 {
  quotedForm = Form.Text;
  let position = start;
  while (position < end) {
    const quotes = i8x16.bitmask(matching(v128.load(position), QUOTE));
    position += quotes === 0 ? 16 : ctz(quotes);
    if (quotes === 0 || position >= end) continue;

    if (position + 1 === end || byteAt(position + 1) !== QUOTE) return position;
    quotedForm = Form.DoubledQuotes;
    position += 2;
  }
  return DECLINED;
}

/** A bit for each delimiter, quote and line end. */
function marksIn16(position: i32, delimiter: i32): i32 {
  const bytes = v128.load(position);
  const lineEnds = v128.or(matching(bytes, LF), matching(bytes, CR));
  return i8x16.bitmask(
    v128.or(lineEnds, v128.or(matching(bytes, delimiter), matching(bytes, QUOTE))),
  );
}

/** Four searches at once leave the processor fewer branches to mispredict. */
function marksIn64(position: i32, delimiter: i32): u64 {
  let marks: u64 = 0;
  for (let offset = 0; offset < 64; offset += 16) {
    marks |= (inline.always(marksIn16(position + offset, delimiter)) as u64) << offset;
  }
  return marks;
}
