import type { Row, Shape } from '@drover/engine';
import { type CellSpelling, RecordWriter } from '@drover/formats/csv/record-writer';
import { ByteBuilder } from '@drover/formats/output/byte-builder';
import { loadScanners } from '@drover/formats/scan/scanner-memory';
import {
  isBytes,
  LocalDate,
  LocalDateTime,
  textOf,
  Timestamp,
  UTC,
  type Value,
} from '@drover/values';

import type { SinkEncoder } from '../../contract/sink';

const FOR_COPY: CellSpelling = { quotesEmptyText: true, textOf: postgresTextOf };
const UNUSUAL_YEAR = /^([+-]\d+|0000)(.*)$/;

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

function postgresTextOf(value: NonNullable<Value>): string {
  if (isBytes(value)) return `\\x${value.toString('hex')}`;
  if (value instanceof LocalDate || value instanceof LocalDateTime) return withEra(String(value));
  if (!(value instanceof Timestamp)) return textOf(value);
  // In UTC, since a column without a zone would drop any other offset.
  return withEra(`${new Timestamp(value.epochSecond, value.nano, UTC).wallClock().toString()}Z`);
}

/** PostgreSQL has no year 0, and no sign before a year. */
function withEra(iso: string): string {
  const match = UNUSUAL_YEAR.exec(iso);
  if (!match) return iso;
  const year = Number(match[1]);
  return year > 0 ? `${year}${match[2]}` : `${String(1 - year).padStart(4, '0')}${match[2]} BC`;
}
