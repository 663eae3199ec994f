import { type MessagePort, parentPort, workerData } from 'node:worker_threads';

import { Recipe } from '@drover/engine';
import { loadFormat } from '@drover/formats/output/formats';

import { localHost } from '../hosts/local-host';
import { loadCatalog } from '../plugins/load-catalog';
import { BatchRunner } from './batch-runner';
import { READY, type WorkerSetup, type WorkerTask } from './worker-messages';

async function serve(port: MessagePort, setup: WorkerSetup): Promise<void> {
  const recipe = new Recipe(setup.entries, await loadCatalog(setup.local.pluginsFolder));
  const runner = new BatchRunner(
    await recipe.compile({ ...setup, host: localHost(setup.local) }),
    (warn) => loadFormat(setup.format).createEncoder(setup.output, warn),
    setup.mostRejections,
  );
  // The main thread has counted the warnings of compiling.
  runner.takeResult();

  const run = async ({ batch, input, header }: WorkerTask): Promise<void> => {
    if (input) runner.beginInput(input);
    if (header) runner.encoder.closeHeader?.(header);
    const result = await runner.run(batch);
    port.postMessage(result, [result.piece.bytes.buffer as ArrayBuffer]);
  };

  // A rejection here is unhandled on purpose: it reaches the main thread as the worker's error.
  let lastTask = Promise.resolve();
  port.on('message', (task: WorkerTask) => {
    lastTask = lastTask.then(() => run(task));
  });
  port.postMessage(READY);
}

if (parentPort) void serve(parentPort, workerData as WorkerSetup);
