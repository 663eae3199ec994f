import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';

import Papa from 'papaparse';

import type { Program } from './measure';

/** Throws unless every program wrote the same cells. Their quoting may differ. */
export async function checkSameCells(programs: readonly Program[]): Promise<void> {
  const digests: string[] = [];
  for (const { name, output } of programs) {
    if (output === undefined) throw new Error(`${name} has no output to compare.`);
    digests.push(await digestOfCells(output));
  }
  const odd = digests.findIndex((digest) => digest !== digests[0]);
  if (odd >= 0)
    throw new Error(`${programs[odd].name} and ${programs[0].name} wrote different cells.`);
}

function digestOfCells(file: string): Promise<string> {
  const hash = createHash('sha256');
  return new Promise((resolve, reject) => {
    Papa.parse<string[]>(createReadStream(file, 'utf8'), {
      delimiter: ',',
      skipEmptyLines: true,
      step: ({ data }) => hash.update(`${data.join('\0')}\n`),
      complete: () => resolve(hash.digest('hex')),
      error: reject,
    });
  });
}
