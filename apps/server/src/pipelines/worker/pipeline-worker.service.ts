import { setTimeout as delay } from 'node:timers/promises';

import {
  Injectable,
  Logger,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { DataSource, IsNull } from 'typeorm';

import { Settings } from '../../settings/settings';
import { RunQueue } from '../queue/run-queue';
import { Run } from '../runs/run.entity';
import { RunTakerService } from './run-taker.service';
import { ScheduleFirer } from './schedule-firer.service';

const ROUND_MILLIS = 3000;
/** A schedule that waits for a run to end stays due. */
const SHORTEST_PAUSE_MILLIS = 500;
/** Later ones get their turn as these end. */
const RUNS_PER_ROUND = 200;

/** Takes runs from the queue, fires schedules, and queues every stored run that has not ended. */
@Injectable()
export class PipelineWorker implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(PipelineWorker.name);
  private readonly shutdown = new AbortController();
  private rounds = Promise.resolve();
  private stopTaking: (() => Promise<void>) | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly database: DataSource,
    private readonly queue: RunQueue,
    private readonly taker: RunTakerService,
    private readonly firer: ScheduleFirer,
  ) {}

  onApplicationBootstrap(): void {
    const { hasWorker, maxRuns } = this.settings.pipelines;
    if (!hasWorker) return;
    const { signal } = this.shutdown;
    this.stopTaking = this.queue.work((runId) => this.taker.take(runId, signal), maxRuns);
    this.rounds = this.makeRounds(signal);
  }

  /** Runs under way are handed back to the queue. */
  async onModuleDestroy(): Promise<void> {
    this.shutdown.abort();
    await Promise.all([this.stopTaking?.(), this.rounds]);
  }

  private async makeRounds(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      let pause = ROUND_MILLIS;
      try {
        const due = await this.firer.fireDue();
        await this.queueActiveRuns();
        const untilDue = (due?.getTime() ?? Infinity) - Date.now();
        pause = untilDue > 0 ? Math.min(untilDue, pause) : SHORTEST_PAUSE_MILLIS;
      } catch (error) {
        this.logger.warn(error);
      }
      await delay(pause, undefined, { signal }).catch(() => undefined);
    }
  }

  private async queueActiveRuns(): Promise<void> {
    const active = await this.database.manager.find(Run, {
      select: { id: true },
      where: { endedAt: IsNull() },
      order: { createdAt: 'ASC' },
      take: RUNS_PER_ROUND,
    });
    if (active.length > 0) await this.queue.add(active.map(({ id }) => id));
  }
}
