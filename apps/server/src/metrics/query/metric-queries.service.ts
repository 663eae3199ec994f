import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import type { Authorizable } from '../../authorization/authorizable';
import { AuthorizationService } from '../../authorization/authorization.service';
import { Settings } from '../../settings/settings';
import { RunMeter } from '../runs/run-meter.service';
import { MetricRecorder } from '../store/metric-recorder.service';
import { textOfStored } from '../store/stored-forms';
import type { MetricResultDto, MetricSeriesDto, MetricTagDto } from './metrics.dto';
import { PointBudget } from './point-budget';
import type { MetricQuery, TagFilter } from './read-question';
import { countFillers, shapePoints } from './shape-points';
import {
  ANY_VALUE,
  type PointRow,
  type Scope,
  selectGuards,
  selectNames,
  selectNextTags,
  selectPoints,
} from './statements';

/** Searches and sums the contexts that a caller may read. The others are as if they were not there. */
@Injectable()
export class MetricQueries {
  constructor(
    private readonly database: DataSource,
    private readonly settings: Settings,
    private readonly authorization: AuthorizationService,
    private readonly recorder: MetricRecorder,
    private readonly runMeter: RunMeter,
  ) {}

  async findTags(caller: Caller | undefined, tags: TagFilter): Promise<MetricTagDto[]> {
    await this.catchUp();
    const scope = await this.scopeOf(caller, tags);
    const found = await this.database.query<MetricTagDto[]>(...selectNextTags(scope));
    return found
      .map(({ name, value }) => ({ name, value: textOfStored(value) }))
      .sort((a, b) => compare(a.name, b.name) || compare(a.value, b.value));
  }

  async findNames(caller: Caller | undefined, tags: TagFilter): Promise<string[]> {
    await this.catchUp();
    const scope = await this.scopeOf(caller, tags);
    const found = await this.database.query<{ name: string }[]>(...selectNames(scope));
    return found.map(({ name }) => textOfStored(name)).sort(compare);
  }

  /** One result for each query. The limit on points is for all of them together. */
  async answer(
    caller: Caller | undefined,
    queries: readonly MetricQuery[],
  ): Promise<MetricResultDto[]> {
    const budget = new PointBudget(this.settings.metrics.maxPoints);
    for (const { range } of queries) budget.admit(range);
    await this.catchUp();

    const results: MetricResultDto[] = [];
    for (const query of queries) {
      const { start, end, resolution } = query.range;
      const series = start > end ? [] : await this.seriesOf(caller, query, budget);
      results.push({ startTime: start, endTime: end, series, resolution: `${resolution}s` });
    }
    return results;
  }

  /** So that callers see at once what they have just done on this server, and every run. */
  private async catchUp(): Promise<void> {
    await Promise.all([this.recorder.flush(), this.runMeter.flush()]);
  }

  private async seriesOf(
    caller: Caller | undefined,
    query: MetricQuery,
    budget: PointBudget,
  ): Promise<MetricSeriesDto[]> {
    const groupBy = [...new Set(query.groupBy)];
    const grouped = groupBy.map((name) => [name, ANY_VALUE] as const);
    const scope = await this.scopeOf(caller, new Map([...grouped, ...query.tags]));
    const statement = selectPoints(scope, { ...query, groupBy }, budget.left + 1);
    const rows = await this.database.query<PointRow[]>(...statement);
    budget.spend(rows.length);

    return gatherSeries(rows, groupBy).map((series) => {
      budget.spend(countFillers(series.data, query.range));
      return { ...series, data: shapePoints(series.data, query.range) };
    });
  }

  private async scopeOf(caller: Caller | undefined, tags: TagFilter): Promise<Scope> {
    if (!this.authorization.isOn) return { tags };
    const found = await this.database.query<{ guard: string }[]>(...selectGuards(tags));
    const guards = await this.authorization.filter(
      caller,
      found.map(({ guard }) => guard),
      (guard) => JSON.parse(guard) as Authorizable,
    );
    return { tags, guards };
  }
}

function gatherSeries(rows: readonly PointRow[], groupBy: readonly string[]): MetricSeriesDto[] {
  const all = new Map<string, MetricSeriesDto>();
  for (const { name, grouping, time, value } of rows) {
    const id = JSON.stringify([name, grouping]);
    const series = all.get(id) ?? {
      metricName: textOfStored(name),
      grouping: Object.fromEntries(groupBy.map((tag, at) => [tag, textOfStored(grouping[at])])),
      data: [],
    };
    series.data.push({ time, value });
    all.set(id, series);
  }
  return [...all.values()];
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
