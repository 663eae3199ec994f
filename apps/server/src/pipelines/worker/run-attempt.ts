import { setTimeout as delay } from 'node:timers/promises';

import type { EnvironmentSettings, RunProgress } from '@drover/pipeline';
import { Redactor } from '@drover/pipeline/redactor';
import { describePlace } from '@drover/pipeline/run/run-failure';
import { Logger } from '@nestjs/common';

import { ApiError } from '../../http/api-error';
import { describeBreakdown } from '../process/describe-ending';
import { type Ending, PipelineProcess } from '../process/pipeline-process';
import {
  answerWith,
  type Ask,
  type Job,
  type JobReport,
  type LookupCalls,
} from '../process/protocol';
import type { RunStatus } from '../runs/run.entity';
import { type HeldRun, RunLost } from './held-run';
import { runCallsOf } from './run-calls';

const REPORT_MILLIS = 400;
/** Even a stop at once leaves this long to end the programs that stages have started. */
const SHORTEST_GRACE_MILLIS = 1000;
/** For sinks that have begun to commit, and for a discard. */
const LONG_GRACE_MILLIS = 15_000;
const RETRY_MILLIS = 2000;

export interface AttemptContext {
  readonly settings: EnvironmentSettings;
  readonly mebibytes: number;
  readonly lookupsFor: (onSecret: (secret: string) => void) => LookupCalls;
  readonly holdBlob: (id: string) => void;
  /** Aborts when the worker shuts down. */
  readonly shutdown: AbortSignal;
}

/** Sees one attempt at a run through, from the start of its process to the record of its end. */
export class RunAttempt {
  private readonly logger = new Logger(RunAttempt.name);
  private readonly redactor = new Redactor();
  private readonly answer: Ask;
  private process: PipelineProcess | undefined;
  private isStopped = false;
  /** The last that the process told. It is all that is known of one that is killed, or crashes. */
  private place: RunProgress['place'] = {};
  /** An earlier attempt may have published a part of the output, so the rest must follow. */
  private readonly mustFinish: boolean;

  constructor(
    private readonly held: HeldRun,
    private readonly context: AttemptContext,
  ) {
    this.mustFinish = held.run.isCommitting;
    const lookups = context.lookupsFor((secret) => this.redactor.add(secret));
    const hooks = { holdBlob: context.holdBlob, onStopped: () => this.stopBy(new Date()) };
    const answer = answerWith(runCallsOf(held, lookups, hooks));
    this.answer = (method, args) => answer(method, args).catch(refuseIfDeleted);
  }

  async run(): Promise<'done' | 'again'> {
    const { held, context } = this;
    const ending = await this.watch();
    const report = ending.kind === 'reported' ? ending.report : undefined;
    if (ending.kind === 'interrupted') return this.retry(ending.error);
    if (context.shutdown.aborted && report?.status !== 'COMPLETED') {
      held.log.say('INFO', 'The server is stopping. A worker will take the run up again.');
      await held.handBack();
      return 'again';
    }

    if (report) await this.record(report);
    else if (ending.kind === 'crashed' || ending.kind === 'out-of-memory')
      await this.abandon('FAILED', describeBreakdown(ending, context.mebibytes, this.redactor));
    else await this.abandon('KILLED', 'The run was stopped.');
    return 'done';
  }

  /** Ends a run that has no report, and removes what its attempts have left. */
  async abandon(status: RunStatus, cause: string): Promise<void> {
    const { held, place } = this;
    const where = `stage '${place.stage ?? ''}'${describePlace(place)}`;
    const message =
      place.stage === undefined ? cause : `${cause} It was last known to be in ${where}.`;
    if (held.run.startedAt !== null || this.process) await this.discard();
    held.results = { ...held.results, failure: { ...place, message } };
    held.log.say(status === 'KILLED' ? 'WARN' : 'ERROR', message);
    await held.end(status);
  }

