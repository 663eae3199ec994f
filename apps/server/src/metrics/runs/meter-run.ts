import type { EntityManager } from 'typeorm';

import { Run } from '../../pipelines/runs/run.entity';
import { TOTAL } from '../resolutions';
import type { Sample } from '../store/sample';
import { keyOfContext, textOfStored } from '../store/stored-forms';
import { writeSamples } from '../store/write-samples';
import { contextOfRun, type Reading, readingsOf, type RunFacts } from './run-readings';

export type RunKey = Pick<Run, 'id' | 'namespace' | 'application'>;

/**
 * Stores the difference between what a run's row says and what its metrics say, so that doing it
 * again adds nothing. It needs the writers' turn. It gives the run once: when its metrics are final.
 */
export async function meterRun(manager: EntityManager, key: RunKey): Promise<Run | undefined> {
  const facts = await readFacts(manager, key);
  if (!facts) return undefined;
  const { run } = facts;
  const readings = [...readingsOf(facts)];
  const at = (run.endedAt ?? new Date()).getTime();

  const gauges = readings.filter(({ kind }) => kind === 'gauge');
  const gains = await gainsOf(
    manager,
    run,
    readings.filter(({ kind }) => kind === 'counter'),
  );
  // Another attempt counts from 0 again. It adds nothing until it passes the last, or ends short of it.
  const changes = run.endedAt ? [...gains, ...gauges] : gains.filter(({ value }) => value > 0);
  await writeSamples(
    manager,
    changes.map((change): Sample => ({ ...change, at })),
  );
  if (!run.endedAt) return undefined;
  await manager.query('UPDATE runs SET is_metered = true WHERE id = $1', [run.id]);
  return run;
}

/** It locks what holds the metrics, in the order in which deletions do. */
async function readFacts(manager: EntityManager, key: RunKey): Promise<RunFacts | undefined> {
  const { id, namespace, application } = key;
  await manager.query('SELECT FROM namespaces WHERE name = $1 FOR KEY SHARE', [namespace]);
  await manager.query('SELECT FROM applications WHERE namespace = $1 AND name = $2 FOR KEY SHARE', [
    namespace,
    application,
  ]);
  const run = await manager
    .createQueryBuilder(Run, 'run')
    .addSelect(['run.config', 'run.memory'])
    .where('run.id = :id AND NOT is_metered', { id })
    .getOne();
  if (!run) return undefined;

  const levels = await manager.query<{ level: string; count: number }[]>(
    'SELECT level, count(*)::integer FROM pipeline_logs WHERE run_id = $1 GROUP BY level',
    [id],
  );
  const workspaces = await manager.query<{ id: string }[]>(
    `SELECT id FROM workspaces WHERE namespace = $1 AND id = ANY($2) AND created_at <= $3
     ORDER BY id FOR KEY SHARE`,
    [namespace, run.memory.workspaces.map(([workspace]) => workspace), run.endedAt ?? 'infinity'],
  );
  return {
    run,
    logLines: new Map(levels.map(({ level, count }) => [level, count])),
    workspaces: workspaces.map((workspace) => workspace.id),
  };
}

/** What each counter lacks of its reading. One that has no reading any longer lacks all that it has. */
async function gainsOf(manager: EntityManager, run: Run, counters: Reading[]): Promise<Reading[]> {
  const contexts = new Map(
    [contextOfRun(run), ...counters.map(({ context }) => context)].map((context) => [
      keyOfContext(context),
      context,
    ]),
  );
  const gains = new Map<string, Reading>();
  const add = (gain: Reading): void => {
    const id = JSON.stringify([gain.context.id, gain.name]);
    gains.set(id, { ...gain, value: gain.value + (gains.get(id)?.value ?? 0) });
  };
  counters.forEach(add);

  for (const [key, context] of contexts) {
    const totals = await manager.query<{ name: string; value: number }[]>(
      `SELECT name, value::float8 FROM metric_series JOIN metric_points ON series = key
       WHERE context = $1 AND resolution = ${TOTAL}`,
      [key],
    );
    for (const { name, value } of totals)
      add({ context, name: textOfStored(name), kind: 'counter', value: -value });
  }
  return [...gains.values()];
}
