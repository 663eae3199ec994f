import type { ByteSpan, Row } from '@drover/engine';

import { DECLINED, loadScanners } from '../scan/scanner-memory';

/**
 * The fast CSV reader: notes where each field of a record lies in the chunk, and decodes nothing.
 * It takes one well-formed record in a common dialect, and declines anything else.
 */
export class FieldStager {
  private readonly memory = loadScanners();

  constructor(private readonly delimiter: number) {}

  /** Stages the fields on the row, and returns how many there are; 0 if it declines. */
  stage(row: Row, { start, end }: ByteSpan): number {
    const { memory } = this;
    if (!memory?.cover(row.chunk.bytes, start, end)) return 0;

    const base = memory.windowStart;
    const count = memory.compiled.splitRecord(start - base, end - base, base, this.delimiter);
    if (count === DECLINED) return 0;
    row.stageRawCells(memory.cells(count));
    return count;
  }
}
