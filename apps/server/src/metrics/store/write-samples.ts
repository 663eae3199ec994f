import type { EntityManager } from 'typeorm';

import { intervalOf, RESOLUTIONS, secondOf, TOTAL } from '../resolutions';
import { combine, type Sample } from './sample';
import { keyOfContext, keyOfSeries, storedTags, storedText } from './stored-forms';

interface Point extends Pick<Sample, 'kind' | 'value' | 'at'> {
  readonly series: string;
  readonly resolution: number;
  readonly time: number;
}

const WRITE_POINTS = `
  WITH contexts AS (
    INSERT INTO metric_contexts
    SELECT * FROM json_populate_recordset(NULL::metric_contexts, $1) ON CONFLICT DO NOTHING
  ), series AS (
    INSERT INTO metric_series
    SELECT * FROM json_populate_recordset(NULL::metric_series, $2) ON CONFLICT DO NOTHING
  )
  INSERT INTO metric_points AS known (series, resolution, time, value, set_at)
  SELECT series, resolution, time, value, CASE kind WHEN 'gauge' THEN at END
  FROM json_to_recordset($3)
    AS point (series uuid, resolution integer, time bigint, value bigint, kind text, at bigint)
  ON CONFLICT (series, resolution, time) DO UPDATE SET
    value = CASE
      WHEN excluded.set_at IS NULL THEN known.value + excluded.value
      WHEN excluded.set_at < known.set_at THEN known.value
      ELSE excluded.value
    END,
    set_at = greatest(known.set_at, excluded.set_at)`;

/** Adds samples to the points of every resolution. It needs the writers' turn, and their holders locked. */
export async function writeSamples(
  manager: EntityManager,
  samples: readonly Sample[],
): Promise<void> {
  if (samples.length === 0) return;
  const contexts = new Map<string, { key: string }>();
  const series = new Map<string, object>();
  const points = new Map<string, Point>();

  for (const sample of samples) {
    const context = contexts.get(sample.context.id) ?? contextRowOf(sample);
    contexts.set(sample.context.id, context);
    const key = keyOfSeries(context.key, sample.name);
    series.set(key, { key, context: context.key, name: storedText(sample.name) });
    for (const point of pointsOf(key, sample)) {
      const place = `${key} ${point.resolution} ${point.time}`;
      const known = points.get(place);
      points.set(place, known ? combine(known, point) : point);
    }
  }
  const tables = [contexts, series, points].map((rows) => JSON.stringify([...rows.values()]));
  await manager.query(WRITE_POINTS, tables);
}

function contextRowOf({ context }: Sample): { key: string } & Record<string, unknown> {
  const { namespace, workspace, application } = context.holder;
  return {
    key: keyOfContext(context),
    tags: storedTags(Object.entries(context.tags)),
    guard: JSON.stringify(context.guard),
    namespace,
    workspace,
    application,
  };
}

/** A counter that gains nothing has a total, and no value in any interval. */
function pointsOf(series: string, { kind, value, at }: Sample): Point[] {
  const resolutions = kind === 'counter' && value === 0 ? [TOTAL] : RESOLUTIONS;
  return resolutions.map((resolution) => {
    return { series, resolution, time: intervalOf(secondOf(at), resolution), kind, value, at };
  });
}
