import { Injectable, Logger } from '@nestjs/common';
import { DataSource, type EntityManager, IsNull, LessThanOrEqual, Not } from 'typeorm';

import {
  PreferencesService,
  programLevelOf,
  valuesOf,
} from '../../preferences/preferences.service';
import { Application } from '../applications/application.entity';
import { LogWriter } from '../logs/log-writer';
import { Run } from '../runs/run.entity';
import { RunStarter } from '../runs/run-starter.service';
import { actorsOf } from '../schedules/approval';
import { latestTimeOf, nextTimeOf } from '../schedules/cron';
import { keyOfSchedule, Schedule, type ScheduleKey } from '../schedules/schedule.entity';

/**
 * Turns due schedules into runs. One transaction stores the run and moves the schedule on, so each
 * time fires once, however many servers look. Times that were all missed make one run, for the last.
 */
@Injectable()
export class ScheduleFirer {
  private readonly logger = new Logger(ScheduleFirer.name);

  constructor(
    private readonly database: DataSource,
    private readonly preferences: PreferencesService,
    private readonly starter: RunStarter,
  ) {}

  /** Fires those that are due, and says when the first of them all was or is due. */
  async fireDue(): Promise<Date | undefined> {
    const { manager } = this.database;
    const first = await manager.findOne(Schedule, {
      where: { dueAt: Not(IsNull()) },
      order: { dueAt: 'ASC' },
    });
    if (!first?.dueAt || first.dueAt > new Date()) return first?.dueAt ?? undefined;

    for (const schedule of await manager.findBy(Schedule, { dueAt: LessThanOrEqual(new Date()) })) {
      // One schedule's fault must not hold up the others.
      await this.database
        .transaction((inner) => this.fire(keyOfSchedule(schedule), inner))
        .catch((error: unknown) => this.logger.error(error));
    }
    return first.dueAt;
  }

  private async fire(key: ScheduleKey, manager: EntityManager): Promise<void> {
    const application = await manager.findOne(Application, {
      where: { namespace: key.namespace, name: key.application },
      lock: { mode: 'pessimistic_write' },
    });
    const schedule = await manager.findOneBy(Schedule, key);
    const now = new Date();
    if (!application || !schedule?.approval || !schedule.dueAt || schedule.dueAt > now) return;

    const { cronExpression, constraints, timeoutMillis, properties } = schedule.terms;
    const time = latestTimeOf(cronExpression, now);
    const active = await manager.find(Run, {
      select: { id: true },
      where: { namespace: key.namespace, application: key.application, endedAt: IsNull() },
    });
    const unmet = constraints.filter(({ maxConcurrency }) => active.length >= maxConcurrency);
    if (unmet.length === 0) {
      const saved = await this.preferences.resolve(programLevelOf(key), manager);
      const order = {
        schedule: key.name,
        actors: actorsOf(schedule, schedule.approval, application, saved),
        logicalStartTime: time,
        arguments: new Map([
          ['logical.start.time', String(time.getTime())],
          ...valuesOf(saved),
          ...Object.entries(properties),
        ]),
      };
      await this.starter.store(application, order, manager);
    } else {
      const hasTime = now.getTime() - schedule.dueAt.getTime() < timeoutMillis;
      if (hasTime && unmet.every(({ waitUntilMet }) => waitUntilMet)) return;
      const log = new LogWriter({ runId: active[0].id });
      const skipped = `The schedule '${key.name}' skips ${time.toISOString()}`;
      log.say('WARN', `${skipped}, since this run has not ended.`);
      await log.store(manager);
    }
    await manager.update(Schedule, key, { dueAt: nextTimeOf(cronExpression, now) });
  }
}
