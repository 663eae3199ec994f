const MOST_FLOAT_DIGITS = 9;

/** As Java's `Double.toString`: the fewest digits that identify the value, with a fraction. */
export function doubleText(value: number): string {
  if (isPlainRange(value)) return withFraction(String(value));
  if (value === 0 || !Number.isFinite(value)) return specialText(value);

  // Java always prints two digits and picks the nearest pair, so 5e-324 is 4.9E-324.
  const twoDigits = value.toExponential(1);
  return scientific(Number(twoDigits) === value ? twoDigits : value.toExponential());
}

/** As Java's `Float.toString`, for a value already rounded to 32 bits. */
export function floatText(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return specialText(value);

  let shortest = value.toExponential(1);
  for (let digits = 3; digits <= MOST_FLOAT_DIGITS; digits++) {
    if (Math.fround(Number(shortest)) === value) break;
    shortest = value.toExponential(digits - 1);
  }
  const rounded = Number(shortest);
  return isPlainRange(rounded) ? withFraction(String(rounded)) : scientific(shortest);
}

function isPlainRange(value: number): boolean {
  const size = Math.abs(value);
  return size >= 1e-3 && size < 1e7;
}

function specialText(value: number): string {
  if (value !== 0) return String(value);
  return Object.is(value, -0) ? '-0.0' : '0.0';
}

function withFraction(digits: string): string {
  return digits.includes('.') ? digits : `${digits}.0`;
}

function scientific(exponential: string): string {
  const [mantissa, exponent] = exponential.split('e');
  return `${withFraction(mantissa)}E${Number(exponent)}`;
}
