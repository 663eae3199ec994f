import { byteAt, CR, LF, matching, MOST_CELLS, putCell, QUOTE, SPACE } from './memory';

/** The `delimiter` for text that is not CSV, where quotes mean nothing. */
const NO_DELIMITER: i32 = -1;

let cutEnd = 0;

/** Where the line starts that follows those that `cutLines` took. */
export function nextLineStart(): i32 {
  return cutEnd;
}

/**
 * Notes the start, the end and the number of each line, for as long as each is plainly one row:
 * it ends in LF or CRLF, it is not blank, and it leaves no quoted field open. Returns how many.
 */
export function cutLines(end: i32, base: i32, firstLine: i32, delimiter: i32): i32 {
  const quote = delimiter === NO_DELIMITER ? LF : QUOTE;
  let count = 0;
  let start = 0;
  let isQuoted = false;
  let closedAt = -2;
  cutEnd = 0;

  for (let block = 0; block < end; block += 32) {
    let marks = inline.always(marksIn16(block, quote));
    marks |= inline.always(marksIn16(block + 16, quote)) << 16;
    for (; marks !== 0; marks &= marks - 1) {
      const position = block + ctz(marks);
      if (position >= end - 1) return count;
      if (position < start) continue;

      const byte = byteAt(position);
      if (byte === QUOTE) {
        // A doubled quote closes the field and opens it again.
        const opens =
          position === start || position === closedAt + 1 || byteAt(position - 1) === delimiter;
        if (isQuoted) closedAt = position;
        isQuoted = !isQuoted && opens;
        continue;
      }
      if (isQuoted || count === MOST_CELLS || isBlank(start, position, delimiter)) return count;
      if (byte === CR && byteAt(position + 1) !== LF) return count;
      putCell(count, base + start, base + position, firstLine + count);
      count++;
      start = cutEnd = byte === CR ? position + 2 : position + 1;
    }
  }
  return count;
}

function isBlank(start: i32, end: i32, delimiter: i32): bool {
  for (let position = start; position < end; position++) {
    const byte = byteAt(position);
    if (byte > SPACE && byte !== delimiter && byte !== QUOTE) return false;
  }
  return true;
}

function marksIn16(position: i32, quote: i32): i32 {
  const bytes = v128.load(position);
  return i8x16.bitmask(
    v128.or(v128.or(matching(bytes, LF), matching(bytes, CR)), matching(bytes, quote)),
  );
}
