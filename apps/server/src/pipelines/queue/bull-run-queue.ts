import { lazyModule } from '@drover/values';
import { Injectable, Logger, type OnApplicationShutdown } from '@nestjs/common';
import type * as BullMq from 'bullmq';
import { DataSource } from 'typeorm';

import { LARGEST_INT } from '../../http/fields';
import { RunQueue, type RunTaker } from './run-queue';

const bullMq = lazyModule<typeof BullMq>('bullmq');

const QUEUE_NAME = 'runs';
/** A dead worker's run is taken over within the lock's time and two checks. */
const LOCK_MILLIS = 5000;
const STALLED_CHECK_MILLIS = 2000;
const IDLE_WAIT_SECONDS = 10;

interface Closable {
  close(): Promise<void>;
}

interface OpenQueue extends Closable {
  addBulk(jobs: { name: string; data: object; opts: BullMq.JobsOptions }[]): Promise<unknown>;
}

/**
 * BullMQ on its PostgreSQL backend, which keeps its tables in the schema `bullmq`. It is loaded, and
 * starts to listen, when this server first adds a run, so a server without runs pays nothing for it.
 */
@Injectable()
export class BullRunQueue extends RunQueue implements OnApplicationShutdown {
  private readonly logger = new Logger(BullRunQueue.name);
  private queue: OpenQueue | undefined;
  private startWorker: (() => Closable) | undefined;
  private worker: Closable | undefined;

  constructor(private readonly database: DataSource) {
    super();
  }

  async add(runIds: readonly string[]): Promise<void> {
    const jobs = runIds.map((jobId) => ({
      name: 'run',
      data: {},
      opts: { jobId, removeOnComplete: true, removeOnFail: true },
    }));
    const queue = (this.queue ??= this.openQueue());
    try {
      await queue.addBulk(jobs);
    } catch (error) {
      // A queue whose first connection failed never tries another.
      if (this.queue === queue) this.queue = undefined;
      await queue.close().catch(() => undefined);
      throw error;
    }
    this.worker ??= this.startWorker?.();
  }

  work(take: RunTaker, concurrency: number): () => Promise<void> {
    this.startWorker = () => this.openWorker(take, concurrency);
    return async () => {
      this.startWorker = undefined;
      await this.worker?.close();
    };
  }

  async onApplicationShutdown(): Promise<void> {
    await this.queue?.close();
  }

  private openWorker(take: RunTaker, concurrency: number): Closable {
    const { Worker, WaitingError, createPostgresBackend } = bullMq();
    const process = async (job: BullMq.Job, token?: string): Promise<void> => {
      if (job.id === undefined || (await take(job.id)) === 'done') return;
      await job.moveToWait(token);
      throw new WaitingError();
    };
    const options = {
      connection: this.connection(),
      concurrency,
      lockDuration: LOCK_MILLIS,
      lockRenewTime: LOCK_MILLIS / 3,
      stalledInterval: STALLED_CHECK_MILLIS,
      // The run's record counts its attempts, and says why when there were too many.
      maxStalledCount: LARGEST_INT,
      drainDelay: IDLE_WAIT_SECONDS,
      runRetryDelay: STALLED_CHECK_MILLIS,
    };
    const worker = new Worker(QUEUE_NAME, process, options, createPostgresBackend);
    worker.on('error', (error) => this.logger.warn(error));
    worker.on('failed', (_job, error) => this.logger.error(error));
    return worker;
  }

  private openQueue(): OpenQueue {
    const { Queue, createPostgresBackend } = bullMq();
    const queue = new Queue(QUEUE_NAME, { connection: this.connection() }, createPostgresBackend);
    return queue.on('error', (error) => this.logger.warn(error));
  }

  private connection(): BullMq.PostgresConnectionOptions {
    const { url } = this.database.options as { url?: string };
    return { connectionString: url, application_name: 'drover', max: 2, migrate: true };
  }
}
