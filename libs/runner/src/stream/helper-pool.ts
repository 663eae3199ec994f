import type { HelperThread } from './helper-thread';
import { helpersWorthStarting } from './start-thread';

const UNWRITTEN_BATCHES_PER_THREAD = 8;

/** The threads that help a run. They start when the input proves large enough. */
export class HelperPool<Route, Result> {
  private readonly helpers: HelperThread<Route, Result>[] = [];

  constructor(
    private readonly mostHelpers: number,
    private readonly start: () => HelperThread<Route, Result>,
  ) {}

  /** Reading waits while more batches than this are unwritten, which keeps memory flat. */
  get mostUnwritten(): number {
    return UNWRITTEN_BATCHES_PER_THREAD * (this.helpers.length + 1);
  }

  growFor(inputBytes: number): void {
    const wanted = Math.min(this.mostHelpers, helpersWorthStarting(inputBytes));
    while (this.helpers.length < wanted) this.helpers.push(this.start());
  }

  /** Without one, the main thread takes the batch itself. */
  findWithRoom(): HelperThread<Route, Result> | undefined {
    return this.helpers.find((each) => each.hasRoom);
  }

  stop(): void {
    for (const helper of this.helpers) helper.stop();
  }
}
