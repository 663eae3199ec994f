import { setTimeout as delay } from 'node:timers/promises';

import { loadStageCatalog } from '../catalog';
import type { Environment } from '../environment';
import { explainError } from '../explain-error';
import type { Pipeline } from '../export/pipeline';
import { readRecipeReference } from '../export/recipe-reference';
import { Redactor } from '../redactor';
import { writeLog } from '../session';
import { takesErrors } from '../validation/graph';
import { validatePipeline } from '../validation/validate';
import { Attempt } from './attempt';
import { remembering } from './lookup-calls';
import { describePlace, RunError } from './run-failure';
import type { RunOptions } from './run-options';
import type { RunFailure, RunReport, StageReport, UsedRecipe } from './run-report';
import { describeCounts, describeWarning } from './totals';

/** How long a stopped run waits for a stage that is still busy, before it cleans up around it. */
const PATIENCE_MILLIS = 2000;

/** Sees an attempt through: hears a stop, cleans up however it ends, and reports. */
export class Supervisor {
  /** The report of an earlier attempt that had committed all, in place of this one's counts. */
  earlierStages: readonly StageReport[] | undefined;
  private isStoppable = true;
  private isStopped = false;

  private constructor(
    readonly attempt: Attempt,
    private readonly pipeline: Pipeline,
    private readonly options: RunOptions,
    private readonly ending: AbortController,
  ) {}

  static async of(pipeline: Pipeline, options: RunOptions): Promise<Supervisor> {
    const ending = new AbortController();
    const session = {
      environment: pinned(remembering(options.environment), options.recipes ?? [], pipeline),
      catalog: await loadStageCatalog(
        options.environment.settings.pluginsFolder,
        options.environment.settings.installedModules,
      ),
      redactor: new Redactor(),
      signal: ending.signal,
      arguments: new Map(options.arguments),
      logicalStartTime: options.logicalStartTime,
      onLog: options.onLog,
    };
    return new Supervisor(new Attempt(pipeline, session, options), pipeline, options, ending);
  }

  /** The saved recipes that the configured stages use. */
  async findRecipes(): Promise<UsedRecipe[]> {
    const { configured, session } = this.attempt;
    const used: UsedRecipe[] = [];
    for (const [stage, { definition, properties }] of configured) {
      const text = definition.name === 'Wrangler' ? properties.texts.get('recipe') : undefined;
      if (!text) continue;
      const reference = readRecipeReference(text);
      const { name, version } = await session.environment.readRecipe(
        reference.name,
        reference.version,
      );
      used.push({ stage, name, version });
    }
    return used;
  }

  /** Once `confirm` has passed, the run goes on to its end, whoever asks it to stop. */
  async endStopping(confirm: () => Promise<void>): Promise<void> {
    this.ending.signal.throwIfAborted();
    await confirm();
    this.ending.signal.throwIfAborted();
    this.isStoppable = false;
  }

  stageReports(): readonly StageReport[] {
    const { totals, session } = this.attempt;
    this.attempt.gatherLedgers();
    return (this.earlierStages ?? totals.reports(session.redactor)).map((report) => ({
      ...report,
      files: this.filesOf(report.name),
    }));
  }

  async oversee(work: () => Promise<void>): Promise<RunReport> {
    const { attempt } = this;
    let failure = await this.outcomeOf(async () => {
      await this.refuseInvalid();
      await work();
    });
    await attempt.halt();
    const kept = failure ? await attempt.sinks.undo() : [];
    await attempt.sinks.end();

    if (failure && kept.length > 0) {
      const names = kept.map((name) => `'${name}'`).join(', ');
      failure = {
        ...failure,
        message: `${failure.message} The output of ${names} was already whole, and stays.`,
      };
    }
    return this.report(failure);
  }

