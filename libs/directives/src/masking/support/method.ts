export type Measure = (a: string, b: string) => number;

/** A way to compare two texts, neither of them empty. */
export interface Method {
  readonly distance: Measure;
  readonly metric: Measure;
}

/** Wrangler works in 32-bit floats, so each step is rounded to get its last digit. */
export function ratio(part: number, whole: number): number {
  return Math.fround(Math.fround(part) / Math.fround(whole));
}

/** A method whose distance is what its metric lacks of 1. */
export function fromMetric(metric: Measure): Method {
  return { metric, distance: (a, b) => 1 - metric(a, b) };
}
