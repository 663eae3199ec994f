import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { Settings } from '../../settings/settings';
import { HOUR, MINUTE, SECOND, secondOf } from '../resolutions';
import { Chore } from './chore';

const LONGEST_PAUSE_SECONDS = 60;
const POINTS_PER_DELETE = 10_000;

/** It passes over locked points, so it waits for nobody and cannot be part of a deadlock. */
const DELETE_POINTS = `
  DELETE FROM metric_points WHERE ctid = ANY(ARRAY(
    SELECT ctid FROM metric_points WHERE resolution = $1 AND time + resolution <= $2
    LIMIT ${POINTS_PER_DELETE} FOR UPDATE SKIP LOCKED
  ))`;

/** Deletes each point once its interval has been over for its retention. Totals stay. */
@Injectable()
export class MetricExpiry implements OnModuleInit, OnModuleDestroy {
  /** In seconds, by resolution. */
  private readonly retentions: ReadonlyMap<number, number>;
  private isStopping = false;
  private readonly expiring = new Chore(
    () => this.expire(),
    new Logger(MetricExpiry.name),
    'Old metrics cannot be deleted. It is tried again within a minute.',
  );

  constructor(
    private readonly database: DataSource,
    { metrics }: Settings,
  ) {
    this.retentions = new Map([
      [SECOND, metrics.secondRetentionSeconds],
      [MINUTE, metrics.minuteRetentionSeconds],
      [HOUR, metrics.hourRetentionSeconds],
    ]);
  }

  onModuleInit(): void {
    void this.expiring.run();
    this.expiring.repeatEvery(1000 * Math.min(LONGEST_PAUSE_SECONDS, ...this.retentions.values()));
  }

  async onModuleDestroy(): Promise<void> {
    this.isStopping = true;
    await this.expiring.stop();
  }

  private async expire(): Promise<void> {
    for (const [resolution, retention] of this.retentions) {
      const parameters = [resolution, secondOf(Date.now()) - retention];
      let deleted = POINTS_PER_DELETE;
      while (deleted === POINTS_PER_DELETE && !this.isStopping)
        [, deleted] = await this.database.query<[unknown, number]>(DELETE_POINTS, parameters);
    }
    await this.database.query(
      "DELETE FROM metric_writers WHERE seen_at < now() - interval '30 days'",
    );
  }
}
