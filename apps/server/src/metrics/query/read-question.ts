import type { Type } from '@nestjs/common';
import { isObject } from 'class-validator';
import type { FastifyRequest } from 'fastify';

import { ApiError } from '../../http/api-error';
import { ValidationPipe } from '../../http/validation.pipe';
import { secondOf } from '../resolutions';
import { MetricQueryDto, MetricQueryParameters, MetricSearchQuery } from './metrics.dto';
import { readTimeRange, type TimeRange } from './time-range';

const MOST_QUERIES_IN_A_BATCH = 1000;

/** The tags that a context must have. The value `*` matches any. */
export type TagFilter = ReadonlyMap<string, string>;

export interface MetricQuery {
  readonly tags: TagFilter;
  readonly metrics: readonly string[];
  readonly groupBy: readonly string[];
  readonly range: TimeRange;
}

type Asked = Pick<FastifyRequest, 'query' | 'body'>;

export function hasParameters({ query }: Asked): boolean {
  return Object.keys(query as object).length > 0;
}

/** One query, or a batch of them by their ids. Throws the 400. */
export function readQuestion(request: Asked): MetricQuery | Map<string, MetricQuery> {
  const now = secondOf(Date.now());
  if (!hasParameters(request)) return readBatch(request.body, now);

  const parameters = validated(MetricQueryParameters, request.query);
  const { tag, metric = [], groupBy = [] } = parameters;
  if (metric.length === 0) throw ApiError.badRequest("Name at least one 'metric'.");
  return { tags: readTags(tag), metrics: metric, groupBy, range: readTimeRange(parameters, now) };
}

export function readSearch({ query }: Asked): MetricSearchQuery {
  return validated(MetricSearchQuery, query);
}

/** As in CDAP, a tag without a colon is ignored, and the last of a name counts. */
export function readTags(written: readonly string[] = []): TagFilter {
  const tags = new Map<string, string>();
  for (const tag of written) {
    const colon = tag.indexOf(':');
    if (colon >= 0) tags.set(tag.slice(0, colon), tag.slice(colon + 1));
  }
  return tags;
}

function readBatch(body: unknown, now: number): Map<string, MetricQuery> {
  if (!isObject(body)) {
    throw ApiError.badRequest(
      "Give query parameters with a 'metric', or a JSON object of queries as the body.",
    );
  }
  const entries: [string, unknown][] = Object.entries(body);
  if (entries.length > MOST_QUERIES_IN_A_BATCH)
    throw ApiError.badRequest(`A batch takes at most ${MOST_QUERIES_IN_A_BATCH} queries.`);
  return new Map(entries.map(([id, entry]) => [id, naming(id, () => readEntry(entry, now))]));
}

function readEntry(entry: unknown, now: number): MetricQuery {
  if (!isObject(entry)) throw ApiError.badRequest("It must be an object with 'metrics'.");
  const { tags, metrics, groupBy, timeRange } = validated(MetricQueryDto, entry);
  if (metrics.length === 0) throw ApiError.badRequest("Name at least one metric in 'metrics'.");
  return {
    tags: new Map(Object.entries(tags ?? {})),
    metrics,
    groupBy: groupBy ?? [],
    range: readTimeRange(timeRange ?? {}, now),
  };
}

function naming(id: string, read: () => MetricQuery): MetricQuery {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    throw ApiError.badRequest(`The query ${JSON.stringify(id)} is not valid. ${error.message}`);
  }
}

function validated<Dto>(metatype: Type<Dto>, plain: unknown): Dto {
  return new ValidationPipe().transform(plain, { type: 'body', metatype }) as Dto;
}
