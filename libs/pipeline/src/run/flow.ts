import type { Input, Pending, Row } from '@drover/engine';
import type { Batch } from '@drover/formats/input/batch';
import { freeBuffer, prepareForFreeing } from '@drover/formats/output/free-buffer';
import { pushBatch } from '@drover/runner/push-batch';

import type { DecodeContext } from '../contract/contexts';
import type { SinkEncoder, SinkPiece } from '../contract/sink';
import type { ErrorStep, Stage } from '../contract/stage';
import { Ledger, type StageTally } from '../ledger';
import { type Session, stageContext } from '../session';
import { findPlugin } from '../validation/find-plugin';
import { valuesOf } from '../validation/read-properties';
import { Cursor, fanOut, type Outlets, type Receiver, SinkNode, StepNode } from './nodes';
import type { Pass, PlannedStage } from './plan';
import { inStage, RunError } from './run-failure';
import type { LogLine, RunFailure } from './run-report';

/** All that came of one batch. It is plain data, so that any thread can make one. */
export interface FlowResult {
  /** By sink. */
  readonly pieces: ReadonlyMap<string, SinkPiece>;
  readonly tallies: ReadonlyMap<string, StageTally>;
  /** The lines that a helper thread's stages have logged. */
  readonly log?: readonly LogLine[];
  /** Set when a record failed the run. The rest tells of the records before it. */
  readonly failure?: RunFailure;
}

/** Sees what leaves each stage, for a preview. */
export interface Watcher {
  sawRecord(stage: string, row: Row): void;
  sawError(stage: string, row: Row, code: number, message: string): void;
}

const PASS_ON: ErrorStep = () => undefined;

/** One thread's share of a run: it takes batches through the stages, and encodes what reaches a sink. */
export class Flow {
  /** The stages that must see every record, in one thread. */
  readonly statefulStages = new Set<string>();
  private readonly cursor = new Cursor();
  private readonly ledgers = new Map<string, Ledger>();
  private readonly receivers = new Map<string, Receiver>();
  private readonly sinks = new Map<string, SinkNode>();
  private readonly sources = new Map<string, { stage: PlannedStage; decode: ErrorStep }>();
  private readonly closers: (() => Promise<void>)[] = [];
  private entry: { readonly pass: Pass; readonly receive: Receiver } | undefined;

  constructor(
    private readonly session: Session,
    private readonly runId: string,
    private readonly watcher?: Watcher,
  ) {
    prepareForFreeing();
  }

  /** `stages` has each one after its inputs. Call `close` even if this fails. */
  async start(stages: readonly PlannedStage[]): Promise<void> {
    for (const stage of stages.toReversed())
      await inStage(stage.name, () => this.startStage(stage));
  }

  /** `afterWait` is called between two records, when a stage has waited on the first. */
  async run(
    batch: Batch,
    input: Input,
    pass: Pass,
    afterWait?: (line: number) => Pending,
  ): Promise<FlowResult> {
    const { cursor } = this;
    const receive = this.entryFor(pass);
    cursor.input = input;
    cursor.batchOffset = batch.kind === 'spans' ? batch.offset : 0;
    const push = (row: Row): Pending => {
      cursor.line = row.line;
      return receive(row)?.then(() => afterWait?.(cursor.line));
    };
    const skip = (count: number): void => {
      if (count > 0 && !pass.isRepeat) this.ledgerOf(pass.source).count('lines.skipped', count);
    };

    try {
      await pushBatch({ push, skip }, batch);
      // Only a stage with state can still hold a record that points into the bytes.
      if (batch.kind === 'spans' && this.statefulStages.size === 0) freeBuffer(batch.bytes);
      return this.takeResult();
    } catch (error) {
      const { failure } = RunError.inStage(pass.source, error, { file: input.name });
      return { ...this.takeResult(), failure };
    }
  }

  /** Whatever has not yet been handed over. */
  takeResult(): FlowResult {
    const pieces = new Map<string, SinkPiece>();
    for (const [name, sink] of this.sinks) {
      const piece = sink.take();
      if (piece) pieces.set(name, piece);
    }
    const tallies = new Map(Array.from(this.ledgers, ([name, ledger]) => [name, ledger.take()]));
    return { pieces, tallies };
  }

