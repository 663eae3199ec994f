import { doubleText } from '@drover/values';

import { type DateStyle, serialOfIsoText } from './date-styles';
import { type Attributes, notAWorkbook, type PartReader } from './package-parts';
import { TextCollector } from './strings';

const CELL_LETTERS = /^[A-Z]{1,3}(?![A-Z])/;
const [LETTERS, LETTER_A] = [26, 0x41];

/** The text of a row's cells by their column, from 0. A cell that does not exist is a hole. */
export type SheetRow = readonly (string | undefined)[];

/** `A` for 0, `AA` for 26. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(LETTER_A + (index % LETTERS));
  return index < LETTERS ? last : columnLetters(Math.floor(index / LETTERS) - 1) + last;
}

function columnIndex(reference: string): number {
  const letters = CELL_LETTERS.exec(reference)?.[0];
  if (letters === undefined) throw notAWorkbook(`'${reference}' is not the address of a cell`);
  let number = 0;
  for (const letter of letters) number = number * LETTERS + letter.charCodeAt(0) - LETTER_A + 1;
  return number - 1;
}

/** Collects the rows of a worksheet that are not empty. */
export class SheetReader implements PartReader {
  readonly rows: SheetRow[] = [];
  /** The address of the first formula whose result the file does not hold. */
  uncalculatedCell: string | undefined = undefined;

  private readonly collector = new TextCollector();
  private row: string[] = [];
  private isRowFilled = false;
  private cell: Attributes = {};
  private hasFormula = false;

  constructor(
    private readonly sharedStrings: readonly string[],
    private readonly dateStyles: readonly (DateStyle | undefined)[],
  ) {}

  open(element: string, attributes: Attributes): void {
    this.collector.open(element);
    if (element === 'c') {
      this.cell = attributes;
      this.hasFormula = false;
    } else if (element === 'f') {
      this.hasFormula = true;
    }
  }

  text(text: string): void {
    this.collector.text(text);
  }

  close(element: string): void {
    this.collector.close(element);
    if (element === 'c') {
      this.endCell();
    } else if (element === 'row') {
      if (this.isRowFilled) this.rows.push(this.row);
      this.row = [];
      this.isRowFilled = false;
    }
  }

  private endCell(): void {
    const { r: address, t: type } = this.cell;
    const index = address === undefined ? this.row.length : columnIndex(address);
    const stored = this.collector.take();
    const text = stored === '' ? '' : this.textOf(stored);
    this.row[index] = text;
    this.isRowFilled ||= text.trim() !== '';

    if (this.hasFormula && stored === '' && type !== 'str') {
      this.uncalculatedCell ??= address ?? columnLetters(index);
      this.isRowFilled = true;
    }
  }

  private textOf(stored: string): string {
    switch (this.cell.t ?? 'n') {
      case 'n':
        return this.numberText(Number(stored));
      case 's':
        return this.sharedString(Number(stored));
      case 'b':
        return String(stored === '1' || stored === 'true');
      case 'd':
        return this.isoDateText(stored);
      default:
        return stored;
    }
  }

  private numberText(number: number): string {
    if (Number.isNaN(number)) throw this.damagedCell();
    const style = this.dateStyles[Number(this.cell.s ?? 0)];
    return style && number >= 0 ? style.show(number) : doubleText(number);
  }

  /** Strict workbooks store a date or a time as ISO text, not as a number. */
  private isoDateText(stored: string): string {
    const serial = serialOfIsoText(stored);
    const style = this.dateStyles[Number(this.cell.s ?? 0)];
    return style && serial >= 0 ? style.showFrom1900(serial) : stored;
  }

  private sharedString(index: number): string {
    if (!(index in this.sharedStrings)) throw this.damagedCell();
    return this.sharedStrings[index];
  }

  private damagedCell(): Error {
    return notAWorkbook(`the cell ${this.cell.r ?? columnLetters(this.row.length)} is damaged`);
  }
}
