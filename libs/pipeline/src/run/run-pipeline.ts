import type { Pipeline } from '../export/pipeline';
import { writeLog } from '../session';
import type { RunOptions } from './run-options';
import type { RunReport, StageReport } from './run-report';
import { Supervisor } from './supervisor';

/** No stage has an empty name, so the run's own checkpoint can have it. */
const WHOLE_RUN = '';

/** Runs a pipeline. A fault of the pipeline or of its data is in the report, and is never thrown. */
export async function runPipeline(pipeline: Pipeline, options: RunOptions): Promise<RunReport> {
  const { checkpoints } = options;
  const supervisor = await Supervisor.of(pipeline, options);
  const { attempt } = supervisor;
  const { sinks, session } = attempt;

  return supervisor.oversee(async () => {
    await attempt.runActions('before');
    const plan = await attempt.plan();
    const recipes = await supervisor.findRecipes();
    for (const { stage, name, version } of recipes) {
      writeLog(session, 'INFO', `The recipe is ${name}@${version}.`, stage);
    }
    await options.onRecipes?.(recipes);
    await attempt.openSinks(plan);

    const earlier = sinks.areCommitted ? await checkpoints?.read(WHOLE_RUN) : undefined;
    if (earlier === undefined) {
      await attempt.stream(plan);
      await sinks.prepare();
      await checkpoints?.write(WHOLE_RUN, JSON.stringify(supervisor.stageReports()));
    } else {
      supervisor.earlierStages = JSON.parse(earlier) as StageReport[];
    }
    await supervisor.endStopping(async () => options.beforeCommit?.());
    await sinks.commit();
    await attempt.runActions('after');
  });
}

/** Removes what a killed attempt has left, for a run that is not taken up again. */
export async function discardRun(pipeline: Pipeline, options: RunOptions): Promise<void> {
  const supervisor = await Supervisor.of(pipeline, {
    ...options,
    signal: undefined,
    onLog: undefined,
  });
  const { attempt } = supervisor;
  await supervisor.oversee(async () => {
    await attempt.runActions('before', 'readers');
    await attempt.openSinks(await attempt.plan());
    await attempt.sinks.undo();
  });
}
