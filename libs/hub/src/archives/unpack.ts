import { lazyModule } from '@drover/values';

import type { Allowance } from '../allowance';
import { nameInPackage } from '../file-names';
import { HubError, reasonOf } from '../hub-error';

const readers = lazyModule<typeof import('./read-entries')>('./read-entries', __filename);

const MOST_ENTRIES = 10_000;

/**
 * The files of a zip or a gzipped tar archive, by name. Nothing is written to disk. One entry that
 * leaves the archive, is a link or is repeated refuses them all, and so does too much data.
 */
export async function unpackArchive(
  archive: Buffer,
  what: string,
  allowance: Allowance,
): Promise<Map<string, Buffer>> {
  const refuse = (problem: string): HubError => new HubError('invalid', `${what} ${problem}.`);
  const count = (bytes: number): void => allowance.take(bytes, `Unpacked, ${what}`);
  const files = new Map<string, Buffer>();
  let entries = 0;
  try {
    for await (const { name: written, type, read } of readers().entriesOf(archive, count)) {
      if (++entries > MOST_ENTRIES) throw refuse(`has more than ${MOST_ENTRIES} entries`);
      if (type === 'folder' && /^\.\/?$/.test(written)) continue;
      const name = nameInPackage(type === 'folder' ? written.replace(/\/$/, '') : written, what);
      if (type === 'link') throw refuse(`has the link '${name}', which could leave the package`);
      if (files.has(name)) throw refuse(`has '${name}' twice`);
      if (type === 'file') files.set(name, await read());
    }
    return files;
  } catch (error) {
    throw error instanceof HubError ? error : refuse(`cannot be unpacked: ${reasonOf(error)}`);
  }
}
