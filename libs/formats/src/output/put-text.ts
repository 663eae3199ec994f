export const MOST_BYTES_PER_UNIT = 3;

/** Up to this length, a loop beats the call into the encoder. */
const SHORT_TEXT = 64;
const ZERO = 0x30;

/** Puts text as UTF-8 where there is room for it, and returns the position after it. */
export function putText(bytes: Buffer, start: number, text: string): number {
  const { length } = text;
  if (length > SHORT_TEXT) return start + bytes.write(text, start);

  let at = start;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) {
      bytes[at++] = code;
    } else {
      // Two bytes hold the letters of most alphabets. Longer sequences are left to the encoder.
      if (code >= 0x800) return start + bytes.write(text, start);
      bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = 0x80 | (code & 0x3f);
    }
  }
  return at;
}

/** The same for an integer from 0 to 2^31 - 1, without making a string of it. */
export function putDigits(bytes: Buffer, start: number, integer: number): number {
  let end = start + 1;
  for (let rest = integer; rest >= 10; rest = (rest / 10) | 0) end++;
  for (let at = end, rest = integer; at > start; rest = (rest / 10) | 0) {
    bytes[--at] = ZERO + (rest % 10);
  }
  return end;
}
