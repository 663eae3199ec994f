// node papa-objects.js INPUT OUTPUT
// The first five steps of the tidy workload, written the usual way: with an object for each row.
import { createReadStream, openSync, writeFileSync } from 'node:fs';

import Papa from 'papaparse';

const [input, output] = process.argv.slice(2);
const file = openSync(output, 'w');
let header = true;

Papa.parse<Record<string, string>>(createReadStream(input, 'utf8'), {
  header: true,
  delimiter: ',',
  skipEmptyLines: true,
  chunk({ data }: Papa.ParseResult<Record<string, string>>) {
    if (data.length === 0) return;
    for (const row of data) {
      delete row.phone;
      row.coupon ||= 'N/A';
      row.status = row.status.toUpperCase();
    }
    writeFileSync(file, `${Papa.unparse(data, { header, newline: '\n' })}\n`);
    header = false;
  },
  complete: () => undefined,
});
