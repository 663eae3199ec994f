import { RecipeError } from '@drover/engine';
import { InputError } from '@drover/formats/input/input-error';
import { OutputError } from '@drover/formats/output/output-error';
import { move, transferableSymbol, valueSymbol, workerData } from 'piscina';

import { loadNamespaceCode } from './namespace-code';
import {
  failureOf,
  SampleNotDrawn,
  STARTED,
  type TaskFailure,
  type TaskMessage,
  type TaskOutcome,
  type WorkerSettings,
} from './protocol';
import { serverClient } from './server-client';
import { TaskContext } from './task-context';
import { TASKS } from './tasks/all-tasks';

const settings = workerData as WorkerSettings;

export async function runTask({
  name,
  input,
  config,
  port,
}: TaskMessage): Promise<TaskOutcome<unknown>> {
  const server = serverClient(port);
  port.postMessage(STARTED);
  try {
    // Loading runs installed code, so it too is under the time limit.
    const code = await loadNamespaceCode(settings.pluginsFolder, config, server);
    const context = new TaskContext(code, settings, server, config);
    // `RecipeWorkers.run` has matched the input's type to the name.
    return handOver(await TASKS[name](input as never, context));
  } catch (error) {
    if (error instanceof SampleNotDrawn) return { needs: error.order };
    return { failure: asFailure(error) };
  } finally {
    port.close();
  }
}

/** Encoded rows move to the main thread, where a copy would bring on collections of its large heap. */
function handOver(result: unknown): TaskOutcome<unknown> {
  const outcome = { result };
  const { values } = (result ?? {}) as { values?: unknown };
  if (!(values instanceof Uint8Array)) return outcome;
  // Piscina unwraps this before the outcome arrives.
  const moved = move({ [transferableSymbol]: [values.buffer], [valueSymbol]: outcome });
  return moved as unknown as typeof outcome;
}

/** Throws anything that is not the fault of the recipe or the file. */
function asFailure(error: unknown): TaskFailure {
  if (error instanceof RecipeError) {
    const { message, phase, diagnostics, rowIndex } = error;
    return { message, phase, diagnostics, rowIndex };
  }
  if (error instanceof InputError) {
    const { code, message, hint, place } = error;
    return failureOf({ code, message, hint, file: place.file, inputLine: place.line });
  }
  if (error instanceof OutputError && error.code !== 'unwritable-file') {
    return failureOf({ code: error.code, message: error.message, hint: error.hint });
  }
  if (error instanceof RangeError) {
    const message = `The result is too large: ${error.message}.`;
    return failureOf({ code: 'result-too-large', message, hint: 'Ask for fewer rows or columns.' });
  }
  throw error;
}
