import { addressText } from '../address';
import { ConnectionError } from '../connection-error';
import {
  type BrowseRequest,
  type Connector,
  container,
  type Entity,
  type Listing,
  listingOf,
  type SampleRequest,
  type SourceSample,
} from '../connector';
import { fileEntity } from '../files/file-entity';
import { listPages, openObject } from '../s3/s3-objects';
import { type S3Call, withS3Session } from '../s3/s3-session';
import { readObjectPath, readS3Target } from '../s3/s3-target';
import { sampleFile } from '../samples/sample-file';

/** Counting costs a call for each thousand keys, so past the limit it stops here. */
const MOST_COUNTED = 5000;

export const s3: Connector = {
  name: 'S3',
  category: 'Amazon Web Services',
  description: 'Amazon S3, or storage that speaks its protocol at an endpoint of its own.',
  artifact: { name: 'amazon-s3-plugins', version: '1.19.0', scope: 'SYSTEM' },
  sourcePlugin: 'S3',
  sourceUsesConnection: true,
  openProperties: ['endpoint', 'region', 'accessID', 'authenticationMethod'],
  secretProperties: ['accessKey', 'sessionToken'],
  configure(properties) {
    const target = readS3Target(properties);
    return {
      destination: addressText(target),
      async test(reach) {
        await withS3Session(target, reach, listBuckets);
      },
      browse: (request, reach) => withS3Session(target, reach, (call) => browse(call, request)),
      sample: (request, reach) => withS3Session(target, reach, (call) => sample(call, request)),
    };
  },
};

async function listBuckets(call: S3Call): Promise<Entity[]> {
  const { Buckets = [] } = await call('/', (client, options) => client.listBuckets({}, options));
  return Buckets.map(({ Name = '' }) => container('bucket', Name, `/${Name}`));
}

async function browse(call: S3Call, { path, limit }: BrowseRequest): Promise<Listing> {
  const { bucket, key } = readObjectPath(path);
  if (bucket === undefined) return listingOf(await listBuckets(call), limit);

  const prefix = key === '' || key.endsWith('/') ? key : `${key}/`;
  const entities = await listPrefix(call, bucket, prefix, Math.max(limit, MOST_COUNTED));
  if (entities.length > 0 || key === '') {
    // A key that is the prefix itself only marks a folder.
    const children = entities.filter((entity) => entity.path !== `/${bucket}/${prefix}`);
    return listingOf(children, limit);
  }
  const { name, size, modified } = await openObject(call, bucket, key);
  return listingOf([fileEntity(name, `/${bucket}/${key}`, size, modified)], limit);
}

/** Stops at the first page that takes it past `most`. */
async function listPrefix(
  call: S3Call,
  bucket: string,
  prefix: string,
  most: number,
): Promise<Entity[]> {
  // By path, since a folder may be named on two pages.
  const found = new Map<string, Entity>();
  const add = (entity: Entity): unknown => found.set(entity.path, entity);
  for await (const { CommonPrefixes = [], Contents = [] } of listPages(call, bucket, prefix)) {
    for (const { Prefix = '' } of CommonPrefixes) {
      add(container('directory', Prefix.slice(prefix.length, -1), `/${bucket}/${Prefix}`));
    }
    for (const { Key = '', Size = 0, LastModified } of Contents) {
      add(fileEntity(Key.slice(prefix.length), `/${bucket}/${Key}`, Size, LastModified));
    }
    if (found.size > most) break;
  }
  return [...found.values()].sort((first, second) => (first.path < second.path ? -1 : 1));
}

async function sample(call: S3Call, request: SampleRequest): Promise<SourceSample> {
  const { bucket, key } = readObjectPath(request.path);
  if (bucket === undefined || key === '' || key.endsWith('/')) {
    throw new ConnectionError(`'${request.path}' is no object.`, { hint: 'Give /bucket/key.' });
  }
  return sampleFile(await openObject(call, bucket, key), `s3a://${bucket}/${key}`, request);
}
