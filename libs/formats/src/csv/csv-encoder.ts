import { Rejection, type Row } from '@drover/engine';
import { storedTextOf } from '@drover/values';

import { ByteBuilder } from '../output/byte-builder';
import { ColumnLayout, type SlotPlan } from '../output/column-layout';
import type { OutputOptions, OutputWarner, Piece, RowEncoder } from '../output/output-format';
import { loadScanners } from '../scan/scanner-memory';
import { RecordWriter } from './record-writer';
import { holdsFormula, writeRecords } from './write-records';

/** Writes rows under a header that grows. Papa Parse takes those that the fast writer declines. */
export class CsvEncoder implements RowEncoder {
  private readonly output = new ByteBuilder();
  private readonly layout: ColumnLayout;
  private readonly fast: RecordWriter | undefined;
  private readonly guardsFormulas: boolean;
  private rowCount = 0;
  private firstWidth = 0;

  constructor(
    private readonly delimiter: string,
    options: OutputOptions,
    warn: OutputWarner,
  ) {
    const memory = /^[\t,;|]$/.test(delimiter) ? loadScanners() : undefined;
    this.fast = memory && new RecordWriter(memory, delimiter.charCodeAt(0), this.output);
    this.layout = new ColumnLayout(options, warn);
    this.guardsFormulas = options.guardFormulas === true;
  }

  write(row: Row): Rejection | undefined {
    const plan = this.layout.planFor(row.shape);
    if (plan instanceof Rejection) return plan;
    if (this.rowCount++ === 0) this.firstWidth = plan.length;

    const needsGuard =
      this.guardsFormulas && plan.some((slot) => slot >= 0 && holdsFormula(row, slot));
    if (needsGuard || !this.fast?.write(row, plan)) this.writeGenerally(row, plan);
    return undefined;
  }

  take(): Piece {
    const { rowCount, layout } = this;
    this.rowCount = 0;
    this.fast?.flush();
    const isRagged = rowCount > 0 && this.firstWidth < layout.width;
    return { rowCount, bytes: this.output.take(), columns: layout.columns, isRagged };
  }

  closeHeader(columns: readonly string[] = this.layout.columns): readonly string[] {
    this.layout.close(columns);
    return columns;
  }

  private writeGenerally(row: Row, plan: SlotPlan): void {
    const texts = plan.map((slot) => (slot < 0 ? '' : storedTextOf(row.valueIn(slot) ?? '')));
    this.fast?.flush();
    this.output.addText(writeRecords([texts], this.delimiter, this.guardsFormulas));
  }
}
