/** A number of about 32 digits: the nearest double, and what that leaves out. */
export interface Wide {
  readonly high: number;
  readonly low: number;
}

export function wide(high: number, low = 0): Wide {
  return { high, low };
}

export function plus(a: Wide, b: Wide): Wide {
  const sum = a.high + b.high;
  const partOfB = sum - a.high;
  const error = a.high - (sum - partOfB) + (b.high - partOfB);
  return normalized(sum, error + a.low + b.low);
}

export function times(a: Wide, b: Wide): Wide {
  const crossTerms = a.high * b.low + a.low * b.high;
  return normalized(a.high * b.high, productError(a.high, b.high) + crossTerms);
}

export function dividedBy(a: Wide, b: Wide): Wide {
  const quotient = a.high / b.high;
  const rest = plus(a, times(b, wide(-quotient)));
  return normalized(quotient, rest.high / b.high);
}

/** What rounding takes from `a * b`, found by splitting both into halves whose products are exact. */
export function productError(a: number, b: number): number {
  const highA = upperHalf(a);
  const highB = upperHalf(b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

function upperHalf(x: number): number {
  const spread = x * (2 ** 27 + 1);
  return spread - (spread - x);
}

function normalized(large: number, small: number): Wide {
  const high = large + small;
  return wide(high, small - (high - large));
}
