const DIGIT = /\p{Nd}/u;
const OTHER_DIGITS = /(?![0-9])\p{Nd}/gu;

/** Writes the decimal digits of any script as 0 to 9, since Java reads them all. */
export function withAsciiDigits(text: string): string {
  return text.replace(OTHER_DIGITS, (digit) => (digit.length === 1 ? valueOf(digit) : digit));
}

// Unicode keeps each script's ten digits together, from zero up.
function valueOf(digit: string): string {
  const code = digit.charCodeAt(0);
  let zero = code;
  while (DIGIT.test(String.fromCharCode(zero - 1))) zero--;
  return String((code - zero) % 10);
}
