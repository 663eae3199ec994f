import {
  Decimal,
  Double,
  Float,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Timestamp,
} from '@drover/values';

import { type Cell, type CellRow, JsonText, Tag } from './cells';

/** Reads back what `CellEncoder` wrote. */
export class CellDecoder {
  private at = 0;

  constructor(
    private readonly bytes: Buffer,
    /** For each column of the piece, its position in the output. */
    private readonly positions: readonly number[],
    /** Whether to give `?` for all text that is not empty, which is much faster where only types matter. */
    private readonly skipsText = false,
  ) {}

  *rows(): Generator<CellRow> {
    while (this.at < this.bytes.length) yield this.readRow();
  }

  private readRow(): CellRow {
    const row = new Array<Cell | undefined>(this.positions.length);
    for (let index = 0; ; index++) {
      const tag = this.bytes[this.at++];
      if (tag === Tag.endOfRow) return row;
      if (tag !== Tag.null) row[this.positions[index]] = this.readCell(tag);
    }
  }

  private readCell(tag: number): Cell {
    switch (tag) {
      case Tag.string:
        return this.readText(this.skipsText);
      case Tag.true:
      case Tag.false:
        return tag === Tag.true;
      case Tag.int:
        return this.readNumber() | 0;
      case Tag.long:
        return this.bytes.readBigInt64LE(this.advance(8));
      case Tag.float:
        return new Float(this.readNumber());
      case Tag.double:
        return new Double(this.readNumber());
      case Tag.decimal:
        return Decimal.parse(this.readText());
      case Tag.bytes:
        return Buffer.from(this.readText(this.skipsText), 'base64');
      case Tag.json:
        return new JsonText(this.readText(this.skipsText));
      case Tag.date:
        return new LocalDate(this.readNumber());
      case Tag.time:
        return new LocalTime(this.readNumber());
      case Tag.datetime:
        return new LocalDateTime(this.readNumber(), this.readNumber());
      default:
        return this.readTimestamp();
    }
  }

  private readTimestamp(): Timestamp {
    const epochSecond = this.readNumber();
    const nano = this.readNumber();
    const offset = this.readNumber();
    return new Timestamp(epochSecond, nano, { id: this.readText(), offsetAt: () => offset });
  }

  private readText(skips = false): string {
    const start = this.advance(this.bytes.readInt32LE(this.advance(4)));
    return skips && start < this.at ? '?' : this.bytes.toString('utf8', start, this.at);
  }

  private readNumber(): number {
    return this.bytes.readDoubleLE(this.advance(8));
  }

  /** Returns the place before the move. */
  private advance(length: number): number {
    const start = this.at;
    this.at += length;
    return start;
  }
}
