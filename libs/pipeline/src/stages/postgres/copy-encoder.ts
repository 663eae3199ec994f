import type { Row, Shape } from '@drover/engine';
import { type CellSpelling, RecordWriter } from '@drover/formats/csv/record-writer';
import { ByteBuilder } from '@drover/formats/output/byte-builder';
import { loadScanners } from '@drover/formats/scan/scanner-memory';
import type { Value } from '@drover/values';

import type { SinkEncoder } from '../../contract/sink';
import { postgresTextOf } from './postgres-text';

const FOR_COPY: CellSpelling = { quotesEmptyText: true, textOf: postgresTextOf };

/** Writes some fields of each record as COPY's CSV, in which only a bare empty field is null. */
export class CopyEncoder implements SinkEncoder {
  private readonly output = new ByteBuilder();
  private readonly fast: RecordWriter | undefined;
  private shape: Shape | undefined;
  private slots: number[] = [];

  constructor(private readonly positions: readonly number[]) {
    // Before PostgreSQL 18, a lone `\.` without quotes ends the data.
    const memory = positions.length > 1 ? loadScanners() : undefined;
    this.fast = memory && new RecordWriter(memory, ','.charCodeAt(0), this.output, FOR_COPY);
  }

  write(row: Row): void {
    if (row.shape !== this.shape) {
      this.shape = row.shape;
      this.slots = this.positions.map((position) => row.shape.columns[position].slot);
    }
    if (this.fast?.write(row, this.slots)) return;

    this.fast?.flush();
    this.output.addText(`${this.slots.map((slot) => quoted(row.valueIn(slot))).join()}\n`);
  }

  take(): Uint8Array {
    this.fast?.flush();
    return this.output.take();
  }
}

function quoted(value: Value): string {
  return value === null ? '' : `"${postgresTextOf(value).replaceAll('"', '""')}"`;
}
