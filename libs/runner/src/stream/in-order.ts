/** Hands results to a consumer in the order in which they were added, whenever each is ready. */
export class InOrder<Result> {
  /** Rejects with the first error, of a result or of the consumer. It never resolves. */
  readonly failure: Promise<never>;
  hasFailed = false;

  private readonly deliveries: Promise<void>[] = [];
  private last: Promise<void> = Promise.resolve();
  private fail: (error: unknown) => void = () => undefined;

  constructor(private readonly consume: (result: Result) => Promise<void>) {
    this.failure = new Promise((_resolve, reject) => (this.fail = reject));
    this.failure.catch(() => (this.hasFailed = true));
  }

  add(result: Result | Promise<Result>): void {
    const ready = Promise.resolve(result);
    // Its error is raised in its turn, below.
    ready.catch(() => undefined);
    this.last = this.last.then(async () => this.consume(await ready));
    this.last.catch(this.fail);
    this.deliveries.push(this.last);
  }

  /** Waits until at most this many results are undelivered. */
  async drainTo(count: number): Promise<void> {
    while (this.deliveries.length > count) await this.deliveries.shift();
  }
}
