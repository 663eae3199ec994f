export const SAMPLING_METHODS = ['first', 'reservoir', 'bernoulli'] as const;

export interface FirstRows {
  readonly method: 'first';
  /** The most rows to read. A CSV header counts as one, as it does in Wrangler. */
  readonly limit: number;
  /** For a limit that the user did not choose, and so must be told of. */
  readonly warnsAtLimit?: boolean;
}

export interface RandomRows {
  readonly method: 'reservoir' | 'bernoulli';
  readonly limit: number;
  readonly seed: number;
  /** For `bernoulli`: each row's chance. By default, the one that gives about `limit` rows. */
  readonly fraction?: number;
}

export type Sampling = FirstRows | RandomRows;

/** Which rows of a file a run has read. */
export interface SamplingReport {
  readonly method: Sampling['method'];
  readonly limit: number;
  readonly seed?: number;
  readonly fraction?: number;
  /** The rows that a random method chose among. */
  readonly totalRows?: number;
  /** Whether the sample is the whole file. */
  readonly complete: boolean;
}
