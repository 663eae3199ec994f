import type { RunContext, SourceContext } from '../contract/contexts';
import type { SourceBatch } from '../contract/source';
import type { PipelineStage, Pipeline } from '../export/pipeline';
import { logicalStartTimeOf } from '../macros';
import { type Session, writeLog } from '../session';
import { Configuration, type ConfiguredStage } from '../validation/configure-stage';
import { Graph, isAction } from '../validation/graph';
import { Flow, type FlowResult, type Watcher } from './flow';
import { type Pass, type Plan, planRun } from './plan';
import { Pump } from './pump';
import { inStage, RunError } from './run-failure';
import type { RunOptions } from './run-options';
import { Sinks } from './sinks';
import { Totals } from './totals';

const PROGRESS_MILLIS = 250;

/** What a preview does differently. */
export interface Trial {
  readonly watcher: Watcher;
  readonly limit: number;
  readonly cutShort: (batches: AsyncIterable<SourceBatch>) => AsyncIterable<SourceBatch>;
}

/** The steps of one attempt at a run. A run, a preview and a discard each take some of them. */
export class Attempt {
  readonly sinks: Sinks;
  readonly totals: Totals;
  readonly graph: Graph;
  /** The data stages, once they are configured. */
  readonly configured = new Map<string, ConfiguredStage>();
  private flow: Flow | undefined;
  private pump: Pump | undefined;
  private action: string | undefined;
  private lastProgress = 0;

  constructor(
    pipeline: Pipeline,
    readonly session: Session,
    private readonly options: RunOptions,
  ) {
    this.graph = new Graph(pipeline);
    this.sinks = new Sinks(session);
    this.totals = new Totals(
      this.graph.stages.filter((each) => !isAction(each)).map(({ name }) => name),
    );
  }

  /** Where the run is. */
  get place(): Pump['place'] {
    return this.action === undefined ? (this.pump?.place ?? {}) : { stage: this.action };
  }

  /** Each is configured in its turn, since an earlier one may set the arguments of its macros. */
  async runActions(when: 'before' | 'after', which: 'all' | 'readers' = 'all'): Promise<void> {
    const late = this.graph.beyondData('after');
    for (const stage of this.graph.ordered) {
      if (!isAction(stage) || late.has(stage) !== (when === 'after')) continue;
      this.action = stage.name;
      const [configured] = (await this.configure([stage])).stages.values();
      await this.runAction(configured, which);
    }
    this.action = undefined;
  }

  async plan(): Promise<Plan> {
    const configuration = await this.configure(
      this.graph.ordered.filter((each) => !isAction(each)),
    );
    for (const each of configuration.stages.values()) this.configured.set(each.stage.name, each);
    return planRun(this.graph, configuration);
  }

  async openSinks({ stages }: Plan): Promise<void> {
    const { checkpoints } = this.options;
    for (const { name, inputSchema } of stages) {
      const configured = this.configured.get(name);
      if (configured?.definition.type !== 'batchsink') continue;
      const { definition, properties } = configured;
      this.session.signal.throwIfAborted();
      await this.sinks.open(name, () =>
        definition.open(properties.values, {
          ...this.contextOf(configured),
          inputSchema,
          attempt: this,
          isDurable: checkpoints !== undefined,
          readCheckpoint: async () => checkpoints?.read(name),
          writeCheckpoint: async (text) => checkpoints?.write(name, text),
        }),
      );
    }
  }

  /** Takes all records from the sources to the sinks that are open. */
  async stream(plan: Plan, trial?: Trial): Promise<void> {
    const { runId, threads = 1 } = this.options;
    const session = { ...this.session, logicalStartTime: logicalStartTimeOf(this.session) };
    const flow = (this.flow = new Flow(session, runId, trial?.watcher));
    await flow.start(plan.stages);
    session.signal.throwIfAborted();
    this.pump = new Pump({
      session,
      runId,
      plan,
      flow,
      threads: trial ? 1 : threads,
      read: (pass, reportProgress) => this.read(pass, plan, reportProgress, trial),
      deliver: (result) => this.deliver(result),
    });
    await this.pump.run();
    this.pump.stop();
    await flow.close();
    await this.deliver(flow.takeResult());
    this.tellProgress();
  }

  /** Adds what stages have said outside the flow of records, such as a source's warnings. */
  gatherLedgers(): void {
    for (const [name, { ledger }] of this.configured) this.totals.add(name, ledger.take());
  }

  /** Stops the threads and closes the stages, however the run has ended. */
  async halt(): Promise<void> {
    this.pump?.stop();
    // After a failure, what closing has to say is only its echo.
    await this.flow?.close().catch(() => undefined);
  }

  private async configure(stages: readonly PipelineStage[]): Promise<Configuration> {
    const configuration = new Configuration({
      session: this.session,
      purpose: 'run',
      macros: 'all',
    });
    for (const stage of stages) {
      this.session.signal.throwIfAborted();
      await configuration.addFrom(this.graph, stage);
    }
    if (configuration.problems.length > 0)
      throw RunError.ofProblems('configure', configuration.problems);
    return configuration;
  }

  private async runAction(configured: ConfiguredStage, which: 'all' | 'readers'): Promise<void> {
    const { stage, definition, properties, ledger } = configured;
    const { session } = this;
    if (definition.type !== 'action' || (which === 'readers' && !definition.onlyReads)) return;
    const setArgument = (name: string, value: string): void =>
      void session.arguments.set(name, value);
    await inStage(stage.name, () =>
      definition.run(properties.values, { ...this.contextOf(configured), setArgument }),
    );
    for (const { message } of ledger.take().tally.warnings.values())
      writeLog(session, 'WARN', message, stage.name);
    writeLog(session, 'INFO', 'The action is done.', stage.name);
  }

  private read(
    pass: Pass,
    plan: Plan,
    reportProgress: SourceContext['reportProgress'],
    trial?: Trial,
  ): AsyncIterable<SourceBatch> {
    const configured = this.configured.get(pass.source);
    const planned = plan.stages.find(({ name }) => name === pass.source);
    if (configured?.definition.type !== 'batchsource' || !planned)
      throw new Error('It is no source.');
    const batches = configured.definition.read(configured.properties.values, {
      ...this.contextOf(configured),
      outputSchema: planned.outputSchema,
      reading: pass.reading,
      limit: trial?.limit,
      reportProgress,
    });
    return trial ? trial.cutShort(batches) : batches;
  }

  private contextOf({ context }: ConfiguredStage): RunContext {
    return {
      ...context,
      runId: this.options.runId,
      logicalStartTime: logicalStartTimeOf(this.session),
    };
  }

  private async deliver({ pieces, tallies, log = [], failure }: FlowResult): Promise<void> {
    this.session.signal.throwIfAborted();
    for (const [stage, tally] of tallies) this.totals.add(stage, tally);
    for (const line of log) this.session.onLog?.(line);
    if (failure) throw new RunError(failure);
    await this.sinks.write(pieces);
    if (Date.now() - this.lastProgress >= PROGRESS_MILLIS) this.tellProgress();
  }

  private tellProgress(): void {
    this.lastProgress = Date.now();
    const { stage, file, line } = this.place;
    this.options.onProgress?.({
      fraction: this.pump?.fraction,
      place: { stage, file: file && this.session.redactor.redact(file), line },
      stages: this.totals.counts(),
    });
  }
}
