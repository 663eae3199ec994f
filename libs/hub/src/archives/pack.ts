import { buffer } from 'node:stream/consumers';

import { ZipFile } from 'yazl';

/** A zip file keeps local time, so this is the same date in every zone. */
const FIXED_DATE = new Date(2000, 0, 1);

/** The same files always give the same bytes, so an unchanged package keeps its signature. */
export function packArchive(files: ReadonlyMap<string, Buffer>): Promise<Buffer> {
  const zip = new ZipFile();
  const byName = [...files].sort(([first], [second]) => (first < second ? -1 : 1));
  for (const [name, bytes] of byName)
    zip.addBuffer(bytes, name, { mtime: FIXED_DATE, mode: 0o100644, forceDosTimestamp: true });
  zip.end();
  return buffer(zip.outputStream);
}
