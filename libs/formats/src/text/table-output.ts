import stringWidth from 'string-width';

import { CsvEncoder } from '../csv/csv-encoder';
import { recordsUnder } from '../csv/piece-records';
import type { Destination } from '../output/destination';
import type { OutputFormat, Piece, PieceWriter } from '../output/output-format';
import { printable } from './printable';

/** A longer cell is shown whole, but only pushes its own line out. */
const WIDEST_COLUMN = 60;

export const table: OutputFormat = {
  hasLeadingHeader: false,
  createEncoder: ({ columns }, warn) => new CsvEncoder(',', { columns }, warn),
  createWriter: (destination) => new TableWriter(destination),
};

/** Aligned columns for a terminal. When later rows need other columns or widths, the header repeats. */
class TableWriter implements PieceWriter {
  private readonly widths = new Map<string, number>();
  private lastHeader = '';

  constructor(private readonly destination: Destination) {}

  async write(piece: Piece): Promise<void> {
    if (piece.rowCount === 0) return;
    const columns = [...new Set([...this.widths.keys(), ...piece.columns])];
    await this.print(columns, recordsUnder(columns, piece, ','));
  }

  async end(columns: readonly string[]): Promise<void> {
    if (this.lastHeader === '' && columns.length > 0) await this.print(columns, []);
  }

  private async print(columns: readonly string[], records: readonly string[][]): Promise<void> {
    const [names, ...rows] = [columns, ...records].map((cells) => cells.map(printable));
    const widths = columns.map((name, position) => {
      let width = this.widths.get(name) ?? stringWidth(names[position]);
      for (const cells of rows) {
        width = Math.max(width, Math.min(WIDEST_COLUMN, stringWidth(cells[position])));
      }
      this.widths.set(name, width);
      return width;
    });

    const rule = widths.map((width) => '─'.repeat(width));
    const header = lineOf(names, widths) + lineOf(rule, widths);
    const gap = this.lastHeader === '' ? '' : '\n';
    const lines = rows.map((cells) => lineOf(cells, widths)).join('');
    await this.destination.write(header === this.lastHeader ? lines : gap + header + lines);
    this.lastHeader = header;
  }
}

function lineOf(cells: readonly string[], widths: readonly number[]): string {
  const padded = cells.map(
    (cell, at) => cell + ' '.repeat(Math.max(0, widths[at] - stringWidth(cell))),
  );
  return `${padded.join('  ').trimEnd()}\n`;
}