  private async watch(): Promise<Ending> {
    const { held } = this;
    const { attempt } = held.run;
    held.log.say('INFO', attempt === 1 ? 'The run has started.' : 'The run is taken up again.');
    held.results = { stages: [], recipes: held.results.recipes };
    await held.begin();

    const process = (this.process = this.start('run'));
    for (;;) {
      const ending = await process.endsWithin(REPORT_MILLIS);
      if (ending) return ending;
      if (this.context.shutdown.aborted) process.stop(this.graceUntil(new Date()));
      await this.report(process);
    }
  }

  private async report(process: PipelineProcess): Promise<void> {
    try {
      const killAt = await this.held.report();
      if (killAt) this.stopBy(killAt);
    } catch (error) {
      // The run goes on while the database is away: it cannot commit before that is back.
      if (!(error instanceof RunLost)) {
        this.logger.warn(error);
        return;
      }
      // Tidying up would remove what the later attempt is writing.
      if (error.isDeleted) process.stop(LONG_GRACE_MILLIS);
      else process.kill();
      await process.ended;
      throw error;
    }
  }

  private stopBy(killAt: Date): void {
    this.isStopped = true;
    if (!this.mustFinish) this.process?.stop(this.graceUntil(killAt));
  }

  private graceUntil(killAt: Date): number {
    const least = this.held.run.isCommitting ? LONG_GRACE_MILLIS : SHORTEST_GRACE_MILLIS;
    return Math.max(least, killAt.getTime() - Date.now());
  }

  private async record(report: JobReport): Promise<void> {
    const { held } = this;
    const { status, stages, recipes, droppedErrors, failure } = report;
    const progress = status === 'COMPLETED' ? 1 : held.results.progress;
    // This attempt may have ended before it came to what an earlier one had staged.
    if (status !== 'COMPLETED' && held.run.attempt > 1) await this.discard();
    held.results = { progress, stages, recipes, droppedErrors, failure };
    if (held.log.isFull)
      held.log.say(
        status === 'FAILED' ? 'ERROR' : 'INFO',
        failure?.message ?? 'The run has completed.',
      );
    if (status === 'COMPLETED' && this.isStopped)
      held.log.say('INFO', 'The stop came after the run had begun to publish its output.');
    await held.end(status);
  }

  private async retry(error: unknown): Promise<'again'> {
    if (error instanceof RunLost) throw error;
    this.logger.warn(error);
    this.held.log.say('WARN', "The run was interrupted. The server's log says why.");
    await this.held.report();
    await delay(RETRY_MILLIS);
    return 'again';
  }

  private async discard(): Promise<void> {
    // Nothing may be removed once a later attempt has the run.
    await this.held.report();
    const process = this.start('discard');
    if (!(await process.endsWithin(LONG_GRACE_MILLIS))) process.kill();
    const { kind } = await process.ended;
    if (kind !== 'reported') this.held.log.say('WARN', 'Its staged output could not be removed.');
  }

  private start(kind: Job['kind']): PipelineProcess {
    const { held, answer } = this;
    const { settings, mebibytes } = this.context;
    const job = {
      kind,
      exported: { config: held.run.config },
      settings,
      runId: held.run.id,
      logicalStartTime: held.run.logicalStartTime.getTime(),
      arguments: new Map(held.run.arguments),
    };
    return new PipelineProcess(job, {
      mebibytes,
      answer,
      onLog: ({ level, ...content }) => held.log.relay(level, content),
      onProgress: ({ fraction, place, stages }) => {
        this.place = place;
        held.results = { ...held.results, progress: fraction, stages };
      },
    });
  }
}

/** A refusal lets the process tidy up, where any other error kills it. */
function refuseIfDeleted(error: unknown): never {
  const isDeleted = error instanceof RunLost && error.isDeleted;
  throw isDeleted ? ApiError.notFound('The run was deleted.') : error;
}
