import { Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { DataSource, IsNull, MoreThan } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import { ApiError } from '../../http/api-error';
import type { PreviewPath, TracerDto } from './preview.dto';
import { KEPT_MILLIS, Preview, type PreviewStatus } from './preview.entity';
import { tracerOf } from './tracers';

/** Its own server ends a preview at the deadline. One that is this late has lost its server. */
const OVERDUE_MILLIS = 10_000;

/** A preview holds rows that were read with its starter's privileges, so no one else sees it. */
@Injectable()
export class PreviewsService {
  constructor(private readonly database: DataSource) {}

  async get(caller: Caller | undefined, path: PreviewPath): Promise<Preview> {
    const { namespace, preview: id } = path;
    const deadline = MoreThan(new Date(Date.now() - KEPT_MILLIS));
    const where = { id, namespace, deadline, ...(caller && { starter: caller.name }) };
    const preview = isUUID(id) && (await this.database.manager.findOneBy(Preview, where));
    if (!preview)
      throw ApiError.notFound(`You have no preview '${id}'. A preview is kept for an hour.`);

    const isOverdue = Date.now() > preview.deadline.getTime() + OVERDUE_MILLIS;
    if (preview.endedAt || !isOverdue) return preview;
    await this.end(id, 'KILLED_BY_TIMER', 'The server that had the preview has stopped.');
    return this.get(caller, path);
  }

  /** A stage that the preview has not reached, or does not have, has an empty tracer. */
  async tracersOf(
    caller: Caller | undefined,
    path: PreviewPath,
    stages: readonly string[],
  ): Promise<Map<string, TracerDto>> {
    const { id } = await this.get(caller, path);
    const row = await this.database.manager.findOne(Preview, {
      select: { id: true, traces: true },
      where: { id },
    });
    return new Map(
      [...new Set(stages)].map((stage) => [stage, tracerOf(stage, row?.traces ?? [])]),
    );
  }

  async stop(caller: Caller | undefined, path: PreviewPath): Promise<void> {
    const { id } = await this.get(caller, path);
    if (await this.end(id, 'KILLED', 'The preview was stopped.')) return;
    throw ApiError.badRequest(`The preview '${id}' has already ended.`);
  }

  private async end(id: string, status: PreviewStatus, failure: string): Promise<boolean> {
    const { affected } = await this.database.manager.update(
      Preview,
      { id, endedAt: IsNull() },
      { status, failure, endedAt: new Date() },
    );
    return affected === 1;
  }
}
