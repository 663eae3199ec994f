import type { Logger } from '@nestjs/common';

/** Background work that never overlaps itself, and whose failure is logged and never thrown. */
export class Chore {
  private last = Promise.resolve();
  private waiting: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isFailing = false;

  constructor(
    private readonly work: () => Promise<void>,
    private readonly logger: Logger,
    private readonly warning: string,
  ) {}

  repeatEvery(millis: number): void {
    this.timer = setInterval(() => void this.run(), millis);
  }

  /** Resolves once a round that began after this call has ended. Callers share that round. */
  run(): Promise<void> {
    this.waiting ??= this.last.then(() => {
      this.waiting = undefined;
      return this.attempt();
    });
    this.last = this.waiting;
    return this.waiting;
  }

  /** Stops after one more round. */
  finish(): Promise<void> {
    void this.run();
    return this.stop();
  }

  stop(): Promise<void> {
    clearInterval(this.timer);
    return this.last;
  }

  private async attempt(): Promise<void> {
    try {
      await this.work();
      this.isFailing = false;
    } catch (error) {
      // Once for an outage, and not once a second.
      if (!this.isFailing) this.logger.warn({ err: error }, this.warning);
      this.isFailing = true;
    }
  }
}
