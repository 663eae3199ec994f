import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';

import type { Input, Pending } from '@drover/engine';
import { BOUNDS_PER_ROW } from '@drover/formats/input/batch';
import { HelperPool } from '@drover/runner/stream/helper-pool';
import { HelperThread } from '@drover/runner/stream/helper-thread';
import { InOrder } from '@drover/runner/stream/in-order';

import type { SourceContext } from '../contract/contexts';
import type { SourceBatch } from '../contract/source';
import type { InputPlace } from '../contract/stage-error';
import type { Session } from '../session';
import type { Flow, FlowResult } from './flow';
import type { FlowSetup } from './flow-worker';
import { serveLookups } from './lookup-calls';
import { type Pass, type Plan, stagesOf } from './plan';
import { RunError } from './run-failure';

const NO_INPUT: Input = {};
/** A source that never waits would otherwise keep a stop from being heard. */
const LONGEST_TURN_MILLIS = 50;
const HAND_OVER_MILLIS = 250;

export interface PumpJob {
  readonly session: Session;
  readonly runId: string;
  readonly plan: Plan;
  /** This thread's, with all stages started. */
  readonly flow: Flow;
  readonly threads: number;
  readonly read: (
    pass: Pass,
    reportProgress: SourceContext['reportProgress'],
  ) => AsyncIterable<SourceBatch>;
  /** Takes each batch's result, in input order. Reading waits for it. */
  readonly deliver: (result: FlowResult) => Promise<void>;
}

/** Reads the sources in turn, and shares their batches among threads where no stage keeps state. */
export class Pump {
  /** How far reading has come. */
  place: InputPlace & { readonly stage?: string } = {};
  private readonly results: InOrder<FlowResult>;
  private readonly helpers: HelperPool<Pass, FlowResult>;
  private readonly sharedPasses: readonly Pass[];
  private lastHandOver = Date.now();
  private passesDone = 0;
  private passFraction: number | undefined;

  constructor(private readonly job: PumpJob) {
    const { plan, flow, threads, deliver } = job;
    this.results = new InOrder(deliver);
    this.helpers = new HelperPool(threads - 1, () => this.startHelper());
    this.sharedPasses = plan.passes.filter((pass) =>
      stagesOf(pass, plan).every(({ name }) => !flow.statefulStages.has(name)),
    );
  }

  get fraction(): number | undefined {
    const { length } = this.job.plan.passes;
    if (this.passesDone === length) return 1;
    return this.passFraction === undefined
      ? undefined
      : (this.passesDone + this.passFraction) / length;
  }

  async run(): Promise<void> {
    // A failure must end the run even while the input is quiet.
    await Promise.race([this.readAll(), this.results.failure]);
  }

  stop(): void {
    this.helpers.stop();
  }

  private async readAll(): Promise<void> {
    for (const pass of this.job.plan.passes) {
      this.place = { stage: pass.source };
      this.passFraction = undefined;
      try {
        await this.readPass(pass);
      } catch (error) {
        // A record before the unreadable place may have failed first.
        await this.results.drainTo(0);
        throw RunError.inStage(pass.source, error);
      }
      this.passesDone++;
    }
    await this.results.drainTo(0);
  }

  private async readPass(pass: Pass): Promise<void> {
    const { session, flow, read } = this.job;
    const isShared = this.sharedPasses.includes(pass);
    let bytesRead = 0;
    let turnStart = Date.now();
    const batches = read(pass, (fraction) => (this.passFraction = fraction));
    for await (const { input = NO_INPUT, ...batch } of batches) {
      if (this.results.hasFailed) return;
      session.signal.throwIfAborted();
      this.place = {
        stage: pass.source,
        file: input.name,
        line: firstLineOf(batch) ?? this.place.line,
      };

      const canShare = isShared && batch.kind === 'spans';
      if (canShare)
        this.helpers.growFor((bytesRead += batch.bytes.length) / (this.passFraction || 1));
      const helper = canShare ? this.helpers.findWithRoom() : undefined;
      if (canShare && helper) this.results.add(helper.run(batch, input, pass));
      else this.results.add(await flow.run(batch, input, pass, (line) => this.afterWait(line)));
      await this.results.drainTo(this.helpers.mostUnwritten);

      if (Date.now() - turnStart < LONGEST_TURN_MILLIS) continue;
      await nextTurn();
      turnStart = Date.now();
    }
  }

  /** A batch of records that each wait on I/O may take minutes, so it is handed over in parts. */
  private afterWait(line: number): Pending {
    this.job.session.signal.throwIfAborted();
    if (Date.now() - this.lastHandOver < HAND_OVER_MILLIS) return undefined;
    this.lastHandOver = Date.now();
    this.place = { ...this.place, line };
    this.results.add(this.job.flow.takeResult());
    return this.results.drainTo(this.helpers.mostUnwritten);
  }

  private startHelper(): HelperThread<Pass, FlowResult> {
    const { session, runId, plan } = this.job;
    const needed = new Set(this.sharedPasses.flatMap((pass) => stagesOf(pass, plan)));
    const { port1, port2 } = new MessageChannel();
    serveLookups(port1, session.environment);
    const setup: FlowSetup = {
      runId,
      stages: plan.stages.filter((stage) => needed.has(stage)),
      firstPass: this.sharedPasses[0],
      settings: session.environment.settings,
      secrets: session.redactor.secrets,
      arguments: session.arguments,
      logicalStartTime: session.logicalStartTime,
      lookups: port2,
    };
    return new HelperThread(path.join(__dirname, 'start-flow-worker.js'), setup, [port2]);
  }
}

function firstLineOf(batch: SourceBatch): number | undefined {
  if (batch.kind === 'spans') return batch.firstLine + (batch.bounds.at(BOUNDS_PER_ROW - 1) ?? 0);
  return Array.isArray(batch.rows) ? (batch.rows as { line: number }[]).at(0)?.line : undefined;
}
