import { TAG_ORDER } from '../contexts';
import { intervalOf } from '../resolutions';
import { storedTags, storedText } from '../store/stored-forms';
import type { MetricQuery, TagFilter } from './read-question';

export type Statement = readonly [sql: string, parameters: unknown[]];

/** Some contexts. */
export interface Scope {
  readonly tags: TagFilter;
  /** The stored forms of the entities that the caller may read. Undefined for all. */
  readonly guards?: readonly string[];
}

export interface PointRow {
  readonly name: string;
  readonly grouping: string[];
  readonly time: number;
  readonly value: number;
}

export const ANY_VALUE = '*';

const IN_SCOPE = 'tags @> $1 AND tags ?& $2 AND ($3::text[] IS NULL OR guard = ANY($3))';

function parametersOf({ tags, guards }: Scope): unknown[] {
  const fixed = [...tags].filter(([, value]) => value !== ANY_VALUE);
  return [JSON.stringify(storedTags(fixed)), [...tags.keys()].map(storedText), guards];
}

export function selectGuards(tags: TagFilter): Statement {
  return [`SELECT DISTINCT guard FROM metric_contexts WHERE ${IN_SCOPE}`, parametersOf({ tags })];
}

/** Of each context, the first tag that lies below all those of the scope. */
export function selectNextTags(scope: Scope): Statement {
  const below = TAG_ORDER.slice(TAG_ORDER.findLastIndex((name) => scope.tags.has(name)) + 1);
  const sql = `
    SELECT DISTINCT name, tags ->> name AS value
    FROM metric_contexts, LATERAL (
      SELECT name FROM unnest($4::text[]) WITH ORDINALITY AS below (name, depth)
      WHERE tags ? name ORDER BY depth LIMIT 1
    ) AS next
    WHERE ${IN_SCOPE}`;
  return [sql, [...parametersOf(scope), below]];
}

export function selectNames(scope: Scope): Statement {
  const sql = `
    SELECT DISTINCT name FROM metric_series
    WHERE context IN (SELECT key FROM metric_contexts WHERE ${IN_SCOPE})`;
  return [sql, parametersOf(scope)];
}

/** `OFFSET 0` holds the planner to a range of the index for each series, whatever its statistics. */
const SELECT_POINTS = `
  WITH chosen AS MATERIALIZED (
    SELECT series.key, name, ARRAY(SELECT tags ->> unnest($5::text[])) AS grouping
    FROM metric_contexts AS contexts JOIN metric_series AS series ON context = contexts.key
    WHERE ${IN_SCOPE} AND name = ANY($4)
  ), sums AS (
    SELECT name, grouping, time, sum(value) AS value,
      row_number() OVER (PARTITION BY name, grouping ORDER BY time DESC) AS recency
    FROM chosen, LATERAL (
      SELECT time, value FROM metric_points
      WHERE series = chosen.key AND resolution = $6 AND time BETWEEN $7 AND $8
      OFFSET 0
    ) AS points
    GROUP BY name, grouping, time
  )
  SELECT name, grouping, time::float8, value::float8 FROM sums
  WHERE $9::integer IS NULL OR recency <= $9
  ORDER BY name, grouping, time LIMIT $10`;

/** The sums of each series, in order of time. The scope must need the tags of `groupBy`. */
export function selectPoints(scope: Scope, query: MetricQuery, limit: number): Statement {
  const { start, end, resolution, count, fold } = query.range;
  const parameters = [
    ...parametersOf(scope),
    query.metrics.map(storedText),
    query.groupBy.map(storedText),
    resolution,
    intervalOf(start, resolution),
    end,
    fold ? undefined : count,
    limit,
  ];
  return [SELECT_POINTS, parameters];
}
