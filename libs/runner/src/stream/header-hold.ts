import type { Rejection, Row } from '@drover/engine';
import type { Piece, RowEncoder } from '@drover/formats/output/output-format';

const MOST_HELD_LINES = 10_000;
const MOST_HELD_CELLS = 500_000;

const NO_ROWS: Piece = { rowCount: 0, bytes: new Uint8Array(0), columns: [], isRagged: false };

/**
 * A header that has gone down a pipe cannot gain a column. So the first rows are held back, and the
 * header has the columns of them all. The limits count rows, so that batch sizes change no result.
 */
export class HeaderHold implements RowEncoder {
  /** Set once a header that had to be held is closed. */
  header: readonly string[] | undefined;
  private heldCells = 0;

  constructor(
    private readonly encoder: RowEncoder,
    public isHolding: boolean,
  ) {}

  write(row: Row): Rejection | undefined {
    if (this.isHolding) {
      if (row.line > MOST_HELD_LINES || this.heldCells > MOST_HELD_CELLS) this.release();
      this.heldCells += row.width;
    }
    return this.encoder.write(row);
  }

  take(): Piece {
    return this.isHolding ? NO_ROWS : this.encoder.take();
  }

  /** Closes the header, unless no row has given it a column yet. */
  release(): void {
    if (!this.isHolding || this.heldCells === 0) return;
    this.header = this.encoder.closeHeader?.();
    this.isHolding = false;
  }
}
