import { type MessagePort, parentPort } from 'node:worker_threads';

import { READY, type WorkerTask } from './worker-messages';

/** A helper thread's start. A rejection of `serve` reaches the main thread as the worker's error. */
export function whenSetUp(serve: (port: MessagePort, setup: unknown) => Promise<void>): void {
  const port = parentPort;
  port?.once('message', (setup: unknown) => void serve(port, setup));
}

/** A helper thread's loop. The buffers of what `movedWith` names go back without a copy. */
export function serveBatches<Route, Result>(
  port: MessagePort,
  run: (task: WorkerTask<Route>) => Promise<Result>,
  movedWith: (result: Result) => readonly ArrayBufferView[],
): void {
  const answer = async (task: WorkerTask<Route>): Promise<void> => {
    const result = await run(task);
    port.postMessage(
      result,
      movedWith(result).map(({ buffer }) => buffer as ArrayBuffer),
    );
  };

  // A rejection here is unhandled on purpose: it reaches the main thread as the worker's error.
  let lastTask = Promise.resolve();
  port.on('message', (task: WorkerTask<Route>) => {
    lastTask = lastTask.then(() => answer(task));
  });
  port.postMessage(READY);
}
