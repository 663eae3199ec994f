import type { MessagePort, Worker } from 'node:worker_threads';

import type { Input } from '@drover/engine';
import type { SpanBatch } from '@drover/formats/input/batch';

import { startThread } from './start-thread';
import { READY, type WorkerTask } from './worker-messages';

/** Enough that the thread never idles while the main one runs a batch of its own. */
const MOST_QUEUED_BATCHES = 3;

interface Waiter<Result> {
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

/** The main thread's handle on a thread that runs batches for it, with `serveBatches`. */
export class HelperThread<Route, Result> {
  private readonly worker: Worker;
  private readonly waiters: Waiter<Result>[] = [];
  private isReady = false;
  private lastInput: Input | undefined;
  private lastRoute: Route | undefined;

  /** `ports` are those in the setup. */
  constructor(script: string, setup: unknown, ports: MessagePort[] = []) {
    this.worker = startThread(script);
    this.worker.postMessage(setup, ports);
    this.worker.on('message', (message: Result | typeof READY) => {
      if (message === READY) this.isReady = true;
      else this.waiters.shift()?.resolve(message);
    });
    // A thread that fails before it has work is only a thread less.
    this.worker.on('error', (error) => this.fail(error));
    this.worker.on('exit', () => this.fail(new Error('A thread of the run stopped early.')));
  }

  get hasRoom(): boolean {
    return this.isReady && this.waiters.length < MOST_QUEUED_BATCHES;
  }

  /** The batch's bytes move to the thread, and cannot be used here afterwards. */
  run(batch: SpanBatch, input: Input, route: Route | undefined): Promise<Result> {
    const task: WorkerTask<Route> = {
      batch,
      input: input === this.lastInput ? undefined : input,
      route: route === this.lastRoute ? undefined : route,
    };
    this.lastInput = input;
    this.lastRoute = route;
    this.worker.postMessage(task, [batch.bytes.buffer, batch.bounds.buffer] as ArrayBuffer[]);
    return new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
  }

  stop(): void {
    this.waiters.length = 0;
    void this.worker.terminate();
  }

  private fail(error: unknown): void {
    this.isReady = false;
    for (const waiter of this.waiters.splice(0)) waiter.reject(error);
  }
}
