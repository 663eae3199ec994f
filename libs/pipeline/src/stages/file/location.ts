import { JsonObject, lazyModule, parseJson, ValueError } from '@drover/values';

import { systemArtifact } from '../../artifacts';
import type { ConfigureContext } from '../../contract/contexts';
import { property, type PropertyValues } from '../../contract/property';
import type { EnvironmentSettings } from '../../environment';
import { LocalFiles } from '../../files/local-files';
import type { S3Files } from '../../files/s3-files';

const s3 = lazyModule<typeof import('../../files/s3-files')>('../../files/s3-files', __filename);

export const S3_PLUGINS = systemArtifact('amazon-s3-plugins', '1.19.0');

const S3_PATH = /^s3[an]?:\/\//i;
const OTHER_SCHEME = /^(?!file:|s3[an]?:)([a-z][a-z\d+.-]*):\/\//i;

/** Hadoop's names for the properties of an S3 connection. */
const HADOOP_NAMES = new Map([
  ['fs.s3a.access.key', 'accessID'],
  ['fs.s3n.awsAccessKeyId', 'accessID'],
  ['fs.s3a.secret.key', 'accessKey'],
  ['fs.s3n.awsSecretAccessKey', 'accessKey'],
  ['fs.s3a.session.token', 'sessionToken'],
  ['fs.s3a.endpoint', 'endpoint'],
  ['fs.s3a.endpoint.region', 'region'],
]);

/** How a file stage reaches a path that starts with `s3a://`, `s3n://` or `s3://`. */
export const S3_PROPERTIES = {
  useConnection: property
    .boolean('For S3: whether `connection` gives the address and the keys.')
    .optional(),
  connection: property.connection('For S3: a saved connection, as `${conn(name)}`.').optional(),
  accessID: property.text('For S3: the access key id.').optional(),
  accessKey: property.secret('For S3: the secret access key.').optional(),
  sessionToken: property.secret('For S3: the token of temporary keys.').optional(),
  endpoint: property.text("For S3: the store's URL, when it is not Amazon's.").optional(),
  region: property.text('For S3: the region, `us-east-1` by default.').optional(),
  fileSystemProperties: property
    .text(
      "A JSON object of Hadoop's settings. Only those for S3 have an effect, such as `fs.s3a.access.key`, where `accessID` is absent.",
    )
    .optional(),
};

export type Location = PropertyValues<typeof S3_PROPERTIES> & { readonly path: string };

export function checkLocation(
  { path = '', ...given }: Partial<Location>,
  context: ConfigureContext<keyof Location>,
): void {
  const scheme = OTHER_SCHEME.exec(path)?.[1];
  if (scheme !== undefined) {
    const hint = 'Give a local path, or one that starts with s3a://.';
    context.report(
      `Paths that start with ${scheme}:// are not supported.`,
      { property: 'path' },
      hint,
    );
  }
  if (given.useConnection && !given.connection && !context.isUnknown('connection')) {
    context.report("Required property 'connection' has no value.", { property: 'connection' });
  }
}

export async function openStore(
  location: Location,
  settings: EnvironmentSettings,
): Promise<LocalFiles | S3Files> {
  if (!S3_PATH.test(location.path)) return LocalFiles.within(settings);
  return new (s3().S3Files)(connectionOf(location, settings), settings);
}

/** The keys and the address come from one place, so that no stage can send saved keys elsewhere. */
function connectionOf(
  location: Location,
  { s3Defaults }: EnvironmentSettings,
): ReadonlyMap<string, string> {
  const { useConnection, connection, accessID, accessKey, sessionToken, endpoint, region } =
    location;
  if (connection && useConnection !== false) return connection;

  const given = Object.entries({ accessID, accessKey, sessionToken, endpoint, region });
  const own = hadoopConnection(location.fileSystemProperties);
  for (const [name, value] of given) if (value !== undefined) own.set(name, value);
  if (own.has('accessID')) return own;
  if (s3Defaults) return new Map([...s3Defaults, ...own]);
  throw new ValueError('The stage has no keys for S3.', {
    hint: "Give 'accessID' and 'accessKey', or a saved 'connection'.",
  });
}

function hadoopConnection(text = '{}'): Map<string, string> {
  const json = parseJson(text);
  const connection = new Map<string, string>();
  for (const [setting, value] of json instanceof JsonObject ? json.members : []) {
    const name = HADOOP_NAMES.get(setting);
    if (name === undefined || typeof value !== 'string') continue;
    connection.set(
      name,
      name === 'endpoint' && !value.includes('://') ? `https://${value}` : value,
    );
  }
  return connection;
}
