import { addWarning, emptyTally, type RejectedRow, type Row, type RowSink } from '@drover/engine';
import { loadFormat } from '@drover/formats/output/formats';
import type { OutputWarner, Piece } from '@drover/formats/output/output-format';

import { ConnectionError } from '../connection-error';
import { checkSampleSize, type Sample } from './sample';

const ROWS_PER_PIECE = 256;

/** Collects typed rows as Parquet, which keeps their types. */
export class TableSampler implements RowSink {
  private rowCount = 0;
  readonly tally = emptyTally();
  private readonly warn: OutputWarner = (code, message, hint) =>
    addWarning(this.tally, { code, message, hint, count: 1 });
  private readonly format = loadFormat('parquet');
  private readonly encoder = this.format.createEncoder({}, this.warn);
  private readonly pieces: Piece[] = [];
  private size = 0;

  constructor(private readonly limit: number) {}

  write(row: Row): undefined {
    if (this.rowCount >= this.limit) return;
    this.encoder.write(row);
    if (++this.rowCount % ROWS_PER_PIECE === 0) this.endPiece();
  }

  /** A sample has no list of errors, and must not lose the row. */
  reject({ line, message }: RejectedRow): never {
    throw new ConnectionError(`Line ${line} is not in the format asked for. ${message}`, {
      hint: "Sample the file with the format 'text', and parse it in the recipe.",
    });
  }

  /** `columns` are those of a table without rows. */
  async finish(columns: readonly string[] = []): Promise<Sample> {
    this.endPiece();
    const written: Buffer[] = [];
    const destination = {
      write: (bytes: Uint8Array | string) => Promise.resolve(void written.push(Buffer.from(bytes))),
      commit: () => Promise.resolve(),
      abandon: () => undefined,
    };
    const writer = this.format.createWriter(destination, {}, this.warn);
    try {
      for (const piece of this.pieces) await writer.write(piece);
      await writer.end(columns);
    } finally {
      await writer.dispose?.();
    }
    const warnings = [...this.tally.warnings.values()];
    return { form: 'table', bytes: Buffer.concat(written), warnings };
  }

  private endPiece(): void {
    const piece = this.encoder.take();
    checkSampleSize((this.size += piece.bytes.length));
    if (piece.rowCount > 0) this.pieces.push(piece);
  }
}
