const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const BLOCK_LENGTH = 8;

/** RFC 4648, with padding. */
export function encodeBase32(bytes: Buffer): string {
  let text = '';
  let pending = 0;
  let bits = 0;
  for (const byte of bytes) {
    pending = (pending << 8) | byte;
    for (bits += 8; bits >= 5; bits -= 5) text += ALPHABET[(pending >> (bits - 5)) & 31];
  }
  if (bits > 0) text += ALPHABET[(pending << (5 - bits)) & 31];
  return text.padEnd(Math.ceil(text.length / BLOCK_LENGTH) * BLOCK_LENGTH, '=');
}

/** Takes only characters of the alphabet. Bits that fill no byte are dropped. */
export function decodeBase32(digits: string): Buffer {
  const bytes = Buffer.alloc(Math.floor((digits.length * 5) / 8));
  let pending = 0;
  let bits = 0;
  let length = 0;
  for (const digit of digits) {
    pending = (pending << 5) | ALPHABET.indexOf(digit);
    bits += 5;
    if (bits >= 8) {
      bits -= 8;
      bytes[length++] = (pending >> bits) & 255;
    }
  }
  return bytes;
}
