import {
  addTally,
  addWarning,
  type CompiledRecipe,
  emptyTally,
  type Input,
  RecipeError,
  traceColumns,
} from '@drover/engine';
import { headerNames } from '@drover/formats/csv/header-names';
import type { Batch } from '@drover/formats/input/batch';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { loadFormat } from '@drover/formats/output/formats';
import type { PieceWriter } from '@drover/formats/output/output-format';

import { openFor, startsWithCsv } from '../run-source';
import type { ShownRejection } from '../shown-rejection';
import { type BatchResult, BatchRunner } from './batch-runner';
import { HeaderHold } from './header-hold';
import { HelperPool } from './helper-pool';
import { HelperThread } from './helper-thread';
import { InOrder } from './in-order';
import { BATCH_WORKER } from './start-thread';
import type { StreamJob, StreamReport } from './stream-job';
import type { Header, WorkerSetup } from './worker-messages';

const FIRST_REJECTIONS = 5;
/** After this long without input, rows that are held for the header are written anyway. */
const QUIET_MILLIS = 500;

type RunSettings = Pick<WorkerSetup, 'startedAt' | 'strict' | 'readsCsvFile'>;

/** Streams files through a recipe, on several threads if no step remembers earlier rows. */
export async function runStream(job: StreamJob): Promise<StreamReport> {
  const settings: RunSettings = {
    startedAt: Date.now(),
    strict: job.strict === true,
    readsCsvFile: startsWithCsv(job.recipe, job.read),
  };
  const compiled = await job.recipe.compile({ ...settings, host: job.host });
  return new StreamRun(job, compiled, settings).run();
}

class StreamRun {
  private readonly tally = emptyTally();
  private readonly results = new InOrder<BatchResult>((result) => this.deliver(result));
  private readonly own: BatchRunner<HeaderHold>;
  private readonly writer: PieceWriter;
  private readonly helpers: HelperPool<Header, BatchResult>;
  private readonly mostRejections: number;
  private readonly firstRejections: ShownRejection[] = [];
  private bytesRead = 0;
  private lastInput: Input = {};
  private quietTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly job: StreamJob,
    compiled: CompiledRecipe,
    private readonly settings: RunSettings,
  ) {
    const { destination, output, parallel } = job;
    const format = loadFormat(job.format);
    const holdsHeader = format.hasLeadingHeader && !destination.rewrite && !output.columns;
    this.mostRejections = job.rejections ? Infinity : FIRST_REJECTIONS;
    const mostHelpers = compiled.statefulDirectives.length > 0 ? 0 : (parallel?.threads ?? 1) - 1;
    this.helpers = new HelperPool(mostHelpers, () => this.startHelper());
    this.own = new BatchRunner(
      compiled,
      (warn) => new HeaderHold(format.createEncoder(output, warn), holdsHeader),
      this.mostRejections,
    );
    this.writer = format.createWriter(destination, output, (code, message, hint) =>
      addWarning(this.tally, { code, message, hint, count: 1 }),
    );
  }

  async run(): Promise<StreamReport> {
    try {
      // A failure must end the run even while the input is quiet.
      await Promise.race([this.readAll(), this.results.failure]);
      this.releaseHeldRows();
      await this.results.drainTo(0);
      await this.writer.end(this.tally.rows.written === 0 ? this.expectedColumns() : []);
      const report = this.job.recipe.conclude(this.tally, this.settings.strict);
      return { ...report, firstRejections: this.firstRejections };
    } finally {
      clearTimeout(this.quietTimer);
      this.helpers.stop();
      await this.writer.dispose?.();
    }
  }

  private async readAll(): Promise<void> {
    const { sources } = this.job;
    this.helpers.growFor(sources.reduce((total, { size = 0 }) => total + size, 0));
    try {
      for (const source of sources) await this.readSource(source);
    } catch (error) {
      // A row before the unreadable place may have failed first.
      await this.results.drainTo(0);
      throw error;
    }
  }

  private async readSource(source: ByteSource): Promise<void> {
    const counted = { ...source, read: () => this.countBytes(source) };
    const { input, batches } = await openFor(this.job.recipe, counted, this.job.read, this.tally);
    this.own.beginInput(input);
    this.lastInput = input;

    let textBytes = 0;
    for await (const batch of batches) {
      clearTimeout(this.quietTimer);
      if (this.results.hasFailed) return;
      if (batch.kind === 'spans') this.helpers.growFor((textBytes += batch.bytes.length));
      await this.submit(batch, input);
      await this.results.drainTo(this.helpers.mostUnwritten);
      if (source.isLive && this.own.encoder.isHolding) {
        this.quietTimer = setTimeout(() => this.releaseHeldRows(), QUIET_MILLIS);
      }
    }
  }

  private async *countBytes(source: ByteSource): AsyncGenerator<Buffer> {
    for await (const piece of source.read()) {
      this.bytesRead += piece.length;
      yield piece;
    }
  }

  /** This thread takes a batch itself whenever the helpers have enough to do. */
  private async submit(batch: Batch, input: Input): Promise<void> {
    const { isHolding, header } = this.own.encoder;
    const helper = isHolding ? undefined : this.helpers.findWithRoom();
    if (helper && batch.kind === 'spans') this.results.add(helper.run(batch, input, header));
    else this.results.add(await this.own.run(batch));
  }

  private startHelper(): HelperThread<Header, BatchResult> {
    const { recipe, format, output, parallel } = this.job;
    const { settings, mostRejections } = this;
    const setup = { entries: recipe.entries, local: parallel?.local, format, output };
    return new HelperThread(BATCH_WORKER, { ...setup, ...settings, mostRejections });
  }

  private releaseHeldRows(): void {
    this.own.encoder.release();
    this.results.add(this.own.takeResult());
  }

  private async deliver({ piece, rejections, tally, failure }: BatchResult): Promise<void> {
    addTally(this.tally, tally);
    await this.writer.write(piece);
    if (rejections.length > 0) await this.deliverRejections(rejections);
    if (failure) throw new RecipeError('execute', failure);

    // A column that no row has had so far may still come, so only the end can tell of those.
    if (this.settings.strict)
      this.job.recipe.conclude({ ...this.tally, namedColumns: new Map() }, true);
    this.job.onProgress?.({ bytesRead: this.bytesRead, rows: this.tally.rows });
  }

  private async deliverRejections(rejections: readonly ShownRejection[]): Promise<void> {
    const { firstRejections } = this;
    firstRejections.push(...rejections.slice(0, FIRST_REJECTIONS - firstRejections.length));
    await this.job.rejections?.write(
      rejections.map((each) => `${JSON.stringify(each)}\n`).join(''),
    );
  }

  /** The columns that rows would have had, if the recipe and a CSV header can tell them all. */
  private expectedColumns(): string[] {
    const { recipe, read } = this.job;
    const header = this.lastInput.csv?.header;
    const columns = this.lastInput.isTyped ? undefined : [read.column];
    const parsedColumns = header && headerNames(header, read.column).names;
    const { lineage, complete } = traceColumns(recipe, { columns, parsedColumns });
    return complete ? [...new Set(lineage.map(({ name }) => name))] : [];
  }
}
