// It imports none of the engine, so that a command can start a thread before it has loaded that.
import path from 'node:path';
import { Worker } from 'node:worker_threads';

import { MEBIBYTE } from '@drover/formats/limits';

/** A thread takes about as long to start and warm up as this much input takes to run. */
const BYTES_WORTH_A_THREAD = 8 * MEBIBYTE;
/** V8 would double this in a long run, and gain nothing: rows leave little that lives. */
const YOUNG_HEAP_MEBIBYTES = 24;

/** The script of a thread that helps `runStream`. */
export const BATCH_WORKER = path.join(__dirname, 'start-batch-worker.js');

let early: Worker | undefined;

export function helpersWorthStarting(inputBytes: number): number {
  return Math.floor(inputBytes / BYTES_WORTH_A_THREAD);
}

/** A thread that loads the script, and then waits for its setup as the first message. */
export function startThread(script: string): Worker {
  if (!early || script !== BATCH_WORKER) {
    return new Worker(script, {
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MEBIBYTES },
    });
  }
  const worker = early;
  early = undefined;
  worker.ref();
  return worker;
}

/** Lets the next run's first helper load while this thread does. The run need not take it. */
export function startHelperEarly(): void {
  early = startThread(BATCH_WORKER).on('error', () => undefined);
  early.unref();
}
