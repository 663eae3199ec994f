/** `again` puts the run back, for this worker or another to take up. */
export type RunTaker = (runId: string) => Promise<'done' | 'again'>;

/**
 * Hands runs to workers. A run may be delivered more than once, as when its worker dies, and the
 * table of runs says what is still to be done. So a job that is lost can simply be added again.
 */
export abstract class RunQueue {
  /** Does nothing for a run that is already waiting or taken. */
  abstract add(runIds: readonly string[]): Promise<void>;

  /** Takes runs, that many at once, until the returned function is called. It waits for the takers. */
  abstract work(take: RunTaker, concurrency: number): () => Promise<void>;
}
