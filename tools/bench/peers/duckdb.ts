// node duckdb.js QUERY_FILE INPUT OUTPUT THREADS
import { readFileSync } from 'node:fs';

import { DuckDBInstance, quotedString } from '@duckdb/node-api';

async function main(
  queryFile: string,
  input: string,
  output: string,
  threads: string,
): Promise<void> {
  const connection = await (await DuckDBInstance.create(':memory:', { threads })).connect();
  await connection.run(`SET VARIABLE input = ${quotedString(input)}`);
  await connection.run(
    `COPY (${readFileSync(queryFile, 'utf8')}) TO ${quotedString(output)} (HEADER)`,
  );
}

const [queryFile, input, output, threads] = process.argv.slice(2);
void main(queryFile, input, output, threads);
