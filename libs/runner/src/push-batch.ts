import { Chunk, type Execution, RawForm, Row, Shape } from '@drover/engine';
import { type Batch, BOUNDS_PER_ROW, type SpanBatch } from '@drover/formats/input/batch';

type RowTaker = Pick<Execution, 'push' | 'skip'>;

/** Sends every row of a batch through a recipe, or into a pipeline. */
export async function pushBatch(execution: RowTaker, batch: Batch): Promise<void> {
  if (batch.kind === 'rows') {
    for (const row of batch.rows) {
      const pending = execution.push(row);
      if (pending) await pending;
    }
    return;
  }

  execution.skip(batch.skipped);
  const rows = new SpanRows(batch);
  for (let pending = rows.pushTo(execution); pending; pending = rows.pushTo(execution)) {
    await pending;
  }
}

/** Points one reused row at each span in turn. The loop is synchronous so that V8 can optimise it. */
class SpanRows {
  private readonly row = new Row();
  private readonly shape: Shape;
  private next = 0;

  constructor(private readonly batch: SpanBatch) {
    const { buffer, byteOffset, length } = batch.bytes;
    this.row.chunk = new Chunk(Buffer.from(buffer, byteOffset, length));
    this.shape = Shape.EMPTY.append(batch.column);
  }

  /** Stops early, with what to wait for, when a step is waiting on I/O. */
  pushTo(execution: RowTaker): Promise<void> | undefined {
    const { row, shape } = this;
    const { bounds, firstLine } = this.batch;
    const empty = Shape.EMPTY;
    const form = RawForm.text;
    for (let at = this.next; at < bounds.length; at += BOUNDS_PER_ROW) {
      row.shape = empty;
      row.stageRaw(0, form, bounds[at], bounds[at + 1]);
      row.shape = shape;
      row.line = firstLine + bounds[at + 2];
      const pending = execution.push(row);
      if (pending) {
        this.next = at + BOUNDS_PER_ROW;
        return pending;
      }
    }
    return undefined;
  }
}
