import { readExport } from '@drover/pipeline';

import { WORKFLOW_NAME } from '../../pipelines/paths';
import { entityOfProgram } from '../../pipelines/pipeline-access';
import type { Run, RunResults } from '../../pipelines/runs/run.entity';
import { MetricContext } from '../contexts';
import { boundedName, type Sample } from '../store/sample';

/** The value that a metric of a run has come to. Those of one counter add up to its total. */
export type Reading = Omit<Sample, 'at'>;

type Stage = RunResults['stages'][number];
type Values = Iterable<readonly [name: string, value: number]>;

export interface RunFacts {
  readonly run: Run;
  /** By level, such as `WARN`. */
  readonly logLines: ReadonlyMap<string, number>;
  /** The ids of those that its sources read, and that are still there. */
  readonly workspaces: readonly string[];
}

export function contextOfRun(run: Run): MetricContext {
  const { namespace, application, id } = run;
  const tags = { namespace, app: application, workflow: WORKFLOW_NAME, run: id };
  return new MetricContext(tags, entityOfProgram(run), { namespace, application });
}

/** Undefined unless it has begun and ended. */
export function millisOfRun({ startedAt, endedAt }: Run): number | undefined {
  // The two times may be from the clocks of two machines.
  return startedAt && endedAt ? Math.max(endedAt.getTime() - startedAt.getTime(), 0) : undefined;
}

export function* readingsOf({ run, logLines, workspaces }: RunFacts): Generator<Reading> {
  const context = contextOfRun(run);
  yield* readings(context, 'counter', 'system.', programCounters(run, logLines));
  for (const stage of run.results.stages) {
    yield* readings(context, 'counter', `user.${stage.name}.`, stageCounters(stage));
    yield* readings(context, 'gauge', `user.${stage.name}.`, stageGauges(stage));
    for (const directive of stage.directives ?? []) {
      const tagged = context.with({ aet: 'directive', tpe: directive });
      yield { context: tagged, name: 'user.wrangler.directive.count', kind: 'counter', value: 1 };
    }
  }
  for (const workspace of workspaces) {
    const { tags, guard, holder } = context.with({ dataset: workspace });
    const dataset = new MetricContext(tags, guard, { ...holder, workspace });
    for (const name of ['system.store.reads', 'system.store.ops'])
      yield { context: dataset, name, kind: 'counter', value: 1 };
  }
}

function* readings(
  context: MetricContext,
  kind: Reading['kind'],
  prefix: string,
  values: Values,
): Generator<Reading> {
  for (const [name, value] of values)
    yield { context, name: boundedName(prefix + name), kind, value };
}

function* programCounters(run: Run, logLines: RunFacts['logLines']): Values {
  for (const level of ['ERROR', 'WARN', 'INFO']) {
    const count = logLines.get(level);
    if (count) yield [`app.log.${level.toLowerCase()}`, count];
  }
  if (run.endedAt) yield [`program.${run.status.toLowerCase()}.runs`, 1];
  const millis = millisOfRun(run);
  if (millis !== undefined) yield ['program.run.millis', millis];

  const sources = readExport(run.config).stages.filter(
    ({ plugin }) => plugin.type === 'batchsource',
  );
  for (const { name, records } of run.results.stages) {
    if (sources.some((source) => source.name === name)) yield ['program.records.in', records.in];
    yield ['program.records.error', records.error];
  }
}

function* stageCounters({ records, counters = [], times, directives }: Stage): Values {
  for (const kind of ['in', 'added', 'out', 'filtered', 'error'] as const)
    yield [`records.${kind}`, records[kind]];
  // No stage raises alerts.
  yield ['records.alert', 0];
  if (times) yield ['process.time.total', Math.ceil((times.mean * records.in) / 1000)];
  if (directives)
    for (const name of ['precondition.filtered', 'errors', 'failure']) yield [name, 0];
  for (const { name, count } of counters) yield [name, count];
}

function* stageGauges({ times, directives }: Stage): Values {
  if (!times) return;
  const microsOf = (nanos: number): number => Math.round(nanos / 1000);
  yield ['process.time.min', microsOf(times.least)];
  yield ['process.time.max', microsOf(times.most)];
  yield ['process.time.avg', microsOf(times.mean)];
  yield ['process.time.stddev', microsOf(times.deviation)];
  if (directives) yield ['process.time', times.latest];
}
