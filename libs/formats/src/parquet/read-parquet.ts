import { Row, Shape } from '@drover/engine';
import type { ColumnChunk, FileMetaData, RowGroup, SchemaTree } from 'hyparquet';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';

import type { RowBatch } from '../input/batch';
import type { ByteSource } from '../input/byte-source';
import { InputError } from '../input/input-error';
import type { NoteTaker } from '../input/input-options';
import { fieldReader } from './field-reader';
import { LeafCursor } from './leaf-cursor';
import { leafConverter } from './leaf-values';
import { readPages } from './read-pages';

const ROWS_PER_BATCH = 512;
/** A file ends with the length of its footer and a signature, of four bytes each. */
const TRAILER_LENGTH = 8;

/** The rows of a Parquet file. It holds one packed row group, and unpacks a page at a time. */
export async function* readParquet(
  file: ByteSource,
  limit: number | undefined,
  note: NoteTaker,
): AsyncIterable<RowBatch> {
  try {
    yield* readBatches(file, limit ?? Infinity, note);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'damaged-parquet',
      `The Parquet file is damaged or cut short (${(error as Error).message}).`,
      'Copy or export it again.',
    );
  }
}

async function* readBatches(
  file: ByteSource,
  limit: number,
  note: NoteTaker,
): AsyncGenerator<RowBatch> {
  const footer = await readFooter(file);
  const fields = parquetSchema(footer).children;
  const shape = fields.reduce((known, { element }) => known.append(element.name), Shape.EMPTY);
  let line = 0;
  const noteHere: NoteTaker = (each) => note({ ...each, line });

  for (const group of footer.row_groups) {
    if (line >= limit) return;
    if (group.num_rows === 0n) continue;
    const groupEnd = line + Number(group.num_rows);
    const cursors = await openColumns(file, group, fields.flatMap(leavesOf), noteHere);
    const readers = fields.map((field) => fieldReader(field, cursors, noteHere));

    while (line < Math.min(groupEnd, limit)) {
      const rows: Row[] = [];
      const batchEnd = Math.min(groupEnd, limit, line + ROWS_PER_BATCH);
      while (line < batchEnd) {
        const row = new Row();
        row.line = ++line;
        row.shape = shape;
        row.cells = readers.map((read) => read());
        rows.push(row);
      }
      yield { kind: 'rows', rows };
    }
    if (line === groupEnd && [...cursors.values()].some((cursor) => !cursor.isAtEnd)) {
      throw new Error('a column has more values than there are rows');
    }
  }
}

async function readFooter(file: ByteSource): Promise<FileMetaData> {
  const { size = 0 } = file;
  const trailer = await readRange(file, size - TRAILER_LENGTH, size);
  if (trailer.toString('latin1', 4) !== 'PAR1') throw new Error('its footer is missing');

  const start = size - TRAILER_LENGTH - trailer.readUInt32LE(0);
  const footer = parquetMetadata(await readRange(file, start, size), { geoparquet: false });
  const rowCounts = footer.row_groups.map((group) => group.num_rows);
  const total = rowCounts.reduce((sum, count) => sum + count, 0n);
  // Some writers leave the total at zero.
  if (rowCounts.some((count) => count < 0n) || total < footer.num_rows) {
    throw new Error('its row counts disagree');
  }
  return footer;
}

async function openColumns(
  file: ByteSource,
  group: RowGroup,
  leaves: readonly SchemaTree[],
  note: NoteTaker,
): Promise<Map<SchemaTree, LeafCursor>> {
  if (leaves.length === 0 || leaves.length !== group.columns.length) {
    throw new Error('a row group does not match the schema');
  }
  const cursors = new Map<SchemaTree, LeafCursor>();
  for (const [index, leaf] of leaves.entries()) {
    const chunk = describeChunk(group.columns[index]);
    const { data_page_offset: firstData, dictionary_page_offset: dictionary } = chunk;
    const start = Number(
      dictionary && (dictionary < firstData || !firstData) ? dictionary : firstData,
    );
    const bytes = await readRange(file, start, start + Number(chunk.total_compressed_size));
    const convert = leafConverter(leaf, note);
    cursors.set(
      leaf,
      new LeafCursor((levels) => readPages(bytes, chunk, leaf.element, levels, convert)),
    );
  }
  return cursors;
}

function describeChunk(chunk: ColumnChunk): NonNullable<ColumnChunk['meta_data']> {
  if (chunk.meta_data && !chunk.crypto_metadata && !chunk.file_path) return chunk.meta_data;
  throw new InputError(
    'unsupported-parquet',
    'A column of the Parquet file is encrypted, or kept in another file.',
    'Export it again as one file, without encryption.',
  );
}

function leavesOf(field: SchemaTree): SchemaTree[] {
  return field.children.length === 0 ? [field] : field.children.flatMap(leavesOf);
}

async function readRange(file: ByteSource, start: number, end: number): Promise<Buffer> {
  const isInside = start >= 0 && start <= end && end <= (file.size ?? 0);
  const bytes = isInside ? await file.slice?.(start, end) : undefined;
  if (bytes?.length !== end - start) throw new Error('a part of it is missing');
  return bytes;
}
