export type Outcome<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: unknown };

/** Requests of which only the newest counts, so that a slow answer never overwrites a newer one. */
export class Latest {
  private controller?: AbortController;

  /** Gives `undefined` if another run began, or `cancel` was called, before it ended. */
  async run<Value>(
    request: (signal: AbortSignal) => Promise<Value>,
  ): Promise<Outcome<Value> | undefined> {
    this.cancel();
    this.controller = new AbortController();
    const { signal } = this.controller;
    try {
      const value = await request(signal);
      return signal.aborted ? undefined : { ok: true, value };
    } catch (error) {
      return signal.aborted ? undefined : { ok: false, error };
    }
  }

  cancel(): void {
    this.controller?.abort();
  }
}

/** Writes one at a time, so that they cannot arrive out of order. Only the newest that waits is sent. */
export class LatestWriter {
  private previous: Promise<unknown> = Promise.resolve();
  private readonly latest = new Latest();

  write(send: () => Promise<void>): Promise<Outcome<void> | undefined> {
    const { previous } = this;
    const outcome = this.latest.run(async (signal) => {
      await previous;
      if (!signal.aborted) await send();
    });
    this.previous = outcome;
    return outcome;
  }
}
