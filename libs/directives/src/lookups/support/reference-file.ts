import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import path from 'node:path';

import type { Host } from '@drover/engine';
import { ValueError } from '@drover/values';

/** The text of a file in the operator's reference folder, or `undefined` if there is none. */
export async function readReferenceFile(host: Host, name: string): Promise<string | undefined> {
  if (host.referenceFolder === undefined) return undefined;
  try {
    const bytes = await readFile(path.join(host.referenceFolder, name));
    // The ICD-9 tables are published in Latin-1.
    return isUtf8(bytes) ? new TextDecoder().decode(bytes) : bytes.toString('latin1');
  } catch (error) {
    const { code = 'no reason given' } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    const message = `The file ${name} in DROVER_REFERENCE_DIR cannot be read (${code}).`;
    throw new ValueError(message, { code: 'unreadable-reference' });
  }
}
