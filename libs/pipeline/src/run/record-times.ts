/** The nanoseconds that a stage took for single records. Each timed record stands for `weight` of them. */
export interface TimeSums {
  weight: number;
  sum: number;
  sumOfSquares: number;
  least: number;
  most: number;
  latest: number;
}

/** In nanoseconds for one record, without the stages after it. */
export interface RecordTimes {
  readonly least: number;
  readonly most: number;
  readonly mean: number;
  readonly deviation: number;
  readonly latest: number;
}

/** Reading the clock twice costs as much as many a stage does, so later records are sampled. */
const FULLY_TIMED_RECORDS = 1000;
/** A prime, so that a pattern in the input does not favour one kind of record. */
const SAMPLING_STRIDE = 101;

export function noTimes(): TimeSums {
  return { weight: 0, sum: 0, sumOfSquares: 0, least: Infinity, most: 0, latest: 0 };
}

export function addTimes(total: TimeSums, later: TimeSums): void {
  if (later.weight === 0) return;
  total.weight += later.weight;
  total.sum += later.sum;
  total.sumOfSquares += later.sumOfSquares;
  total.least = Math.min(total.least, later.least);
  total.most = Math.max(total.most, later.most);
  total.latest = later.latest;
}

/** Of at least one timed record. */
export function recordTimesOf(sums: TimeSums): RecordTimes {
  const { weight, sum, sumOfSquares, least, most, latest } = sums;
  const mean = sum / weight;
  const variance = Math.max(sumOfSquares / weight - mean ** 2, 0);
  return { least, most, mean, deviation: Math.sqrt(variance), latest };
}

/** Times some of the records of one stage, in one thread. */
export class Stopwatch {
  /** The records until the next timed one. Its user counts it down, and calls `time` at 0. */
  countdown = 1;
  private stride = 1;
  private timedCount = 0;

  constructor(private readonly ledger: { readonly times: TimeSums }) {}

  /** Gives what `work` gives. A promise is timed until it is fulfilled. */
  time<First, Second, Result>(
    work: (first: First, second: Second) => Result,
    first: First,
    second: Second,
  ): Result {
    const weight = this.stride;
    if (++this.timedCount === FULLY_TIMED_RECORDS) this.stride = SAMPLING_STRIDE;
    this.countdown = this.stride;

    const startedAt = performance.now();
    const result = work(first, second);
    if (result instanceof Promise) {
      // Whoever awaits the result hears of its failure.
      result.then(
        () => this.stop(startedAt, weight),
        () => undefined,
      );
    } else {
      this.stop(startedAt, weight);
    }
    return result;
  }

  private stop(startedAt: number, weight: number): void {
    const nanos = Math.round((performance.now() - startedAt) * 1e6);
    addTimes(this.ledger.times, {
      weight,
      sum: weight * nanos,
      sumOfSquares: weight * nanos ** 2,
      least: nanos,
      most: nanos,
      latest: nanos,
    });
  }
}
