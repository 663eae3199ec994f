import { setTimeout as delay } from 'node:timers/promises';

import { Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { And, DataSource, In, IsNull, LessThan, MoreThanOrEqual } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import { ApiError } from '../../http/api-error';
import { findApplication } from '../applications/find-application';
import { LogWriter } from '../logs/log-writer';
import type { ApplicationPath } from '../paths';
import { timeOfSecond } from '../seconds';
import { Run, type RunStatus } from './run.entity';
import { DEFAULT_RUN_LIMIT, type RunPath, type RunsQuery } from './run-request.dto';

/** How long a request to stop at once waits for that, so that a delete can follow it. */
const STOP_WAIT_MILLIS = 5000;
const STOP_CHECK_MILLIS = 100;

@Injectable()
export class RunsService {
  constructor(private readonly database: DataSource) {}

  async get(path: RunPath): Promise<Run> {
    const { namespace, application, run: id } = path;
    const { manager } = this.database;
    const run = isUUID(id) && (await manager.findOneBy(Run, { id, namespace, application }));
    if (run) return run;
    await findApplication(manager, path);
    throw ApiError.notFound(`The pipeline '${application}' has no run '${id}'.`);
  }

  /** Newest first. */
  async list(path: ApplicationPath, query: RunsQuery): Promise<Run[]> {
    const { status = 'all', start = 0, end = Infinity, limit = DEFAULT_RUN_LIMIT } = query;
    const { namespace, name } = await findApplication(this.database.manager, path);
    if (limit === 0) return [];
    return this.database.manager.find(Run, {
      where: {
        namespace,
        application: name,
        createdAt: And(MoreThanOrEqual(timeOfSecond(start)), LessThan(timeOfSecond(end))),
        ...(status !== 'all' && { status: status.toUpperCase() as RunStatus }),
      },
      order: { createdAt: 'DESC' },
      take: limit,
    });
  }

  async statusOf(path: ApplicationPath): Promise<'STOPPED' | 'STARTING' | 'RUNNING'> {
    const active = await this.activeRunsOf(path);
    if (active.length === 0) return 'STOPPED';
    return active.some(({ startedAt }) => startedAt !== null) ? 'RUNNING' : 'STARTING';
  }

  async stopAll(caller: Caller | undefined, path: ApplicationPath): Promise<void> {
    const ids = (await this.activeRunsOf(path)).map(({ id }) => id);
    if (await this.stop(caller, ids, 0)) return;
    throw ApiError.badRequest(`The pipeline '${path.application}' is not running.`);
  }

  async stopOne(caller: Caller | undefined, path: RunPath, graceSeconds = 0): Promise<void> {
    const { id } = await this.get(path);
    if (await this.stop(caller, [id], graceSeconds)) return;
    throw ApiError.badRequest(`The run '${id}' is not running: it has already ended.`);
  }

  private async activeRunsOf(path: ApplicationPath): Promise<Pick<Run, 'id' | 'startedAt'>[]> {
    const { namespace, name } = await findApplication(this.database.manager, path);
    return this.database.manager.find(Run, {
      select: { id: true, startedAt: true },
      where: { namespace, application: name, endedAt: IsNull() },
    });
  }

  /** Says whether any was still active. The worker that has a run, on any server, watches its row. */
  private async stop(
    caller: Caller | undefined,
    ids: readonly string[],
    graceSeconds: number,
  ): Promise<boolean> {
    const where = { id: In(ids), endedAt: IsNull() };
    const count = await this.database.transaction(async (manager) => {
      const lock = { mode: 'for_no_key_update' } as const;
      const runs = await manager.find(Run, { where, order: { id: 'ASC' }, lock });
      for (const run of runs) {
        await manager.update(Run, { id: run.id }, stoppingOf(run, graceSeconds));
        const log = new LogWriter({ runId: run.id });
        log.say('INFO', `The run is asked to stop${caller ? ` by ${caller.name}` : ''}.`);
        await log.store(manager);
      }
      return runs.length;
    });

    const deadline = Date.now() + (graceSeconds === 0 ? STOP_WAIT_MILLIS : 0);
    while (Date.now() < deadline && (await this.database.manager.existsBy(Run, where)))
      await delay(STOP_CHECK_MILLIS);
    return count > 0;
  }
}

/** A run that no worker has ever taken has nothing to tidy up, and ends at once. */
function stoppingOf(
  run: Run,
  graceSeconds: number,
): Pick<Run, 'status'> & Partial<Pick<Run, 'killAt' | 'endedAt' | 'results'>> {
  if (run.attempt === 0) {
    const failure = { message: 'The run was stopped before it began.' };
    return { status: 'KILLED', endedAt: new Date(), results: { ...run.results, failure } };
  }
  const killAt = Math.min(Date.now() + graceSeconds * 1000, run.killAt?.getTime() ?? Infinity);
  return { status: 'STOPPING', killAt: new Date(killAt) };
}
