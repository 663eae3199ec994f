import { type Address, readHost } from '../address';
import { ConnectionError, requiredProperty } from '../connection-error';
import type { Properties } from '../connector';

const DEFAULT_REGION = 'us-east-1';
const ACCESS_CREDENTIALS = 'Access Credentials';

export interface S3Target extends Address {
  readonly endpoint: string;
  readonly region: string;
  readonly accessId: string;
  readonly accessKey?: string;
  readonly sessionToken?: string;
}

export function readS3Target(properties: Properties): S3Target {
  const method = properties.get('authenticationMethod') || ACCESS_CREDENTIALS;
  if (method.toLowerCase() !== ACCESS_CREDENTIALS.toLowerCase()) {
    const hint = "The server's own identity is never lent to a connection.";
    throw ConnectionError.ofProperty(
      'authenticationMethod',
      `must be '${ACCESS_CREDENTIALS}'`,
      hint,
    );
  }
  const region = properties.get('region') || DEFAULT_REGION;
  if (!/^[a-z\d][a-z\d-]{0,62}$/i.test(region)) {
    throw ConnectionError.ofProperty(
      'region',
      `must be a region's name, such as ${DEFAULT_REGION}`,
    );
  }

  const url = readEndpoint(properties.get('endpoint') || `https://s3.${region}.amazonaws.com`);
  return {
    host: readHost(url.hostname, 'endpoint'),
    port: portOf(url),
    endpoint: url.href,
    region,
    accessId: requiredProperty(properties, 'accessID'),
    accessKey: properties.get('accessKey') || undefined,
    sessionToken: properties.get('sessionToken') || undefined,
  };
}

export function portOf(url: { protocol: string; port?: string | number }): number {
  return Number(url.port || (url.protocol === 'https:' ? 443 : 80));
}

function readEndpoint(text: string): URL {
  if (/^https?:\/\/[^@?#]+$/i.test(text) && URL.canParse(text)) return new URL(text);
  throw ConnectionError.ofProperty(
    'endpoint',
    'must be a URL such as https://storage.example.com:9000, without a user or a query',
  );
}

export interface ObjectPath {
  readonly bucket?: string;
  readonly key: string;
}

/** Takes `bucket/key`, also after a `/` or a scheme such as `s3a://`. */
export function readObjectPath(path: string): ObjectPath {
  const [bucket, ...key] = path.replace(/^(?:s3[an]?:\/\/|\/)/, '').split('/');
  if (bucket === '' && key.length === 0) return { key: '' };
  // The client would take some other texts, such as an ARN, for the name of another host.
  if (/^[a-z\d][\w.-]{0,254}$/i.test(bucket) && path.isWellFormed() && !path.includes('\0')) {
    return { bucket, key: key.join('/') };
  }
  throw new ConnectionError(`The path '${path}' must be /bucket or /bucket/key.`);
}
