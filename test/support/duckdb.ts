import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';

async function withDuckDb<Result>(
  use: (connection: DuckDBConnection, file: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(path.join(tmpdir(), 'drover-duckdb-'));
  const instance = await DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
  });
  const connection = await instance.connect();
  try {
    return await use(connection, path.join(folder, 'rows.parquet'));
  } finally {
    connection.closeSync();
    instance.closeSync();
    await rm(folder, { recursive: true });
  }
}

/** The Parquet file that DuckDB writes for a query. */
export function parquetOfQuery(query: string, ...options: string[]): Promise<Buffer> {
  return withDuckDb(async (connection, file) => {
    await connection.run(`COPY (${query}) TO '${file}' (${['FORMAT parquet', ...options].join()})`);
    return readFile(file);
  });
}

/** The types that DuckDB finds in a Parquet file, and its rows as text. */
export function readWithDuckDb(bytes: Buffer) {
  return withDuckDb(async (connection, file) => {
    await writeFile(file, bytes);
    await connection.run("SET TimeZone = 'UTC'");
    const columns = await connection.runAndReadAll(`DESCRIBE FROM '${file}'`);
    const rows = await connection.runAndReadAll(`SELECT COLUMNS(*)::VARCHAR FROM '${file}'`);
    return {
      types: columns.getRowsJson().map(([name, type]) => [name, type]),
      rows: rows.getRowsJson(),
    };
  });
}
