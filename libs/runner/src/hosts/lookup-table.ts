import { builtInCatalog } from '@drover/directives';
import { type LookupTable, Recipe, type RowSink } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { InputError } from '@drover/formats/input/input-error';
import { entriesOfList } from '@drover/language';
import { storedTextOf, ValueError } from '@drover/values';

import { runSource } from '../run-source';
import { isolatedHost } from './isolated-host';

const PARSE_TABLE = entriesOfList(["parse-as-csv :body 'auto' true", 'drop :body']);

/** Reads a CSV file with a header, in any dialect and encoding, as a table for lookups. */
export async function readLookupTable(source: ByteSource, charset?: string): Promise<LookupTable> {
  let columns: string[] = [];
  const rows: string[][] = [];
  const sink: RowSink = {
    write(row) {
      if (row.width > columns.length) columns = row.shape.names;
      rows.push(row.entries().map(([, value]) => storedTextOf(value ?? '')));
      return undefined;
    },
    reject({ line, message }) {
      throw new InputError('malformed-table', message, undefined, { file: source.name, line });
    },
  };

  try {
    const read = { column: 'body', cut: { by: 'content' }, charset } as const;
    await runSource(new Recipe(PARSE_TABLE, builtInCatalog), source, sink, {
      host: isolatedHost,
      read,
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new ValueError(error.message, { code: error.code, hint: error.hint });
  }
  return { columns, rows };
}
