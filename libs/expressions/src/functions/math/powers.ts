// Java nearly always gives the double nearest to the true result. JavaScript is often one off, as
// in 10 ** -5 = 0.000009999999999999999. So these work with more digits, and round once.
// Zeros, infinities and extreme sizes are left to `Math`.
import { dividedBy, plus, times, type Wide, wide } from './wide';

const ONE = wide(1);
const LN_2 = wide(Math.LN2, 2.3190468138462996e-17);
const LN_10 = wide(Math.LN10, -2.1707562233822494e-16);

const MOST_MULTIPLIED_EXPONENT = 1024;
const TERMS = 17;
/** The later terms of the series are too small to need more than a double. */
const WIDE_TERMS = 4;

/** Whether a `Wide` of this size is clear of overflow and underflow. */
function isModerate(x: number): boolean {
  return Math.abs(x) > 1e-280 && Math.abs(x) < 1e280;
}

/** 1 + x * (1 + x / 2 * (1 + x / 3 * (...))) */
function expOfSmall(x: Wide): Wide {
  let tail = 1;
  for (let term = TERMS; term > WIDE_TERMS; term--) tail = 1 + (x.high / term) * tail;
  let sum = wide(tail);
  for (let term = WIDE_TERMS; term > 0; term--)
    sum = plus(ONE, dividedBy(times(x, sum), wide(term)));
  return sum;
}

function wideExp(x: Wide): Wide {
  const doublings = Math.round(x.high / Math.LN2);
  const rest = plus(x, times(LN_2, wide(-doublings)));
  return times(expOfSmall(rest), wide(2 ** doublings));
}

/** One step of Newton's method, from the logarithm that `Math` gives. */
function wideLog(x: number): Wide {
  const guess = Math.log(x);
  const excess = plus(times(wide(x), wideExp(wide(-guess))), wide(-1));
  return plus(wide(guess), excess);
}

function wholePower(base: number, exponent: number): Wide {
  let power = ONE;
  for (let bit = 31 - Math.clz32(exponent); bit >= 0; bit--) {
    power = times(power, power);
    if ((exponent >> bit) & 1) power = times(power, wide(base));
  }
  return power;
}

export function exp(x: number): number {
  const rough = Math.exp(x);
  return isModerate(rough) ? wideExp(wide(x)).high : rough;
}

export function log(x: number): number {
  return x > 0 && isModerate(x) ? wideLog(x).high : Math.log(x);
}

export function log10(x: number): number {
  return x > 0 && isModerate(x) ? dividedBy(wideLog(x), LN_10).high : Math.log10(x);
}

export function pow(base: number, exponent: number): number {
  const rough = base ** exponent;
  if (!isModerate(rough) || !isModerate(base) || !isModerate(exponent)) return rough;
  if (Number.isInteger(exponent) && Math.abs(exponent) <= MOST_MULTIPLIED_EXPONENT) {
    const power = wholePower(base, Math.abs(exponent));
    return (exponent < 0 ? dividedBy(ONE, power) : power).high;
  }
  return Math.sign(rough) * wideExp(times(wideLog(Math.abs(base)), wide(exponent))).high;
}
