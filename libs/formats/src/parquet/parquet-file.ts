import { ByteWriter, type ColumnSource, ParquetWriter, type SchemaElement } from 'hyparquet-writer';

import { MEBIBYTE } from '../limits';
import type { CellRow } from '../spool/cells';
import { type ColumnType, TEXT } from './column-type';

export interface TypedColumn {
  readonly name: string;
  readonly type: ColumnType;
}

const MOST_GROUP_ROWS = 100_000;
const MOST_GROUP_BYTES = 24 * MEBIBYTE;
/** About what a value takes in memory, beside its text or bytes. */
const BYTES_PER_VALUE = 24;
/** This many values tell whether a column of text is worth a dictionary. */
const SAMPLE_SIZE = 2000;

/** Turns rows into the bytes of a Parquet file, holding one row group at a time. */
export class ParquetFile {
  private readonly output = new ByteWriter();
  private readonly writer: ParquetWriter;
  private group: unknown[][];
  private groupRows = 0;
  private groupBytes = 0;

  constructor(private readonly columns: readonly TypedColumn[]) {
    // The writer would encode JSON text once more, so it is called JSON only in the footer.
    const asStored = columns.map(({ name, type }) => ({
      name,
      type: type.element.converted_type === 'JSON' ? TEXT : type,
    }));
    this.writer = new ParquetWriter({ writer: this.output, schema: schemaOf(asStored) });
    this.group = columns.map(() => []);
  }

  get isGroupFull(): boolean {
    return this.groupRows >= MOST_GROUP_ROWS || this.groupBytes >= MOST_GROUP_BYTES;
  }

  add(row: CellRow): void {
    const { columns, group } = this;
    for (let position = 0; position < columns.length; position++) {
      const cell = row[position];
      const stored = cell === undefined ? null : columns[position].type.store(cell);
      group[position].push(stored);
      if (typeof stored === 'string' || stored instanceof Uint8Array)
        this.groupBytes += stored.length;
    }
    this.groupBytes += columns.length * BYTES_PER_VALUE;
    this.groupRows++;
  }

  endGroup(): Uint8Array {
    const columnData = this.columns.map((column, position) =>
      sourceOf(column, this.group[position]),
    );
    // It returns a promise only for an output that is asynchronous.
    void this.writer.write({ columnData, rowGroupSize: MOST_GROUP_ROWS });
    this.detachStatistics();
    this.group = this.columns.map(() => []);
    this.groupRows = this.groupBytes = 0;
    return this.takeBytes();
  }

  end(): Uint8Array {
    this.writer.schema = schemaOf(this.columns);
    void this.writer.finish();
    return this.takeBytes();
  }

  /** The bounds wait for the footer, and as views they would keep the text of the whole group. */
  private detachStatistics(): void {
    for (const chunk of this.writer.row_groups.at(-1)?.columns ?? []) {
      const statistics = chunk.meta_data?.statistics;
      for (const bound of ['min_value', 'max_value'] as const) {
        const value = statistics?.[bound];
        if (statistics && value instanceof Uint8Array) statistics[bound] = Uint8Array.from(value);
      }
    }
  }

  private takeBytes(): Uint8Array {
    const bytes = new Uint8Array(this.output.getBuffer());
    this.output.index = 0;
    return bytes;
  }
}

function sourceOf({ name, type: { element } }: TypedColumn, data: unknown[]): ColumnSource {
  // The writer's dictionary takes -0 for 0.
  if (element.type === 'FLOAT' || element.type === 'DOUBLE')
    return { name, data, encoding: 'PLAIN' };
  // The least and greatest JSON text help no query, and cannot be shortened.
  const statistics = element.converted_type !== 'JSON';
  const isText = element.type === 'BYTE_ARRAY' && element.converted_type !== undefined;
  if (!isText || repeatsOften(data)) return { name, data, statistics };
  return { name, data: utf8Of(data as (string | null)[]), statistics, encoding: 'PLAIN' };
}

function repeatsOften(data: readonly unknown[]): boolean {
  const sample = data.slice(0, SAMPLE_SIZE);
  return new Set(sample).size < sample.length * 0.8;
}

/** All in one buffer, which is several times faster than the writer's buffer for each. */
function utf8Of(texts: readonly (string | null)[]): (Uint8Array | null)[] {
  const size = texts.reduce((total, text) => total + Buffer.byteLength(text ?? ''), 0);
  const memory = new ArrayBuffer(size);
  const bytes = Buffer.from(memory);
  let end = 0;
  return texts.map((text) => {
    if (text === null) return null;
    const start = end;
    end += bytes.write(text, start);
    return new Uint8Array(memory, start, end - start);
  });
}

function schemaOf(columns: readonly TypedColumn[]): SchemaElement[] {
  return [
    { name: 'root', num_children: columns.length },
    ...columns.map(({ name, type }): SchemaElement => ({
      ...type.element,
      name,
      repetition_type: 'OPTIONAL',
    })),
  ];
}
