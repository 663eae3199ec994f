import path from 'node:path';
import { crc32 } from 'node:zlib';

import { ValueError } from '@drover/values';
import { SaxesParser } from 'saxes';
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl';

import { MEBIBYTE } from '../limits';

/** The most that the parts which are read may unpack to, together. */
const MAX_UNZIPPED_BYTES = 1024 * MEBIBYTE;
const ZIP_SIGNATURE = '504b';
/** The container of .xls files, and of .xlsx files that have a password. */
const COMPOUND_FILE_SIGNATURE = 'd0cf11e0';

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** Receives a part's XML. Elements are named without their namespace prefix. */
export interface PartReader {
  open(element: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(element: string): void;
}

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as `worksheet` or `styles`. */
  readonly kind: string;
  readonly part: string;
}

export function notAWorkbook(problem: string, hint?: string): ValueError {
  const details = { code: 'malformed-xlsx', hint };
  return new ValueError(`It is not a readable .xlsx workbook: ${problem}.`, details);
}

/** The XML files in the zip archive that an .xlsx file is. */
export class PackageParts {
  private unzippedBytes = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<PackageParts> {
    const signature = bytes.toString('hex', 0, 4);
    if (signature === COMPOUND_FILE_SIGNATURE) {
      const hint = 'Save it as .xlsx, without a password.';
      throw notAWorkbook('it is an older .xls file, or has a password', hint);
    }
    if (!signature.startsWith(ZIP_SIGNATURE)) throw notAWorkbook('it is not a zip archive');

    try {
      const zip = await fromBufferPromise(bytes);
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
      return new PackageParts(zip, entries);
    } catch {
      throw notAWorkbook('its zip archive is cut short or damaged');
    }
  }

  /** What a part refers to. The package's own relationships are those of ''. */
  async relationshipsOf(part: string): Promise<Relationship[]> {
    const { dir, base } = path.posix.parse(part);
    const relationships: Relationship[] = [];
    await this.read(path.posix.join(dir, '_rels', `${base}.rels`), {
      open(element, { Id: id = '', Type: type = '', Target: target = '' }) {
        if (element !== 'Relationship') return;
        const kind = path.posix.basename(type);
        relationships.push({ id, kind, part: path.posix.resolve('/', dir, target).slice(1) });
      },
    });
    return relationships;
  }

  async read(part: string, reader: PartReader): Promise<void> {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw notAWorkbook(`it has no part ${part}`);
    // The zip reader holds each entry to the size that it declares.
    this.unzippedBytes += entry.uncompressedSize;
    if (this.unzippedBytes > MAX_UNZIPPED_BYTES) {
      const problem = `it unpacks to more than ${MAX_UNZIPPED_BYTES / MEBIBYTE} MiB`;
      throw notAWorkbook(problem, 'Save the sheet as CSV, which has no such limit.');
    }

    try {
      await this.stream(entry, parserFor(reader));
    } catch (error) {
      if (error instanceof ValueError) throw error;
      throw notAWorkbook(`its part ${part} is damaged`);
    }
  }

  private async stream(entry: Entry, parser: SaxesParser): Promise<void> {
    const decoder = new TextDecoder('utf-8', { fatal: true });
    const chunks: AsyncIterable<Buffer> = await this.zip.openReadStreamPromise(entry);
    let checksum = 0;
    for await (const chunk of chunks) {
      checksum = crc32(chunk, checksum);
      parser.write(decoder.decode(chunk, { stream: true }));
    }
    parser.close();
    if (checksum !== entry.crc32) throw notAWorkbook(`its part ${entry.fileName} is damaged`);
  }
}

function parserFor(reader: PartReader): SaxesParser {
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => reader.open(localName(name), attributes));
  parser.on('closetag', ({ name }) => reader.close?.(localName(name)));
  parser.on('text', (text) => reader.text?.(text));
  parser.on('cdata', (text) => reader.text?.(text));
  return parser;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
