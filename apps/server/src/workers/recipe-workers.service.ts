import { availableParallelism } from 'node:os';
import path from 'node:path';
import { MessageChannel } from 'node:worker_threads';

import { loadCatalog } from '@drover/runner';
import type { DrawnSample } from '@drover/runner/sampling';
import {
  HttpStatus,
  Injectable,
  Logger,
  type OnApplicationShutdown,
  type OnModuleInit,
} from '@nestjs/common';
import { Piscina } from 'piscina';

import { BlobSweeper } from '../blobs/blob-sweeper.service';
import { ApiError } from '../http/api-error';
import { Settings } from '../settings/settings';
import { DrawnSamples, keyOfOrder } from './drawn-samples';
import {
  type CallMessage,
  failureOf,
  type ReplyMessage,
  type SampleOrder,
  type ServerCalls,
  STARTED,
  type TaskFailure,
  type TaskMessage,
  type TaskOutcome,
  type WorkerSettings,
} from './protocol';
import { ServerCallsService } from './server-calls.service';
import type { TaskInput, TaskName, TaskResult } from './tasks/all-tasks';

const MOST_WAITING_TASKS = 1024;
const IDLE_THREAD_MILLIS = 60_000;

export interface TaskOptions {
  readonly namespace: string;
  /** Whether the task reads a whole workspace, and so has the longer time limit. */
  readonly isLong?: boolean;
}

/** Runs tasks in threads, under a limit of time and of memory, so that no recipe stalls the server. */
@Injectable()
export class RecipeWorkers implements OnModuleInit, OnApplicationShutdown {
  private readonly logger = new Logger(RecipeWorkers.name);
  private readonly samples: Piscina;
  /** Long tasks have threads of their own, so that they never keep a quick one waiting. */
  private readonly wholeFiles: Piscina;
  private readonly drawnSamples = new DrawnSamples();

  constructor(
    private readonly settings: Settings,
    private readonly calls: ServerCallsService,
    private readonly sweeper: BlobSweeper,
  ) {
    // More threads than cores, so that a few runaway recipes leave some for other users.
    this.samples = this.createPool(1, availableParallelism() + 2);
    this.wholeFiles = this.createPool(0, availableParallelism());
  }

  async onModuleInit(): Promise<void> {
    const { plugins } = await loadCatalog(this.settings.pluginsFolder);
    for (const refusal of plugins.refusals) this.logger.warn(refusal);
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all([this.samples.destroy(), this.wholeFiles.destroy()]);
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    { namespace, isLong = false }: TaskOptions,
  ): Promise<TaskResult<Name>> {
    // The task's own samples are held here too, as the cache may have no room for them.
    const samples = new Map<string, DrawnSample>();
    const calls: ServerCalls = {
      ...this.calls.within(namespace),
      findSample: (order) => {
        const key = keyOfOrder(order);
        return Promise.resolve(samples.get(key) ?? this.drawnSamples.find(key));
      },
    };

    for (;;) {
      const outcome = await this.attempt({ name, input }, calls, isLong);
      if ('result' in outcome) return outcome.result;
      if ('failure' in outcome) throw refusalOf(outcome.failure);

      const key = keyOfOrder(outcome.needs);
      samples.set(
        key,
        await this.drawnSamples.obtain(key, () => this.draw(outcome.needs, namespace)),
      );
    }
  }

  private async draw(order: SampleOrder, namespace: string): Promise<DrawnSample> {
    const release = this.sweeper.hold(order.file.upload.blob.id);
    try {
      return await this.run('drawSample', order, { namespace, isLong: true });
    } finally {
      release();
    }
  }

  private async attempt<Name extends TaskName>(
    task: Omit<TaskMessage<Name>, 'port'>,
    calls: ServerCalls,
    isLong: boolean,
  ): Promise<TaskOutcome<TaskResult<Name>>> {
    const pool = isLong ? this.wholeFiles : this.samples;
    if (pool.queueSize >= MOST_WAITING_TASKS) {
      throw new ApiError(
        HttpStatus.SERVICE_UNAVAILABLE,
        'Too many recipes are waiting. Try again shortly.',
      );
    }

    const { port1: ours, port2: theirs } = new MessageChannel();
    const stop = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    ours.on('message', (message: CallMessage | typeof STARTED) => {
      if (message === STARTED) timer = this.startClock(isLong, stop);
      else
        answer(calls, message).then(
          (reply) => ours.postMessage(reply),
          (error: unknown) => stop.abort(error),
        );
    });

    try {
      const message: TaskMessage<Name> = { ...task, port: theirs };
      const options = { signal: stop.signal, transferList: [theirs] };
      return (await pool.run(message, options)) as TaskOutcome<TaskResult<Name>>;
    } catch (error) {
      throw stop.signal.aborted ? stop.signal.reason : this.explain(error);
    } finally {
      clearTimeout(timer);
      ours.removeAllListeners('message').close();
    }
  }

  private createPool(minThreads: number, maxThreads: number): Piscina {
    const { allowedHosts, referenceFolder, pluginsFolder, maxExecutionMebibytes } = this.settings;
    const pool = new Piscina({
      filename: path.join(__dirname, 'worker.js'),
      name: 'runTask',
      workerData: { allowedHosts, referenceFolder, pluginsFolder } satisfies WorkerSettings,
      minThreads,
      maxThreads,
      idleTimeout: IDLE_THREAD_MILLIS,
      resourceLimits: { maxOldGenerationSizeMb: maxExecutionMebibytes },
    });
    return pool.on('error', (error) => this.logger.error(error));
  }

  private startClock(isLong: boolean, stop: AbortController): NodeJS.Timeout {
    const [seconds, setting] = isLong
      ? [this.settings.maxExportSeconds, 'DROVER_MAX_EXPORT_SECONDS']
      : [this.settings.maxExecutionSeconds, 'DROVER_MAX_EXECUTION_SECONDS'];
    const message = `The recipe ran past the time limit of ${seconds} s.`;
    const hint = `Use fewer rows, look for a slow regex or loop, or raise ${setting}.`;
    return setTimeout(
      () => stop.abort(refusalOf(failureOf({ code: 'time-limit', message, hint }))),
      seconds * 1000,
    );
  }

  private explain(error: unknown): unknown {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') return error;
    const message = `The recipe ran past the memory limit of ${this.settings.maxExecutionMebibytes} MiB.`;
    const hint = 'Use fewer rows, or raise DROVER_MAX_EXECUTION_MB.';
    return refusalOf(failureOf({ code: 'memory-limit', message, hint }));
  }
}

async function answer(
  calls: ServerCalls,
  { id, method, args }: CallMessage,
): Promise<ReplyMessage> {
  try {
    return {
      id,
      value: await (calls[method] as (...args: unknown[]) => Promise<unknown>)(...args),
    };
  } catch (error) {
    // What a recipe names may be missing, and its directive says so. The workspace itself may not.
    if (method === 'readChunk' || !(error instanceof ApiError)) throw error;
    return { id, missing: error.message };
  }
}

function refusalOf({ message, phase, diagnostics, rowIndex }: TaskFailure): ApiError {
  const directiveIndex = diagnostics[0].step || -1;
  return new ApiError(HttpStatus.BAD_REQUEST, message, {
    phase,
    diagnostics,
    rowIndex,
    directiveIndex,
  });
}
