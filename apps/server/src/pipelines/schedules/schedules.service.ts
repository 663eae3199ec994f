import { isDeepStrictEqual } from 'node:util';

import type { Pipeline } from '@drover/pipeline';
import { HttpStatus, Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import { ApiError } from '../../http/api-error';
import {
  PreferencesService,
  programLevelOf,
  valuesOf,
} from '../../preferences/preferences.service';
import type { Application } from '../applications/application.entity';
import { findApplication, pathOf } from '../applications/find-application';
import type { ApplicationPath } from '../paths';
import { nextTimeOf } from './cron';
import { CONFIG_SCHEDULE, type SaveScheduleDto, type SchedulePath } from './schedule.dto';
import { type Approval, Schedule, type ScheduleKey, type ScheduleTerms } from './schedule.entity';
import { DEFAULT_TERMS, termsOfConfig, termsOfRequest } from './schedule-terms';

type Change = (
  schedule: Schedule,
  application: Application,
  manager: EntityManager,
) => Promise<unknown>;

/** Every change is made under the lock on the pipeline's row, as every firing is. */
@Injectable()
export class SchedulesService {
  constructor(
    private readonly database: DataSource,
    private readonly preferences: PreferencesService,
  ) {}

  async list(path: ApplicationPath): Promise<Schedule[]> {
    const { manager } = this.database;
    const where = pathOf(await findApplication(manager, path));
    return manager.find(Schedule, { where, order: { name: 'ASC' } });
  }

  async get(path: SchedulePath, manager = this.database.manager): Promise<Schedule> {
    const schedule = await manager.findOneBy(Schedule, keyOf(path));
    if (schedule) return schedule;
    await findApplication(manager, path);
    throw ApiError.notFound(
      `The pipeline '${path.application}' has no schedule '${path.schedule}'.`,
    );
  }

  /** It is suspended, whatever the request says. */
  async create(path: SchedulePath, request: SaveScheduleDto): Promise<void> {
    await this.database.transaction(async (manager) => {
      await findApplication(manager, path, 'locked');
      const terms = termsOfRequest(path.schedule, request);
      if (await manager.existsBy(Schedule, keyOf(path))) {
        const message = `There is already a schedule '${path.schedule}'. Change it with POST on its /update.`;
        throw new ApiError(HttpStatus.CONFLICT, message);
      }
      await manager.insert(Schedule, { ...keyOf(path), terms });
    });
  }

  /** An enabled schedule stays so, and from now on has the privileges of whoever changed it. */
  update(caller: Caller | undefined, path: SchedulePath, request: SaveScheduleDto): Promise<void> {
    return this.change(path, async (schedule, application, manager) => {
      const terms = termsOfRequest(path.schedule, request, schedule.terms);
      const approval = schedule.approval && (await this.approve(caller, application, manager));
      await manager.update(Schedule, keyOf(path), { ...withTerms(schedule, terms), approval });
    });
  }

  enable(caller: Caller | undefined, path: SchedulePath): Promise<void> {
    return this.change(path, async ({ terms, dueAt }, application, manager) =>
      manager.update(Schedule, keyOf(path), {
        approval: await this.approve(caller, application, manager),
        dueAt: dueAt ?? nextTimeOf(terms.cronExpression, new Date()),
      }),
    );
  }

  suspend(path: SchedulePath): Promise<void> {
    return this.change(path, (_schedule, _application, manager) =>
      manager.update(Schedule, keyOf(path), { approval: null, dueAt: null }),
    );
  }

  remove(path: SchedulePath): Promise<void> {
    return this.change(path, (_schedule, _application, manager) =>
      manager.delete(Schedule, keyOf(path)),
    );
  }

  /** For a deploy. It never enables a schedule, and undoes no update unless the config's terms change. */
  async followConfig(
    { namespace, application }: ApplicationPath,
    before: Pipeline,
    after: Pipeline,
    manager: EntityManager,
  ): Promise<void> {
    const key = { namespace, application, name: CONFIG_SCHEDULE };
    const [old, wanted] = [termsOfConfig(before), termsOfConfig(after)];
    const schedule = await manager.findOneBy(Schedule, key);
    if (!wanted) {
      if (old) await manager.delete(Schedule, key);
    } else if (!schedule) {
      const terms = { ...DEFAULT_TERMS, description: 'Data pipeline schedule', ...wanted };
      await manager.insert(Schedule, { ...key, terms });
    } else if (!isDeepStrictEqual(old, wanted)) {
      await manager.update(Schedule, key, withTerms(schedule, { ...schedule.terms, ...wanted }));
    }
  }

  private async change(path: SchedulePath, change: Change): Promise<void> {
    await this.database.transaction(async (manager) => {
      const application = await findApplication(manager, path, 'locked');
      await change(await this.get(path, manager), application, manager);
    });
  }

  private async approve(
    caller: Caller | undefined,
    application: Application,
    manager: EntityManager,
  ): Promise<Approval> {
    const saved = await this.preferences.resolve(programLevelOf(pathOf(application)), manager);
    const { revision } = application;
    return { caller, at: Date.now(), revision, preferences: [...valuesOf(saved)] };
  }
}

function keyOf({ namespace, application, schedule }: SchedulePath): ScheduleKey {
  return { namespace, application, name: schedule };
}

function withTerms(schedule: Schedule, terms: ScheduleTerms): Pick<Schedule, 'terms' | 'dueAt'> {
  const { cronExpression } = terms;
  const isMoved = schedule.dueAt !== null && cronExpression !== schedule.terms.cronExpression;
  return { terms, dueAt: isMoved ? nextTimeOf(cronExpression, new Date()) : schedule.dueAt };
}
