import { Allowance } from '../allowance';
import { unpackArchive } from '../archives/unpack';
import {
  ARCHIVE_FILE,
  describePackage,
  nameInPackage,
  type PackageId,
  signatureOf,
} from '../file-names';
import type { TrustedHub } from '../hub-list';
import { StepProblem } from '../spec/action-arguments';

export interface ExternalFile {
  readonly url: string;
  /** By default, the URL with `.asc`. */
  readonly signatureUrl?: string;
  /** Set when the URL is an archive's. */
  readonly entry?: string;
}

/** The files that a package's actions name. Each throws a `StepProblem` for one that is not there. */
export interface PackageFiles {
  read(name: string): Promise<Buffer>;
  readExternal(file: ExternalFile): Promise<Buffer>;
}

export function noSuchFile(name: string): StepProblem {
  return new StepProblem(`The package has no file '${name}'.`);
}

/** A loose file, once its signature holds. */
export async function readSigned(
  { hub, verifier }: TrustedHub,
  id: PackageId,
  file: string,
  allowance: Allowance,
): Promise<Buffer | undefined> {
  const bytes = await hub.looseFile(id, file, allowance);
  if (!bytes || !verifier) return bytes;
  const signature = await hub.looseFile(id, signatureOf(file), Allowance.forDocument());
  await verifier.verify(bytes, signature, `${file} of ${describePackage(id)}`);
  return bytes;
}

/** The archive is checked even if every file is also loose: a hub that was tampered with is refused. */
export async function openPackageFiles(
  from: TrustedHub,
  id: PackageId,
  allowance: Allowance,
): Promise<PackageFiles> {
  const owner = describePackage(id);
  const archive = await readSigned(from, id, ARCHIVE_FILE, allowance);
  const archived =
    archive && (await unpackArchive(archive, `${ARCHIVE_FILE} of ${owner}`, allowance));

  return {
    async read(written) {
      const name = nameInPackage(written, owner);
      const bytes = (await readSigned(from, id, name, allowance)) ?? archived?.get(name);
      if (!bytes) throw noSuchFile(name);
      return bytes;
    },

    async readExternal({ url, signatureUrl = signatureOf(url), entry }) {
      const { downloader, verifier } = from;
      const bytes = await downloader.download(url, allowance);
      if (!bytes) throw new StepProblem(`There is no file at ${url}.`);
      await verifier?.verify(bytes, await downloader.download(signatureUrl, allowance), url);
      if (entry === undefined) return bytes;

      const file = (await unpackArchive(bytes, url, allowance)).get(nameInPackage(entry, owner));
      if (!file) throw new StepProblem(`The archive at ${url} has no file '${entry}'.`);
      return file;
    },
  };
}
