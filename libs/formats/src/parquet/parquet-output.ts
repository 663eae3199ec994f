import type { Destination } from '../output/destination';
import { OutputError } from '../output/output-error';
import type { OutputFormat, OutputWarner, Piece, PieceWriter } from '../output/output-format';
import { CellEncoder } from '../spool/cell-encoder';
import { Spool } from '../spool/spool';
import { ColumnSurvey } from './column-survey';
import { chooseType } from './column-type';
import { ParquetFile } from './parquet-file';

export const parquet: OutputFormat = {
  hasLeadingHeader: false,
  createEncoder: (options, warn) => new CellEncoder(options, warn),
  createWriter: (destination, options, warn) =>
    new SurveyingWriter(destination, new Spool(options), warn),
};

/** Learns the types of the columns while rows are spooled, and writes the file at the end. */
class SurveyingWriter implements PieceWriter {
  private readonly surveys: ColumnSurvey[] = [];

  constructor(
    private readonly destination: Destination,
    private readonly spool: Spool,
    private readonly warn: OutputWarner,
  ) {}

  async write(piece: Piece): Promise<void> {
    for (const row of this.spool.outline(piece)) {
      for (let position = 0; position < row.length; position++) {
        const cell = row[position];
        if (cell !== undefined) this.surveyAt(position).add(cell);
      }
    }
    await this.spool.add(piece);
  }

  async end(expected: readonly string[]): Promise<void> {
    const columns = this.spool.columns(expected).map((name, position) => ({
      name,
      type: chooseType(name, this.surveyAt(position), this.warn),
    }));
    if (columns.length === 0 && this.spool.rowCount > 0) {
      throw new OutputError(
        'no-columns',
        'Parquet cannot hold rows that have no columns.',
        'Keep a column, or write JSON Lines.',
      );
    }

    const file = new ParquetFile(columns);
    for await (const rows of this.spool.read()) {
      for (const row of rows) {
        file.add(row);
        if (file.isGroupFull) await this.destination.write(file.endGroup());
      }
    }
    await this.destination.write(file.endGroup());
    await this.destination.write(file.end());
  }

  dispose(): Promise<void> {
    return this.spool.dispose();
  }

  private surveyAt(position: number): ColumnSurvey {
    return (this.surveys[position] ??= new ColumnSurvey());
  }
}
