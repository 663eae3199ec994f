import { Timestamp } from '@drover/values';

import { OutputError } from '../../output/output-error';
import type { OutputWarner } from '../../output/output-format';
import { type Cell, type CellRow, cellText, isInUtc, JsonText } from '../../spool/cells';
import type { Spool } from '../../spool/spool';
import { excelNumberOf, type NumericCell } from './excel-numbers';
import { DECLARATION, NAMESPACE } from './fixed-parts';
import { Style } from './styles';

export const OTHER_FORMATS = 'write CSV or Parquet';

const MOST_CHARACTERS = 32_767;
const CHUNK_LENGTH = 64 * 1024;
/** Excel shows `####` for a date that is wider than its column. */
const COLUMN_WIDTH = 23;
const STARTS_LIKE_FORMULA = /^[=+\-@]/;
/** Markup, what XML cannot hold, and an underscore that would be taken for the start of an escape. */
const NEEDS_ESCAPE =
  // eslint-disable-next-line no-control-regex -- control characters are what it looks for
  /[&<>\0-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4}[_\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF])/g;
const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['\r', '&#13;'],
]);

/** The XML of a sheet, in chunks. Each cell has its own type, so a column may mix them. */
export async function* sheetXml(
  columns: readonly string[],
  spool: Spool,
  warn: OutputWarner,
): AsyncGenerator<string> {
  const rows = new RowWriter(columns, warn);
  const width = Math.max(1, columns.length);
  let xml =
    `${DECLARATION}<worksheet xmlns="${NAMESPACE}">` +
    `<dimension ref="A1:${lettersOf(width - 1)}${spool.rowCount + 1}"/>` +
    `<cols><col min="1" max="${width}" width="${COLUMN_WIDTH}" customWidth="1"/></cols>` +
    `<sheetData>${rows.next(columns)}`;
  for await (const piece of spool.read()) {
    for (const row of piece) {
      xml += rows.next(row);
      if (xml.length < CHUNK_LENGTH) continue;
      yield xml;
      xml = '';
    }
  }
  yield `${xml}</sheetData></worksheet>`;
}

class RowWriter {
  private readonly letters: readonly string[];
  private rowNumber = 0;

  constructor(
    private readonly columns: readonly string[],
    private readonly warn: OutputWarner,
  ) {
    this.letters = columns.map((_, position) => lettersOf(position));
  }

  next(row: CellRow): string {
    const number = String(++this.rowNumber);
    let xml = `<row r="${number}">`;
    for (let position = 0; position < row.length; position++) {
      const cell = row[position];
      if (cell === undefined) continue;
      xml += `<c r="${this.letters[position]}${number}" ${this.content(cell, position)}</c>`;
    }
    return `${xml}</row>`;
  }

  /** A cell's attributes, and what is inside it. */
  private content(cell: Cell, position: number): string {
    if (typeof cell === 'boolean') return `t="b"><v>${Number(cell)}</v>`;
    const isText =
      typeof cell === 'string' || cell instanceof Uint8Array || cell instanceof JsonText;
    return isText ? this.text(cellText(cell), position) : this.number(cell, position);
  }

  private number(cell: NumericCell, position: number): string {
    const number = excelNumberOf(cell);
    if ('reason' in number) {
      const text = cellText(cell);
      this.warn(
        number.code,
        `${text} in ${this.place(position)} was written as text, as ${number.reason}.`,
      );
      return this.text(text, position);
    }
    if (cell instanceof Timestamp && !isInUtc(cell)) {
      this.warn(
        'zone-not-kept',
        `Excel has no time zones, so ${cell.toString()} in ${this.place(position)} was written as its local time.`,
        'To keep the zone, turn the column into text with format-date.',
      );
    }
    return `s="${number.style}"><v>${number.digits}</v>`;
  }

  private text(text: string, position: number): string {
    if (text.length > MOST_CHARACTERS) {
      throw new OutputError(
        'cell-too-long',
        `The text in ${this.place(position)} has ${text.length.toLocaleString('en')} characters, and an Excel cell holds 32,767.`,
        `Shorten or drop the column, or ${OTHER_FORMATS}.`,
      );
    }
    const style = STARTS_LIKE_FORMULA.test(text) ? `s="${Style.quoted}" ` : '';
    const escaped = text.replace(NEEDS_ESCAPE, escapeCharacter);
    return `${style}t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is>`;
  }

  private place(position: number): string {
    const cell = `cell ${this.letters[position]}${this.rowNumber}`;
    return this.rowNumber === 1
      ? `${cell} (the header)`
      : `${cell} (column '${this.columns[position]}')`;
  }
}

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase();
  return ENTITIES.get(character) ?? `_x${code.padStart(4, '0')}_`;
}

/** `A` for 0, `Z` for 25, `AA` for 26. */
function lettersOf(position: number): string {
  const last = String.fromCharCode(0x41 + (position % 26));
  return position < 26 ? last : lettersOf(Math.floor(position / 26) - 1) + last;
}
