import type { Writable } from 'node:stream';

import { OutputError } from './output-error';

export type ReadBack = (length: number) => Promise<Buffer>;

/** Where output bytes go. */
export interface Destination {
  /**
   * Resolves when there is room for more, which is how a slow reader slows the run. With `isLastUse`,
   * the destination may free the buffer that the bytes lie in.
   */
  write(bytes: Uint8Array | string, isLastUse?: boolean): Promise<void>;
  /** Only a file has this: starts it anew, while `produce` reads the old bytes in order. */
  rewrite?(produce: (readBack: ReadBack) => Promise<void>): Promise<void>;
  /** Makes the output final. */
  commit(): Promise<void>;
  /** Takes back what can be taken back. It is synchronous, so that a signal handler can call it. */
  abandon(): void;
}

/** Writes to a stream that someone else closes, such as standard output. */
export class StreamDestination implements Destination {
  private failure: unknown;
  private lastWrite: Promise<void> = Promise.resolve();

  constructor(
    private readonly stream: Writable,
    private readonly description: string,
  ) {
    stream.on('error', (error) => (this.failure ??= error));
  }

  async write(bytes: Uint8Array | string): Promise<void> {
    this.throwFailure();
    this.lastWrite = new Promise((resolve) => {
      this.stream.write(bytes, (error) => {
        this.failure ??= error ?? undefined;
        resolve();
      });
    });
    if (this.stream.writableNeedDrain) await this.commit();
  }

  async commit(): Promise<void> {
    await this.lastWrite;
    this.throwFailure();
  }

  abandon(): void {
    // What a stream has taken cannot be taken back.
  }

  private throwFailure(): void {
    if (this.failure !== undefined) throw OutputError.fromSystem(this.failure, this.description);
  }
}
