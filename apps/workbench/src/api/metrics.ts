import { dataOf } from '@drover/client';

import { client, type Schemas } from './client';
import type { PipelineKey } from './pipelines';

export interface RunTotalsQuestion extends PipelineKey {
  readonly runIds: readonly string[];
  readonly metrics: readonly string[];
}

/** By the run's id, and then by the metric's name. */
export type RunTotals = ReadonlyMap<string, ReadonlyMap<string, number>>;

export async function getRunTotals(
  { namespace, application, runIds, metrics }: RunTotalsQuestion,
  signal: AbortSignal,
): Promise<RunTotals> {
  const queryOf = (run: string): Schemas['MetricQueryDto'] => ({
    tags: { namespace, app: application, run },
    metrics: [...metrics],
  });
  const body = Object.fromEntries(runIds.map((run) => [run, queryOf(run)]));
  const answer = dataOf(await client.POST('/v3/metrics/query', { body, signal }));
  const results = Object.entries(answer as Record<string, Schemas['MetricResultDto']>);
  return new Map(
    results.map(([run, { series }]) => [
      run,
      new Map(series.map(({ metricName, data }) => [metricName, data[0].value])),
    ]),
  );
}