  /** Closes every stage once, and then throws the first error. */
  async close(): Promise<void> {
    const outcomes = await Promise.allSettled(this.closers.splice(0).map((close) => close()));
    const failed = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failed) throw failed.reason;
  }

  private async startStage(stage: PlannedStage): Promise<void> {
    const { name } = stage;
    // The plan names the very artifact that the main thread has found.
    const definition = findPlugin(stage, this.session.catalog) as Stage;
    const values = valuesOf(definition.properties, stage.plugin.properties);
    const context = this.contextOf(stage);

    if (definition.type === 'batchsource') {
      this.sources.set(name, {
        stage,
        decode: (await definition.decode?.(values, context)) ?? PASS_ON,
      });
    } else if (definition.type === 'batchsink') {
      const encoder = this.watched(name, await definition.encode(values, context));
      this.sinks.set(name, new SinkNode(name, encoder, this.ledgerOf(name), this.cursor));
    } else if (definition.type !== 'action') {
      const step = await definition.start(values, context);
      const node = new StepNode(
        name,
        step,
        this.outletsOf(stage),
        this.ledgerOf(name),
        this.cursor,
      );
      this.receivers.set(name, node.receive);
    }
  }

  private contextOf(stage: PlannedStage): DecodeContext {
    const { name, inputSchema, outputSchema, getsItsReading } = stage;
    const ledger = this.ledgerOf(name);
    return {
      ...stageContext(this.session, name, ledger),
      runId: this.runId,
      logicalStartTime: this.session.logicalStartTime,
      inputSchema,
      outputSchema,
      getsItsReading,
      hasErrorOutput: stage.errorOutputs.length > 0,
      input: () => this.cursor.input,
      batchOffset: () => this.cursor.batchOffset,
      keepsState: () => void this.statefulStages.add(name),
      count: (counter) => ledger.count(counter),
      collect: (takeTally) => void ledger.collectors.push(takeTally),
      usesDirectives: (names) => void (ledger.directives = names),
      atEnd: (close) => {
        this.statefulStages.add(name);
        this.closers.push(() => inStage(name, close));
      },
    };
  }

  private entryFor(pass: Pass): Receiver {
    if (this.entry?.pass === pass) return this.entry.receive;
    const source = this.sources.get(pass.source);
    if (!source) throw new Error(`The source '${pass.source}' has not started.`);

    const { outputs, isRepeat } = pass;
    const outlets = isRepeat
      ? { send: this.receiverOf(outputs), sendError: () => undefined }
      : this.outletsOf({ ...source.stage, outputs });
    const ledger = isRepeat ? new Ledger() : this.ledgerOf(pass.source);
    const { receive } = new StepNode(pass.source, source.decode, outlets, ledger, this.cursor);
    this.entry = { pass, receive };
    return receive;
  }

  private outletsOf({ name, outputs, errorOutputs }: PlannedStage): Outlets {
    const { watcher, session } = this;
    const watch: Receiver = (row) => {
      watcher?.sawRecord(name, row);
      return undefined;
    };
    const toCollectors = this.receiverOf(errorOutputs);
    const { warn } = this.ledgerOf(name);
    return {
      send: this.receiverOf(outputs, watcher ? [watch] : []),
      sendError(row, { code, message }) {
        watcher?.sawError(name, row, code, message);
        if (errorOutputs.length > 0) {
          return toCollectors(row, {
            stage: name,
            code,
            message: session.redactor.redact(message),
          });
        }
        const hint = 'To keep such records, connect an ErrorCollector and a sink to the stage.';
        warn('error-dropped', () => `An error record was dropped: ${message}`, hint);
        return undefined;
      },
    };
  }

  private receiverOf(names: readonly string[], readers: readonly Receiver[] = []): Receiver {
    const sinks = names.flatMap((name) => this.sinks.get(name)?.receive ?? []);
    return fanOut(
      [...readers, ...sinks],
      names.flatMap((name) => this.receivers.get(name) ?? []),
    );
  }

  private watched(sink: string, encoder: SinkEncoder): SinkEncoder {
    const { watcher } = this;
    if (!watcher) return encoder;
    return {
      take: () => encoder.take(),
      write(row) {
        encoder.write(row);
        watcher.sawRecord(sink, row);
      },
    };
  }

  private ledgerOf(stage: string): Ledger {
    const { cursor } = this;
    const ledger =
      this.ledgers.get(stage) ??
      new Ledger(() => ({ file: cursor.input.name, line: cursor.line || undefined }));
    this.ledgers.set(stage, ledger);
    return ledger;
  }
}
