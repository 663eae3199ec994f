import { availableParallelism } from 'node:os';
import path from 'node:path';

import { Logger } from '@nestjs/common';
import { Piscina } from 'piscina';

import { LARGEST_INT } from '../http/fields';
import type { Settings } from '../settings/settings';
import type { WorkerSettings } from './protocol';

const IDLE_THREAD_MILLIS = 60_000;

/** The threads that tasks run in. */
export class WorkerPools {
  private readonly logger = new Logger(WorkerPools.name);
  private readonly open = new Set<Piscina>();
  private samples!: Piscina;
  /** Long tasks have threads of their own, so that they never keep a quick one waiting. */
  private wholeFiles!: Piscina;

  constructor(private readonly settings: Settings) {
    this.start();
  }

  poolFor(isLong: boolean): Piscina {
    return isLong ? this.wholeFiles : this.samples;
  }

  /** A thread never forgets a module, so only new ones load plugins anew. Old ones finish first. */
  renew(): void {
    for (const pool of [this.samples, this.wholeFiles]) {
      void pool.close().finally(() => this.open.delete(pool));
    }
    this.start();
  }

  async destroy(): Promise<void> {
    await Promise.all(Array.from(this.open, (pool) => pool.destroy()));
  }

  private start(): void {
    // More threads than cores, so that a few runaway recipes leave some for other users.
    this.samples = this.createPool(1, availableParallelism() + 2);
    this.wholeFiles = this.createPool(0, availableParallelism());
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
      // Each task has a time limit of its own.
      closeTimeout: LARGEST_INT,
      resourceLimits: { maxOldGenerationSizeMb: maxExecutionMebibytes },
    });
    this.open.add(pool);
    return pool.on('error', (error) => this.logger.error(error));
  }
}
