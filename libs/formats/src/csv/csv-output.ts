import type { Destination } from '../output/destination';
import type { OutputFormat, OutputOptions, Piece, PieceWriter } from '../output/output-format';
import { CsvEncoder } from './csv-encoder';
import { fitsHeader, recordsUnder } from './piece-records';
import { writeRecords } from './write-records';

export const csv = delimitedFormat(',');
export const tsv = delimitedFormat('\t');

function delimitedFormat(delimiter: ',' | '\t'): OutputFormat {
  return {
    hasLeadingHeader: true,
    createEncoder: (options, warn) => new CsvEncoder(delimiter, options, warn),
    createWriter: (destination, options) => new CsvWriter(destination, delimiter, options),
  };
}

interface WrittenPiece extends Omit<Piece, 'bytes'> {
  readonly length: number;
}

/** Writes a header and pieces. If a later piece brings a column, the file is rewritten at the end. */
class CsvWriter implements PieceWriter {
  private readonly allColumns = new Set<string>();
  private header: readonly string[] | undefined;
  private headerLength = 0;
  /** Kept only for a destination that can be rewritten. */
  private readonly written: WrittenPiece[] = [];

  constructor(
    private readonly destination: Destination,
    private readonly delimiter: string,
    private readonly options: OutputOptions,
  ) {}

  async write(piece: Piece): Promise<void> {
    for (const name of piece.columns) this.allColumns.add(name);
    if (piece.rowCount === 0 && (this.header || piece.columns.length === 0)) return;
    const header = this.header ?? (await this.writeHeader([...this.allColumns]));

    if (this.allColumns.size > header.length) {
      const { bytes, ...description } = piece;
      this.written.push({ ...description, length: bytes.length });
      await this.destination.write(bytes, true);
      return;
    }
    const length = await this.writeUnder(header, piece);
    if (!this.destination.rewrite) return;
    this.written.push({ rowCount: piece.rowCount, columns: header, isRagged: false, length });
  }

  async end(columns: readonly string[]): Promise<void> {
    const header = this.header ?? (await this.writeHeader(this.options.columns ?? columns));
    if (this.allColumns.size <= header.length) return;
    if (!this.destination.rewrite) throw new Error('A column joined a header that was closed.');

    await this.destination.rewrite(async (readBack) => {
      await readBack(this.headerLength);
      const wider = await this.writeHeader([...this.allColumns]);
      for (const piece of this.written) {
        await this.writeUnder(wider, { ...piece, bytes: await readBack(piece.length) });
      }
    });
  }

  private async writeHeader(columns: readonly string[]): Promise<readonly string[]> {
    const records = columns.length > 0 ? [columns] : [];
    const text = writeRecords(records, this.delimiter, this.options.guardFormulas);
    this.header = columns;
    this.headerLength = Buffer.byteLength(text);
    await this.destination.write(text);
    return columns;
  }

  private async writeUnder(header: readonly string[], piece: Piece): Promise<number> {
    const bytes = fitsHeader(piece, header)
      ? piece.bytes
      : Buffer.from(writeRecords(recordsUnder(header, piece, this.delimiter), this.delimiter));
    const { length } = bytes;
    await this.destination.write(bytes, bytes === piece.bytes);
    return length;
  }
}
