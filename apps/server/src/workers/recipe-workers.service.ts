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

import { StoredArtifacts } from '../artifacts/stored-artifacts.service';
import type { Caller } from '../authentication/caller';
import { BlobSweeper } from '../blobs/blob-sweeper.service';
import { DirectiveConfigService } from '../directives/directive-config.service';
import { AccessRefusal } from '../http/access-refusal';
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
  type TaskConfig,
  type TaskFailure,
  type TaskMessage,
  type TaskOutcome,
} from './protocol';
import { ServerCallsService } from './server-calls.service';
import type { TaskInput, TaskName, TaskResult } from './tasks/all-tasks';
import { WorkerPools } from './worker-pools';

const MOST_WAITING_TASKS = 1024;

export interface TaskOptions {
  readonly namespace: string;
  /** For whom a recipe reads tables and schemas. Without one it reads none, if authentication is on. */
  readonly caller?: Caller;
  /** Whether the task reads a whole workspace, and so has the longer time limit. */
  readonly isLong?: boolean;
  readonly lookUp?: ServerCalls['lookUp'];
}

/** Runs tasks in threads, under a limit of time and of memory, so that no recipe stalls the server. */
@Injectable()
export class RecipeWorkers implements OnModuleInit, OnApplicationShutdown {
  private readonly logger = new Logger(RecipeWorkers.name);
  private readonly pools: WorkerPools;
  /** The count of reloads that the present threads answer to. */
  private reloads = 0;
  private readonly drawnSamples = new DrawnSamples();

  constructor(
    private readonly settings: Settings,
    private readonly calls: ServerCallsService,
    private readonly sweeper: BlobSweeper,
    private readonly config: DirectiveConfigService,
    private readonly artifacts: StoredArtifacts,
  ) {
    this.pools = new WorkerPools(settings);
  }

  async onModuleInit(): Promise<void> {
    this.reloads = (await this.config.get()).reloads;
    const { plugins } = await loadCatalog(this.settings.pluginsFolder);
    for (const refusal of plugins.refusals) this.logger.warn(refusal);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pools.destroy();
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    { namespace, caller, isLong = false, lookUp = refuseLookUp }: TaskOptions,
  ): Promise<TaskResult<Name>> {
    const { rules, revision } = await this.currentConfig();
    const modules = await this.artifacts.modulesOf(namespace, revision);
    const config = { rules, revision, moduleIds: modules.map(({ id }) => id) };
    // The task's own samples are held here too, as the cache may have no room for them.
    const samples = new Map<string, DrawnSample>();
    const calls: ServerCalls = {
      ...this.calls.within(namespace, caller),
      lookUp,
      readModules: () => Promise.resolve(modules),
      findSample: (order) => {
        const key = keyOfOrder(order);
        return Promise.resolve(samples.get(key) ?? this.drawnSamples.find(key));
      },
    };

    for (;;) {
      const outcome = await this.attempt({ name, input, config }, calls, isLong);
      if ('result' in outcome) return outcome.result;
      if ('failure' in outcome) throw refusalOf(outcome.failure);

      const key = keyOfOrder(outcome.needs);
      samples.set(
        key,
        await this.drawnSamples.obtain(key, () => this.draw(outcome.needs, namespace)),
      );
    }
  }

  private async currentConfig(): Promise<Omit<TaskConfig, 'moduleIds'>> {
    const { rules, revision, reloads } = await this.config.get();
    if (reloads > this.reloads) {
      this.reloads = reloads;
      this.pools.renew();
    }
    return { rules, revision };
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
    const pool = this.pools.poolFor(isLong);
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

function refuseLookUp(method: string): Promise<never> {
  return Promise.reject(new Error(`The task was started with nothing to answer '${method}'.`));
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
    if (error instanceof AccessRefusal) throw error;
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
