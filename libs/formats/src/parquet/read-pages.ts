import { brotliDecompressSync, crc32, gunzipSync } from 'node:zlib';

import type { Value } from '@drover/values';
import { compressors } from 'hyparquet-compressors';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage, readDataPage } from 'hyparquet/src/datapage.js';
import { deltaBinaryUnpack } from 'hyparquet/src/delta.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import type {
  ColumnDecoder,
  ColumnMetaData,
  Compressors,
  DataReader,
  Encoding,
  PageHeader,
  SchemaElement,
} from 'hyparquet/src/types.js';

import { InputError } from '../input/input-error';
import type { Convert, Stored } from './leaf-values';

/** How many fields on a path from the root may be absent, and how many of those are repeated. */
export interface Levels {
  readonly definition: number;
  readonly repetition: number;
}

/** The two levels of each entry, and the values of those entries that have one. */
export interface Page {
  readonly definitions: Uint8Array;
  readonly repetitions: Uint8Array;
  readonly values: readonly Value[];
}

/** Node's own decoders are faster, and its gzip checks the checksum. */
const CODECS: Compressors = {
  ...compressors,
  GZIP: (packed, length) => gunzipSync(packed, { maxOutputLength: length + 1 }),
  BROTLI: (packed, length) => brotliDecompressSync(packed, { maxOutputLength: length + 1 }),
};

/**
 * Unpacks the pages of a column chunk. hyparquet's own row reader cannot serve: it rounds decimals
 * and timestamps, and refuses intervals.
 */
export function* readPages(
  bytes: Uint8Array,
  chunk: ColumnMetaData,
  element: SchemaElement,
  deepest: Levels,
  convert: Convert,
): Generator<Page, void> {
  const decoder = new PageDecoder(chunk, element, deepest, convert);
  const reader = readerOf(bytes);
  for (let left = Number(chunk.num_values); left > 0;) {
    const header = parquetHeader(reader);
    const length = header.compressed_page_size;
    const packed = bytes.subarray(reader.offset, (reader.offset += length));
    if (packed.length !== length) throw new Error('a page is incomplete');
    if (header.crc !== undefined && header.crc >>> 0 !== crc32(packed)) {
      throw new Error('the checksum of a page is wrong');
    }

    const data = header.data_page_header ?? header.data_page_header_v2;
    if (header.type === 'DICTIONARY_PAGE') decoder.readDictionary(header, packed);
    if (!data) continue;
    if (!(data.num_values <= left)) throw new Error('a page has too many values');
    left -= data.num_values;
    yield decoder.readPage(header, packed, data.num_values, data.encoding);
  }
}

class PageDecoder {
  private dictionary: readonly Value[] = [];

  constructor(
    private readonly chunk: ColumnMetaData,
    private readonly element: SchemaElement,
    private readonly deepest: Levels,
    private readonly convert: Convert,
  ) {
    if (chunk.type !== element.type) throw new Error('a column does not match the schema');
  }

  readDictionary(header: PageHeader, packed: Uint8Array): void {
    const bytes = this.unpack(packed, header.uncompressed_page_size);
    const count = header.dictionary_page_header?.num_values ?? 0;
    const stored = readPlain(readerOf(bytes), this.chunk.type, count, this.element.type_length);
    this.dictionary = this.convertAll(stored);
  }

  /** The first version of a page packs its levels with its values, and the second does not. */
  readPage(header: PageHeader, packed: Uint8Array, count: number, encoding: Encoding): Page {
    const { data_page_header_v2: second, uncompressed_page_size: size } = header;
    const { definition, repetition } = this.deepest;
    const bytes = second ? packed : this.unpack(packed, size);
    const reader = readerOf(bytes);
    const repetitions = readLevels(
      reader,
      repetition,
      count,
      second?.repetition_levels_byte_length,
    );
    const definitions = readLevels(
      reader,
      definition,
      count,
      second?.definition_levels_byte_length,
    );

    let valueCount = 0;
    for (const level of definitions) if (level === definition) valueCount++;
    if (valueCount === 0) return { definitions, repetitions, values: [] };

    const rest = bytes.subarray(reader.offset);
    const isPacked = second !== undefined && second.is_compressed !== false;
    const body = isPacked ? this.unpack(rest, size - reader.offset) : rest;
    return { definitions, repetitions, values: this.readValues(body, valueCount, encoding) };
  }

  private readValues(bytes: Uint8Array, count: number, encoding: Encoding): Value[] {
    if (encoding === 'RLE') {
      return Array.from(readLevels(readerOf(bytes), 1, count), (bit) => bit === 1);
    }
    if (encoding === 'PLAIN_DICTIONARY' || encoding === 'RLE_DICTIONARY') {
      return this.lookUp(bytes, count);
    }
    if (encoding === 'DELTA_BINARY_PACKED' && isUnsigned32(this.element)) {
      // DuckDB writes the first value in 33 bits, and hyparquet's narrow decoder drops one.
      const wide = new BigInt64Array(count);
      deltaBinaryUnpack(readerOf(bytes), count, wide);
      return this.convertAll(Int32Array.from(wide, (each) => Number(BigInt.asIntN(32, each))));
    }
    // The levels have been read, and an empty path tells hyparquet to expect none.
    const column = { type: this.chunk.type, element: this.element, schemaPath: [] };
    const header = { num_values: count, encoding } as Parameters<typeof readDataPage>[1];
    return this.convertAll(
      readDataPage(bytes, header, column as unknown as ColumnDecoder).dataPage,
    );
  }

  private lookUp(bytes: Uint8Array, count: number): Value[] {
    const indexes = new Uint32Array(count);
    const [width] = bytes;
    if (width > 0) readRleBitPackedHybrid(readerOf(bytes.subarray(1)), width, indexes, 0);

    const values: Value[] = [];
    for (const index of indexes) {
      if (index >= this.dictionary.length) throw new Error('a value is not in its dictionary');
      values.push(this.dictionary[index]);
    }
    return values;
  }

  private convertAll(stored: Iterable<Stored>): Value[] {
    const values: Value[] = [];
    for (const each of stored) values.push(this.convert(each));
    return values;
  }

  private unpack(packed: Uint8Array, length: number): Uint8Array {
    // A column of nulls has an empty dictionary, which the LZ4 decoder takes for damage.
    if (length === 0) return new Uint8Array(0);
    const { codec } = this.chunk;
    if (codec !== 'LZO') return decompressPage(packed, length, codec, CODECS);
    throw new InputError(
      'unsupported-parquet',
      'The Parquet file is compressed with LZO.',
      'Export it again with Snappy, Zstandard, gzip, Brotli or LZ4.',
    );
  }
}

/** Into a typed array, which a damaged run length cannot make grow until memory runs out. */
function readLevels(reader: DataReader, most: number, count: number, length?: number): Uint8Array {
  const levels = new Uint8Array(count);
  if (most > 0) readRleBitPackedHybrid(reader, 32 - Math.clz32(most), levels, length);
  else reader.offset += length ?? 0;
  return levels;
}

function isUnsigned32({ type, converted_type, logical_type }: SchemaElement): boolean {
  const isUnsigned = logical_type?.type === 'INTEGER' && !logical_type.isSigned;
  return type === 'INT32' && (isUnsigned || converted_type === 'UINT_32');
}

function readerOf(bytes: Uint8Array): DataReader {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}
