import type { ByteSource } from '@drover/formats/input/byte-source';
import { ConnectionError } from '@drover/runner/connections/connection-error';
import { listPages, openObject } from '@drover/runner/connections/s3/s3-objects';
import { type S3Call, withS3Session } from '@drover/runner/connections/s3/s3-session';
import { readObjectPath, readS3Target } from '@drover/runner/connections/s3/s3-target';
import { ValueError } from '@drover/values';

import type { EnvironmentSettings } from '../environment';
import type { Entry, Store } from './store';

/** A run may last for hours, so the limit is for each call. */
const CALL_LIMIT_MILLIS = 10 * 60_000;

export interface ObjectName {
  readonly bucket: string;
  readonly key: string;
}

/** The objects of an S3 store as files, whose paths are `/bucket/key`. */
export class S3Files implements Store {
  readonly call: S3Call;

  constructor(connection: ReadonlyMap<string, string>, { allowedHosts }: EnvironmentSettings) {
    const target = readS3Target(connection);
    const reach = { allowedHosts, fileRoots: [], timeLimitMillis: CALL_LIMIT_MILLIS };
    this.call = (path, work) => withS3Session(target, reach, (call) => call(path, work));
  }

  locate(given: string): string {
    const { bucket, key } = objectNamed(given);
    return `/${bucket}/${key}`.replace(/\/+$/, '');
  }

  async find(path: string): Promise<Entry | undefined> {
    const { bucket, key } = objectNamed(path);
    const object = key === '' ? undefined : await unlessMissing(openObject(this.call, bucket, key));
    if (object) return { path, isFolder: false, size: object.size };
    const isFolder = (await unlessMissing(this.firstKeysUnder(path, 1)))?.length;
    return isFolder ? { path, isFolder: true, size: 0 } : undefined;
  }

  async list(folder: string): Promise<Entry[]> {
    const { bucket, key } = objectNamed(`${folder}/`);
    // By path, since a folder may be named on two pages.
    const found = new Map<string, Entry>();
    const add = (name: string, size: number): void => {
      const entry = {
        path: `/${bucket}/${name.replace(/\/$/, '')}`,
        isFolder: name.endsWith('/'),
        size,
      };
      if (name !== key) found.set(name, entry);
    };
    for await (const { CommonPrefixes = [], Contents = [] } of listPages(this.call, bucket, key)) {
      for (const { Prefix = '' } of CommonPrefixes) add(Prefix, 0);
      for (const { Key = '', Size = 0 } of Contents) add(Key, Size);
    }
    return [...found.values()];
  }

  async open(path: string): Promise<ByteSource> {
    const { bucket, key } = objectNamed(path);
    return { ...(await openObject(this.call, bucket, key)), name: this.addressOf(path) };
  }

  addressOf(path: string): string {
    return `s3a:/${path}`;
  }

  /** At any depth. */
  async firstKeysUnder(folder: string, count: number): Promise<string[]> {
    const { bucket, key } = objectNamed(`${folder}/`);
    const request = { Bucket: bucket, Prefix: key, MaxKeys: count };
    const { Contents = [] } = await this.call(folder, (s3, options) =>
      s3.listObjectsV2(request, options),
    );
    return Contents.map(({ Key = '' }) => Key.slice(key.length));
  }
}

export function objectNamed(path: string): ObjectName {
  const { bucket, key } = readObjectPath(path);
  if (bucket !== undefined) return { bucket, key };
  throw new ValueError(`The path '${path}' names no bucket.`, { hint: 'Write s3a://bucket/key.' });
}

function unlessMissing<Result>(call: Promise<Result>): Promise<Result | undefined> {
  return call.catch((error: unknown) => {
    if (error instanceof ConnectionError && error.details.isMissing) return undefined;
    throw error;
  });
}
