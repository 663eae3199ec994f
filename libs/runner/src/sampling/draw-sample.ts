import { addWarning, emptyTally, type Input, Row, type Tally } from '@drover/engine';
import { type Batch, BOUNDS_PER_ROW } from '@drover/formats/input/batch';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { InputError } from '@drover/formats/input/input-error';
import type { InputOptions } from '@drover/formats/input/input-options';
import { openInput } from '@drover/formats/input/open-input';
import { MEBIBYTE } from '@drover/formats/limits';

import { Lottery } from './lottery';
import { type PackedRows, packText, packValues, type TextRow } from './packed-rows';
import type { RandomRows, SamplingReport } from './sampling';

/** A sample is copied between threads for every run. */
const MAX_SAMPLE_BYTES = 128 * MEBIBYTE;

/** With the file, this is all that a sample depends on. */
export interface DrawOptions {
  readonly sampling: RandomRows;
  readonly read: Omit<InputOptions, 'limit'>;
  /** Whether the recipe takes a header from its first row, unless the reader has found one. */
  readonly needsHeader: boolean;
}

/** It is plain data, so it can be kept and sent to any thread. */
export interface DrawnSample {
  readonly input: Input;
  readonly rows: PackedRows;
  /** The reader's notes, and the lines that it skipped. */
  readonly tally: Tally;
  readonly sampling: SamplingReport;
}

type Candidate = TextRow | Row;

/** Draws rows at random from a whole file, in one pass. They keep their order and their lines. */
export async function drawSample(source: ByteSource, options: DrawOptions): Promise<DrawnSample> {
  const { sampling, read } = options;
  const tally = emptyTally();
  const { input, skipped, batches } = await openInput(source, read, (note) =>
    addWarning(tally, { ...note, count: 1, file: source.name }),
  );
  tally.rows.skipped = skipped;

  const keepsFirstRow = options.needsHeader && !input.csv?.header;
  const places = Math.max(0, sampling.limit - (keepsFirstRow || input.csv?.header ? 1 : 0));
  const lottery = new Lottery<Candidate>(places, sampling.seed, sampling.fraction);
  const draw = new Draw(lottery, keepsFirstRow);
  for await (const batch of batches) {
    draw.offer(batch);
    if (batch.kind === 'spans') tally.rows.skipped += batch.skipped;
  }

  if (sampling.fraction !== undefined && lottery.isOversubscribed) {
    const message = `A fraction of ${sampling.fraction} gives more rows than the limit of ${sampling.limit}, so fewer were drawn from the whole file.`;
    const hint = 'Lower sampling.fraction, or raise sampling.limit.';
    addWarning(tally, { code: 'sample-cut', message, hint, count: 1, file: source.name });
  }
  const fraction = fractionOf(sampling, places, lottery.count);
  const winners = lottery.winners(fraction);
  const header = sampling.limit > 0 ? draw.header : [];
  const complete = winners.length === lottery.count;
  return {
    input,
    rows: pack([...header, ...winners], read.column, source),
    tally,
    sampling: { ...sampling, fraction, totalRows: lottery.count, complete },
  };
}

/** Takes rows out of their batches, but only those that may win. */
class Draw {
  readonly header: Candidate[] = [];

  constructor(
    private readonly lottery: Lottery<Candidate>,
    private awaitsHeader: boolean,
  ) {}

  offer(batch: Batch): void {
    if (batch.kind === 'rows') {
      for (const row of batch.rows) if (this.wantsNext()) this.keep(row.copy());
      return;
    }

    const { bounds, firstLine } = batch;
    const bytes = Buffer.from(batch.bytes.buffer, batch.bytes.byteOffset, batch.bytes.length);
    for (let at = 0; at < bounds.length; at += BOUNDS_PER_ROW) {
      if (!this.wantsNext()) continue;
      const line = firstLine + bounds[at + 2];
      this.keep({ line, bytes: bytes.toString('latin1', bounds[at], bounds[at + 1]) });
    }
  }

  private wantsNext(): boolean {
    return this.awaitsHeader || this.lottery.draw();
  }

  private keep(row: Candidate): void {
    if (this.awaitsHeader) this.header.push(row);
    else this.lottery.enter(row);
    this.awaitsHeader = false;
  }
}

function fractionOf(sampling: RandomRows, places: number, total: number): number | undefined {
  if (sampling.method !== 'bernoulli') return undefined;
  return sampling.fraction ?? (total <= places ? 1 : places / total);
}

/** A file gives rows of one kind only. */
function pack(rows: Candidate[], column: string, { name }: ByteSource): PackedRows {
  const isText = rows.every((row): row is TextRow => !(row instanceof Row));
  const packed = isText ? packText(rows, column) : packValues(rows as Row[]);
  if (packed.bytes.length <= MAX_SAMPLE_BYTES) return packed;
  const reason = `The sample is larger than the limit of ${MAX_SAMPLE_BYTES / MEBIBYTE} MiB.`;
  const hint = 'Lower sampling.limit, or take the first rows.';
  throw new InputError('sample-too-large', reason, hint, { file: name });
}
