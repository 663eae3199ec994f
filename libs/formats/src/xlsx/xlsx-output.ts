import { PassThrough, Readable } from 'node:stream';

import { ZipFile } from 'yazl';

import type { Destination } from '../output/destination';
import { OutputError } from '../output/output-error';
import type { OutputFormat, OutputWarner, Piece, PieceWriter } from '../output/output-format';
import { CellEncoder } from '../spool/cell-encoder';
import { Spool } from '../spool/spool';
import { FIXED_PARTS, SHEET_PATH } from './write/fixed-parts';
import { OTHER_FORMATS, sheetXml } from './write/sheet-xml';

/** The header takes one of a sheet's 1,048,576 rows. */
const MOST_ROWS = 1_048_575;
const MOST_COLUMNS = 16_384;
/** A fixed time makes the same rows give the same bytes. */
const ENTRY_OPTIONS = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true };

export const xlsx: OutputFormat = {
  hasLeadingHeader: false,
  createEncoder: (options, warn) => new CellEncoder(options, warn),
  createWriter: (destination, options, warn) =>
    new WorkbookWriter(destination, new Spool(options), warn),
};

/** Writes a workbook of one sheet, whose first row has the names of the columns. */
class WorkbookWriter implements PieceWriter {
  constructor(
    private readonly destination: Destination,
    private readonly spool: Spool,
    private readonly warn: OutputWarner,
  ) {}

  async write(piece: Piece): Promise<void> {
    await this.spool.add(piece);
    if (this.spool.width > MOST_COLUMNS) checkWidth(this.spool.columns());
    if (this.spool.rowCount <= MOST_ROWS) return;
    throw new OutputError(
      'too-many-rows',
      'Row 1,048,576 of the output does not fit: an Excel sheet holds 1,048,576 rows, and one is the header.',
      `Filter the rows, or ${OTHER_FORMATS}.`,
    );
  }

  async end(expected: readonly string[]): Promise<void> {
    const columns = this.spool.columns(expected);
    checkWidth(columns);

    const zip = new ZipFile();
    const packed = zip.outputStream.pipe(new PassThrough());
    const sheet = Readable.from(sheetXml(columns, this.spool, this.warn), { objectMode: false });
    // yazl passes on no failure of its inputs.
    sheet.on('error', (error) => packed.destroy(error));
    for (const [name, xml] of FIXED_PARTS) zip.addBuffer(Buffer.from(xml), name, ENTRY_OPTIONS);
    zip.addReadStream(sheet, SHEET_PATH, ENTRY_OPTIONS);
    zip.end();
    try {
      for await (const bytes of packed) await this.destination.write(bytes as Buffer);
    } finally {
      sheet.destroy();
    }
  }

  dispose(): Promise<void> {
    return this.spool.dispose();
  }
}

function checkWidth(columns: readonly string[]): void {
  if (columns.length <= MOST_COLUMNS) return;
  throw new OutputError(
    'too-many-columns',
    `The column '${columns[MOST_COLUMNS]}' does not fit: an Excel sheet holds 16,384 columns.`,
    `Choose fewer with --columns, or ${OTHER_FORMATS}.`,
  );
}
