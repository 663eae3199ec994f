import { Decimal, decimalLibrary } from '../decimal';
import { ValueError } from '../value-error';

/** Java's rounding modes, each at the position that is its number. */
export const ROUNDING_MODES = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;

export type RoundingModeName = (typeof ROUNDING_MODES)[number];

/** Rescaling works out a power of ten, so `1e999999999` would take the whole machine. */
const FARTHEST_RESCALE = 100_000;

export function roundingModeNamed(name: string): RoundingModeName {
  const mode = ROUNDING_MODES.find((each) => each === name);
  if (mode !== undefined) return mode;
  const hint = `The modes are ${ROUNDING_MODES.join(', ')}, in capitals.`;
  throw new ValueError(`'${name}' is not a rounding mode.`, { hint });
}

/** As Java's `BigDecimal.setScale`. */
export function roundToScale({ value }: Decimal, scale: number, mode: RoundingModeName): Decimal {
  if (Math.abs(scale - value.scale()) > FARTHEST_RESCALE) {
    throw new ValueError(`It is too large or too small to write with ${scale} decimals.`);
  }
  const { RoundingMode } = decimalLibrary();
  if (mode !== 'UNNECESSARY') return new Decimal(value.setScale(scale, RoundingMode[mode]));
  return exactly(new Decimal(value), value.setScale(scale, RoundingMode.DOWN));
}

/** As Java's `BigDecimal.round`: to that many significant digits. */
export function roundToPrecision(
  decimal: Decimal,
  digits: number,
  mode: RoundingModeName,
): Decimal {
  const { value } = decimal;
  if (value.precision() <= digits) return decimal;
  const { MC, RoundingMode } = decimalLibrary();
  if (mode !== 'UNNECESSARY') return new Decimal(value.round(MC(digits, RoundingMode[mode])));
  return exactly(decimal, value.round(MC(digits, RoundingMode.DOWN)));
}

/** How many digits stand before the point; none or fewer for a value below one. */
export function digitsBeforePoint({ value }: Decimal): number {
  return value.signum() === 0 ? 1 : value.precision() - value.scale();
}

function exactly(original: Decimal, cut: Decimal['value']): Decimal {
  if (cut.compareTo(original.value) === 0) return new Decimal(cut);
  const hint = 'Keep more digits, or choose a mode such as HALF_EVEN.';
  throw new ValueError('It would lose digits, and the rounding mode is UNNECESSARY.', { hint });
}
