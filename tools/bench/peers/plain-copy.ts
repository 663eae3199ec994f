// Loads a CSV file with a header into a table, and does nothing else: plain-copy URL TABLE FILE
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';

import { Client } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';

async function copy([connectionString, table, file]: string[]): Promise<void> {
  const client = new Client({ connectionString });
  await client.connect();
  const target = client.query(copyFrom(`COPY ${table} FROM STDIN (FORMAT csv, HEADER)`));
  await pipeline(createReadStream(file, { highWaterMark: 2 ** 20 }), target);
  await client.end();
}

void copy(process.argv.slice(2));
