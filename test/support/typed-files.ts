import { Row } from '@drover/engine';
import { sourceOfBytes } from '@drover/formats/input/byte-source';
import type { Destination } from '@drover/formats/output/destination';
import type { OutputFormat, OutputOptions } from '@drover/formats/output/output-format';
import { readParquet } from '@drover/formats/parquet/read-parquet';
import type { Value } from '@drover/values';

export type TypedRow = Readonly<Record<string, Value>>;

interface WriteOptions extends OutputOptions {
  readonly batchSize?: number;
  readonly expected?: readonly string[];
}

/** Writes rows as a run does: batches go to two encoders in turn, and their bytes are transferred. */
export async function writeRows(
  format: OutputFormat,
  rows: readonly TypedRow[],
  { batchSize = 1000, expected = [], ...options }: WriteOptions = {},
) {
  const written: Buffer[] = [];
  const warnings: string[] = [];
  const warn = (code: string): void => void warnings.push(code);
  const destination: Destination = {
    write: (bytes) => Promise.resolve(void written.push(Buffer.from(bytes))),
    commit: () => Promise.resolve(),
    abandon: () => undefined,
  };
  const encoders = [format.createEncoder(options, warn), format.createEncoder(options, warn)];
  const writer = format.createWriter(destination, options, warn);
  try {
    for (let start = 0; start < rows.length; start += batchSize) {
      const encoder = encoders[(start / batchSize) % encoders.length];
      for (const row of rows.slice(start, start + batchSize)) {
        encoder.write(Row.of(Object.entries(row)));
      }
      const piece = encoder.take();
      const transfer = [piece.bytes.buffer as ArrayBuffer];
      await writer.write({ ...piece, bytes: structuredClone(piece.bytes, { transfer }) });
    }
    await writer.end(expected);
  } finally {
    await writer.dispose?.();
  }
  return { bytes: Buffer.concat(written), warnings };
}

export async function readParquetRows(bytes: Buffer, limit?: number) {
  const rows: TypedRow[] = [];
  const lines: number[] = [];
  const notes: string[] = [];
  const source = sourceOfBytes(bytes);
  for await (const batch of readParquet(source, limit, ({ code }) => notes.push(code))) {
    for (const row of batch.rows) {
      rows.push(Object.fromEntries(row.entries()));
      lines.push(row.line);
    }
  }
  return { rows, lines, notes };
}
