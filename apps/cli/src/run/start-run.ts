import { statSync } from 'node:fs';

import { helpersWorthStarting, startHelperEarly } from '@drover/runner/stream/start-thread';
import { lazyModule } from '@drover/values';

import type { ExitCode } from '../exit-codes';
import { defaultThreads } from '../local-settings';
import type { RunOptions } from './run-options';

const run = lazyModule<typeof import('./run-command')>('./run-command', __filename);

/** Starts a helper thread for a large input first, since a core idles while the command loads. */
export function startRun(
  recipe: string,
  inputs: readonly string[],
  options: RunOptions,
): Promise<ExitCode> {
  const { threads = defaultThreads() } = options;
  const inputBytes = inputs.reduce((total, input) => total + sizeOf(input), 0);
  if (threads > 1 && helpersWorthStarting(inputBytes) > 0) startHelperEarly();
  return run().runCommand(recipe, inputs, options);
}

/** The run itself says what is wrong with a file. */
function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}
