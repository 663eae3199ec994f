import { Injectable } from '@nestjs/common';
import { DataSource, type SelectQueryBuilder } from 'typeorm';

import type { ApplicationPath } from '../paths';
import { timeOfSecond } from '../seconds';
import {
  DEFAULT_PAGE_LINES,
  type LogEventDto,
  type LogPageQuery,
  type LogQuery,
  type LogRangeQuery,
} from './log.dto';
import { idOfOffset, logEventOf } from './log-forms';
import { LOG_LEVELS, LogLine, type LogOwner } from './log-line.entity';

const LINES_PER_READ = 1000;
const LARGEST_PAGE = 10_000;

/** One run or preview, or all the runs of a pipeline. */
export type LogScope = LogOwner | ApplicationPath;

@Injectable()
export class LogsService {
  constructor(private readonly database: DataSource) {}

  /** Oldest first, a batch at a time, since a pipeline may have any number of runs. */
  async *read(scope: LogScope, query: LogRangeQuery): AsyncGenerator<LogLine> {
    const { start = -1, stop = -1 } = query;
    const [from, until] = [timeOfSecond(start), timeOfSecond(stop < 0 ? Infinity : stop + 1)];
    for (let after = '0'; ;) {
      const lines = await this.select(scope, query)
        .andWhere('line.loggedAt >= :from AND line.loggedAt < :until', { from, until })
        .andWhere('line.id > :after', { after })
        .orderBy('line.id', 'ASC')
        .limit(LINES_PER_READ)
        .getMany();
      yield* lines;
      if (lines.length < LINES_PER_READ) return;
      after = lines[lines.length - 1].id;
    }
  }

  /** Without an offset, `next` gives the first lines and `prev` the last. Both are oldest first. */
  async page(scope: LogScope, side: 'next' | 'prev', query: LogPageQuery): Promise<LogEventDto[]> {
    const isNext = side === 'next';
    const selection = this.select(scope, query)
      .orderBy('line.id', isNext ? 'ASC' : 'DESC')
      .limit(Math.min(query.max ?? DEFAULT_PAGE_LINES, LARGEST_PAGE));
    if (query.fromOffset)
      selection.andWhere(`line.id ${isNext ? '>' : '<'} :id`, { id: idOfOffset(query.fromOffset) });

    const lines = await selection.getMany();
    return (isNext ? lines : lines.reverse()).map((line) => logEventOf(line, query));
  }

  private select(scope: LogScope, { filter = '' }: LogQuery): SelectQueryBuilder<LogLine> {
    const least = LOG_LEVELS.findIndex((level) => filter.toUpperCase().endsWith(level));
    const levels = LOG_LEVELS.slice(Math.max(least, 0));
    const lines = this.database
      .createQueryBuilder(LogLine, 'line')
      .where('line.level IN (:...levels)', { levels });
    if ('runId' in scope) return lines.andWhere('line.runId = :runId', scope);
    if ('previewId' in scope) return lines.andWhere('line.previewId = :previewId', scope);

    const { namespace, application } = scope;
    return lines.andWhere(
      'line.runId IN (SELECT id FROM runs WHERE namespace = :namespace AND application = :application)',
      { namespace, application },
    );
  }
}
