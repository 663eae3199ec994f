import { Injectable, Logger, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { Settings } from '../../settings/settings';
import { Instruments } from '../prometheus/instruments';
import { Chore } from '../store/chore';
import { FLUSH_MILLIS } from '../store/metric-recorder.service';
import { inWritersTurn } from '../store/writers-turn';
import { meterRun, type RunKey } from './meter-run';
import { millisOfRun } from './run-readings';

const RUNS_PER_ROUND = 200;

/**
 * Keeps the metrics of pipeline runs equal to their rows in the database. No run reports to it, so
 * none can be slowed or failed by it, and no crash of a worker can lose a count or repeat one.
 */
@Injectable()
export class RunMeter implements OnModuleInit, OnApplicationShutdown {
  private readonly metering = new Chore(
    () => this.meter(),
    new Logger(RunMeter.name),
    'The metrics of pipeline runs cannot be stored. It is tried again every second.',
  );

  constructor(
    private readonly database: DataSource,
    private readonly settings: Settings,
    private readonly instruments: Instruments,
  ) {}

  onModuleInit(): void {
    this.metering.repeatEvery(FLUSH_MILLIS);
  }

  onApplicationShutdown(): Promise<void> {
    return this.metering.finish();
  }

  /** Tries to bring the metrics up to date. It never rejects. */
  flush(): Promise<void> {
    return this.metering.run();
  }

  private async meter(): Promise<void> {
    if (!this.settings.metrics.isOn) return;
    const due = await this.database.query<RunKey[]>(
      `SELECT id, namespace, application FROM runs WHERE NOT is_metered AND status <> 'PENDING'
       ORDER BY ended_at NULLS LAST LIMIT ${RUNS_PER_ROUND}`,
    );
    for (const key of due) {
      const ended = await inWritersTurn(this.database, (manager) => meterRun(manager, key));
      if (!ended) continue;
      const seconds = (millisOfRun(ended) ?? 0) / 1000;
      this.instruments.runSeconds.observe({ outcome: ended.status.toLowerCase() }, seconds);
    }
  }
}
