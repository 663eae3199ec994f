import type { ListObjectsV2Output } from '@aws-sdk/client-s3';
import type { ByteSource } from '@drover/formats/input/byte-source';

import { ConnectionError } from '../connection-error';
import { rangedSource } from '../files/ranged-source';
import type { S3Call } from './s3-session';

/** The pages of what lies directly under a prefix. */
export async function* listPages(
  call: S3Call,
  bucket: string,
  prefix: string,
): AsyncGenerator<ListObjectsV2Output> {
  let token: string | undefined;
  do {
    const request = { Bucket: bucket, Prefix: prefix, Delimiter: '/', ContinuationToken: token };
    const page = await call(`/${bucket}/${prefix}`, (s3, options) =>
      s3.listObjectsV2(request, options),
    );
    yield page;
    token = page.IsTruncated ? page.NextContinuationToken : undefined;
  } while (token);
}

export interface StoredObject extends ByteSource {
  readonly name: string;
  readonly size: number;
  readonly modified?: Date;
}

/** An object as a file. Only the ranges that a reader asks for are fetched, all of one version. */
export async function openObject(call: S3Call, bucket: string, key: string): Promise<StoredObject> {
  const path = `/${bucket}/${key}`;
  const object = { Bucket: bucket, Key: key };
  const head = await call(path, (s3, options) => s3.headObject(object, options));
  const { ContentLength: size, ETag, LastModified: modified } = head;
  if (size === undefined) throw new ConnectionError(`The store gives no size for '${path}'.`);

  const name = key.slice(key.lastIndexOf('/') + 1);
  const source = rangedSource(name, size, (start, end) =>
    call(path, async (s3, options) => {
      const request = { ...object, Range: `bytes=${start}-${end - 1}`, IfMatch: ETag };
      const { Body, ContentRange } = await s3.getObject(request, options);
      // A store may ignore the range, and send the whole object.
      const skipped = ContentRange === undefined ? start : 0;
      const bytes = await readUpTo(Body as AsyncIterable<Buffer>, skipped + end - start);
      return bytes.subarray(skipped);
    }),
  );
  return { ...source, name, size, modified };
}

async function readUpTo(body: AsyncIterable<Buffer>, length: number): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let received = 0;
  for await (const piece of body) {
    pieces.push(piece);
    if ((received += piece.length) > length) break;
  }
  return Buffer.concat(pieces).subarray(0, length);
}
