import type { MessagePort } from 'node:worker_threads';

import { Recipe } from '@drover/engine';
import { loadFormat } from '@drover/formats/output/formats';

import { localHost } from '../hosts/local-host';
import { loadCatalog } from '../plugins/load-catalog';
import { type BatchResult, BatchRunner } from './batch-runner';
import { serveBatches, whenSetUp } from './serve-batches';
import type { Header, WorkerSetup, WorkerTask } from './worker-messages';

async function serve(port: MessagePort, setup: WorkerSetup): Promise<void> {
  const recipe = new Recipe(setup.entries, await loadCatalog(setup.local.pluginsFolder));
  const runner = new BatchRunner(
    await recipe.compile({ ...setup, host: localHost(setup.local) }),
    (warn) => loadFormat(setup.format).createEncoder(setup.output, warn),
    setup.mostRejections,
  );
  // The main thread has counted the warnings of compiling.
  runner.takeResult();

  const run = ({ batch, input, route }: WorkerTask<Header>): Promise<BatchResult> => {
    if (input) runner.beginInput(input);
    if (route) runner.encoder.closeHeader?.(route);
    return runner.run(batch);
  };
  serveBatches(port, run, ({ piece }) => [piece.bytes]);
}

whenSetUp((port, setup) => serve(port, setup as WorkerSetup));
