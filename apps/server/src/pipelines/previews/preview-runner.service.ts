import { randomUUID } from 'node:crypto';

import { MEBIBYTE } from '@drover/formats/limits';
import { Redactor } from '@drover/pipeline/redactor';
import { HttpStatus, Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { DataSource, IsNull, LessThan } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import { ApiError } from '../../http/api-error';
import { PreferencesService } from '../../preferences/preferences.service';
import { Settings } from '../../settings/settings';
import { LogWriter } from '../logs/log-writer';
import { describeBreakdown } from '../process/describe-ending';
import { PipelineLookups } from '../process/pipeline-lookups.service';
import { type Ending, PipelineProcess } from '../process/pipeline-process';
import { answerWith, type Job, type JobReport } from '../process/protocol';
import { refusalOf } from '../validation/refusal';
import { ValidationService } from '../validation/validation.service';
import { KEPT_MILLIS, Preview } from './preview.entity';
import { type PreviewRequest, readPreviewRequest } from './preview-request';
import { tracesOf } from './tracers';

const MOST_AT_ONCE = 8;
const CHECK_MILLIS = 400;
const GRACE_MILLIS = 1000;
const LARGEST_SAMPLES_MEBIBYTES = 32;

type Outcome = Pick<Preview, 'status'> & Partial<Pick<Preview, 'failure' | 'traces'>>;

/** Someone is waiting for a preview, so it starts here and now, and does not queue behind runs. */
@Injectable()
export class PreviewRunner implements OnModuleDestroy {
  private readonly logger = new Logger(PreviewRunner.name);
  private readonly active = new Set<Promise<unknown>>();
  private isClosing = false;

  constructor(
    private readonly settings: Settings,
    private readonly database: DataSource,
    private readonly preferences: PreferencesService,
    private readonly validation: ValidationService,
    private readonly lookups: PipelineLookups,
  ) {}

  async onModuleDestroy(): Promise<void> {
    this.isClosing = true;
    await Promise.all(this.active);
  }

  /** Returns its id at once. */
  async start(
    caller: Caller | undefined,
    namespace: string,
    json: unknown,
    upgrade?: boolean,
  ): Promise<string> {
    const saved = await this.preferences.get([namespace], true);
    const request = readPreviewRequest(json, this.settings.maxExportSeconds);
    const checked = await this.validation.checkPipeline(caller, namespace, json, upgrade);
    if (checked.problems.length > 0) throw refusalOf(checked.problems);
    const job: Job = {
      kind: 'preview',
      exported: checked.exported,
      settings: await this.lookups.settings(namespace),
      runId: randomUUID(),
      logicalStartTime: Date.now(),
      arguments: new Map([...saved, ...request.arguments]),
      limit: request.limit,
    };

    if (this.active.size >= MOST_AT_ONCE || this.isClosing) {
      const message = 'Too many previews are under way. Try again shortly.';
      throw new ApiError(HttpStatus.SERVICE_UNAVAILABLE, message);
    }
    const stored = this.store(job.runId, namespace, caller, request.seconds);
    const conducted = stored
      .then(() => this.conduct(job, request, namespace, caller))
      .catch((error: unknown) => this.logger.warn(error))
      .finally(() => this.active.delete(conducted));
    this.active.add(conducted);
    await stored;
    return job.runId;
  }

  private async store(
    id: string,
    namespace: string,
    caller: Caller | undefined,
    seconds: number,
  ): Promise<void> {
    const { manager } = this.database;
    await manager.delete(Preview, { deadline: LessThan(new Date(Date.now() - KEPT_MILLIS)) });
    const deadline = new Date(Date.now() + seconds * 1000);
    const starter = caller?.name;
    await manager.insert(Preview, {
      id,
      namespace,
      starter,
      status: 'RUNNING',
      traces: [],
      deadline,
    });
  }

  private async conduct(
    job: Job,
    request: PreviewRequest,
    namespace: string,
    starter: Caller | undefined,
  ): Promise<void> {
    const { manager } = this.database;
    const log = new LogWriter({ previewId: job.runId });
    const redactor = new Redactor();
    const process = new PipelineProcess(job, {
      mebibytes: this.settings.pipelines.maxRunMebibytes,
      answer: answerWith(this.lookups.for(namespace, { starter }, (each) => redactor.add(each))),
      onLog: ({ level, ...content }) => log.relay(level, content),
    });

    const deadline = Date.now() + request.seconds * 1000;
    const running = { id: job.runId, endedAt: IsNull() };
    let ending: Ending | undefined;
    while (!(ending = await process.endsWithin(CHECK_MILLIS))) {
      const isWanted = await manager.existsBy(Preview, running).catch(() => false);
      if (!isWanted || this.isClosing || Date.now() > deadline) process.stop(GRACE_MILLIS);
    }

    const outcome = this.outcomeOf(ending, request, redactor) ?? stoppedOutcome(request, deadline);
    await log.store(manager);
    await manager.update(Preview, running, { ...outcome, endedAt: new Date() });
  }

  /** Nothing, for one that was stopped. */
  private outcomeOf(
    ending: Ending,
    request: PreviewRequest,
    redactor: Redactor,
  ): Outcome | undefined {
    if (ending.kind === 'killed') return undefined;
    if (ending.kind === 'reported') return ending.report && reportedOutcome(ending.report, request);
    if (ending.kind === 'interrupted') {
      this.logger.warn(ending.error);
      return {
        status: 'RUN_FAILED',
        failure: "The preview was interrupted. The server's log says why.",
      };
    }
    return {
      status: ending.kind === 'crashed' ? 'RUN_FAILED' : 'KILLED_BY_EXCEEDING_MEMORY_LIMIT',
      failure: describeBreakdown(ending, this.settings.pipelines.maxRunMebibytes, redactor),
    };
  }
}

function reportedOutcome(report: JobReport, { pipeline }: PreviewRequest): Outcome | undefined {
  if (report.status === 'KILLED') return undefined;
  const traces = tracesOf(pipeline, report.samples ?? []);
  if (textLengthOf(traces) > LARGEST_SAMPLES_MEBIBYTES * MEBIBYTE) {
    const failure = `The records take over ${LARGEST_SAMPLES_MEBIBYTES} MiB. Lower 'config.numOfRecordsPreview'.`;
    return { status: 'RUN_FAILED', failure };
  }
  const status = report.status === 'COMPLETED' ? 'COMPLETED' : 'RUN_FAILED';
  return { status, failure: report.failure?.message ?? null, traces };
}

function stoppedOutcome({ seconds }: PreviewRequest, deadline: number): Outcome {
  if (Date.now() <= deadline) return { status: 'KILLED', failure: 'The preview was stopped.' };
  return { status: 'KILLED_BY_TIMER', failure: `The preview ran past its limit of ${seconds} s.` };
}

/** Without making the JSON, which may be too long for a string. */
function textLengthOf(json: unknown): number {
  if (typeof json !== 'object' || json === null) return String(json).length;
  return Object.entries(json).reduce(
    (sum, [key, value]) => sum + key.length + textLengthOf(value),
    0,
  );
}