  /** They are fetched by these paths, so a password that only happens to be a part of one stays. */
  private filesOf(sink: string): readonly string[] | undefined {
    const { sinks, configured, session } = this.attempt;
    const files = sinks.filesOf(sink);
    return configured.get(sink)?.properties.hasStraySecret
      ? files?.map(session.redactor.redact)
      : files;
  }

  private async refuseInvalid(): Promise<void> {
    const { problems } = await validatePipeline(this.pipeline, this.attempt.session.environment);
    if (problems.length > 0) throw RunError.ofProblems('deploy', problems);
  }

  private async outcomeOf(work: () => Promise<void>): Promise<RunFailure | undefined> {
    const { signal } = this.options;
    const stop = (): void => {
      if (!this.isStoppable || this.ending.signal.aborted) return;
      this.isStopped = true;
      this.ending.abort();
    };
    const stopped = new Promise<void>((resolve) =>
      this.ending.signal.addEventListener('abort', () => resolve()),
    );
    signal?.addEventListener('abort', stop);
    if (signal?.aborted) stop();

    const working = work();
    try {
      await Promise.race([working, stopped]);
      if (!this.isStopped) return undefined;
    } catch (error) {
      if (!this.isStopped) return failureOf(error);
    } finally {
      signal?.removeEventListener('abort', stop);
      if (this.isStopped) await this.waitBriefly(working);
      this.ending.abort();
    }
    const { stage, file, line } = this.attempt.place;
    const where = stage === undefined ? '' : ` in stage '${stage}'${describePlace({ file, line })}`;
    return { phase: 'execute', stage, file, line, message: `The run was stopped${where}.` };
  }

  private async waitBriefly(working: Promise<void>): Promise<void> {
    const timer = new AbortController();
    await Promise.race([
      working,
      delay(PATIENCE_MILLIS, undefined, { signal: timer.signal }),
    ]).catch(() => undefined);
    timer.abort();
  }

  private async report(told: RunFailure | undefined): Promise<RunReport> {
    const { session, graph } = this.attempt;
    const { redact } = session.redactor;
    const stages = this.stageReports();
    for (const { name, records, warnings } of this.attempt.configured.size > 0 ? stages : []) {
      for (const warning of warnings) writeLog(session, 'WARN', describeWarning(warning), name);
      if (!told) writeLog(session, 'INFO', describeCounts(records), name);
    }
    const failure = told && {
      ...told,
      message: redact(told.message),
      file: told.file && redact(told.file),
    };
    if (failure) writeLog(session, this.isStopped ? 'WARN' : 'ERROR', failure.message);

    const collected = new Set(
      graph.stages
        .filter((each) => graph.outputsOf(each).some(takesErrors))
        .map(({ name }) => name),
    );
    const dropping = stages.filter(({ name }) => !collected.has(name));
    const ending = this.isStopped ? 'KILLED' : 'FAILED';
    return {
      status: failure ? ending : 'COMPLETED',
      failure,
      stages,
      recipes: await this.findRecipes(),
      droppedErrors: dropping.reduce((sum, { records }) => sum + records.error, 0),
    };
  }
}

function failureOf(error: unknown): RunFailure {
  if (error instanceof RunError) return error.failure;
  const { message, hint } = explainError(error);
  return { phase: 'execute', message: hint === undefined ? message : `${message} ${hint}` };
}

/** Where a stage asks for the latest version, it gets the one that an earlier attempt got. */
function pinned(
  environment: Environment,
  used: readonly UsedRecipe[],
  { stages }: Pipeline,
): Environment {
  const namesVersion = ({ stage }: UsedRecipe): boolean =>
    stages.some(
      ({ name, plugin }) => name === stage && plugin.properties.get('recipe')?.includes('@'),
    );
  const versions = new Map(
    used.filter((each) => !namesVersion(each)).map(({ name, version }) => [name, version]),
  );
  const readRecipe: Environment['readRecipe'] = (name, version) =>
    environment.readRecipe(name, version ?? versions.get(name));
  return { ...environment, readRecipe };
}
