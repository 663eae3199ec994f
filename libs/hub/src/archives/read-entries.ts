import { buffer } from 'node:stream/consumers';
import { crc32, createGunzip } from 'node:zlib';

import { extract } from 'tar-stream';
import { type Entry, fromBufferPromise, getFileNameLowLevel, type ZipFile } from 'yauzl';

export interface ArchiveEntry {
  readonly name: string;
  /** Whatever is neither a file nor a folder counts as a link. */
  readonly type: 'file' | 'folder' | 'link';
  /** It works only until the next entry is asked for. */
  readonly read: () => Promise<Buffer>;
}

/** Is told of bytes before they are kept, and throws to end the reading. */
type Count = (bytes: number) => void;

const GZIP_SIGNATURE = '1f8b';
const UNIX_TYPE_BITS = 0o170000;
const UNIX_LINK = 0o120000;

export function entriesOf(archive: Buffer, count: Count): AsyncGenerator<ArchiveEntry> {
  const isTar = archive.toString('hex', 0, 2) === GZIP_SIGNATURE;
  return isTar ? tarEntries(archive, count) : zipEntries(archive, count);
}

async function* zipEntries(archive: Buffer, count: Count): AsyncGenerator<ArchiveEntry> {
  // Names are decoded here, so that the caller judges them alike in both kinds of archive.
  const zip = await fromBufferPromise(archive, { decodeStrings: false });
  for await (const entry of zip.eachEntry()) {
    const { generalPurposeBitFlag: flags, fileNameRaw, extraFields } = entry;
    const name = getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
    const isLink = ((entry.externalFileAttributes >>> 16) & UNIX_TYPE_BITS) === UNIX_LINK;
    const type = name.endsWith('/') ? 'folder' : 'file';
    // yauzl fails an entry that gives more than it declares.
    count(entry.uncompressedSize);
    yield { name, type: isLink ? 'link' : type, read: () => readZipEntry(zip, entry, name) };
  }
}

async function readZipEntry(zip: ZipFile, entry: Entry, name: string): Promise<Buffer> {
  const bytes = await buffer(await zip.openReadStreamPromise(entry));
  if (crc32(bytes) === entry.crc32) return bytes;
  throw new Error(`'${name}' is damaged`);
}

async function* tarEntries(archive: Buffer, count: Count): AsyncGenerator<ArchiveEntry> {
  const pieces: Buffer[] = [];
  for await (const piece of createGunzip().end(archive) as AsyncIterable<Buffer>) {
    count(piece.length);
    pieces.push(piece);
  }

  const tar = extract();
  tar.end(Buffer.concat(pieces));
  for await (const entry of tar) {
    const { name, type } = entry.header;
    const bytes = await buffer(entry);
    const other = type === 'directory' ? 'folder' : 'link';
    yield { name, type: type === 'file' ? type : other, read: () => Promise.resolve(bytes) };
  }
}
