import type { S3, S3ClientConfig, S3ServiceException } from '@aws-sdk/client-s3';
import { lazyModule } from '@drover/values';

import { addressText, readHost, requireAllowed } from '../address';
import { ConnectionError, remoteReason } from '../connection-error';
import type { Reach } from '../connector';
import { portOf, type S3Target } from './s3-target';

const sdk = lazyModule<typeof import('@aws-sdk/client-s3')>('@aws-sdk/client-s3');

/** Makes one call, and turns its failure into a `ConnectionError` about `path`. */
export type S3Call = <Result>(
  path: string,
  call: (client: S3, options: { abortSignal: AbortSignal }) => Promise<Result>,
) => Promise<Result>;

/** Lends `work` a client that calls only allowed hosts, until the time limit. */
export async function withS3Session<Result>(
  target: S3Target,
  reach: Reach,
  work: (call: S3Call) => Promise<Result>,
): Promise<Result> {
  requireAllowed(target, reach);
  // Its notice about Node.js 20 is for us, and would be the one line of the log that is not JSON.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  const client = new (sdk().S3)(configOf(target));
  // The last step before the network sees the address that is really called.
  client.middlewareStack.add(
    (next) => (args) => {
      const request = args.request as { protocol: string; hostname: string; port?: number };
      requireAllowed(
        { host: readHost(request.hostname, 'endpoint'), port: portOf(request) },
        reach,
      );
      return next(args);
    },
    { step: 'deserialize', priority: 'low' },
  );

  const abortSignal = AbortSignal.timeout(reach.timeLimitMillis);
  try {
    return await work((path, call) =>
      call(client, { abortSignal }).catch((error: unknown) => {
        throw explain(abortSignal.aborted ? new Error('it took too long') : error, target, path);
      }),
    );
  } finally {
    client.destroy();
  }
}

/** The client fills any setting that is absent from AWS_* variables, ~/.aws or a metadata service. */
function configOf({ endpoint, region, ...keys }: S3Target): S3ClientConfig {
  if (!keys.accessKey) throw ConnectionError.ofProperty('accessKey', 'is required');
  return {
    endpoint,
    region,
    credentials: {
      accessKeyId: keys.accessId,
      secretAccessKey: keys.accessKey,
      sessionToken: keys.sessionToken,
    },
    // So a bucket's name never becomes part of a host's.
    forcePathStyle: true,
    followRegionRedirects: false,
    defaultsMode: 'standard',
    retryMode: 'standard',
    maxAttempts: 2,
    useArnRegion: false,
    useFipsEndpoint: false,
    useDualstackEndpoint: false,
    disableS3ExpressSessionAuth: true,
    authSchemePreference: ['sigv4'],
    userAgentAppId: 'drover',
    // Many compatible stores know none of the newer checksums.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  };
}

function explain(error: unknown, target: S3Target, path: string): ConnectionError {
  if (error instanceof ConnectionError) return error;
  const status = (error as Partial<S3ServiceException>).$metadata?.httpStatusCode ?? 0;
  if (status === 404) {
    return ConnectionError.missing(`There is no bucket or object '${path}'.`, 'Browse to find it.');
  }

  const failure = `Cannot read '${path}' from ${addressText(target)}`;
  if (status >= 300 && status < 400) {
    const hint = "Set 'region' or 'endpoint' to where the bucket is.";
    return new ConnectionError(`${failure}: it redirects, which is not followed.`, { hint });
  }
  const reason = remoteReason(error, [target.accessKey, target.sessionToken]);
  const hint = status === 403 ? "Check 'accessID', 'accessKey' and their rights." : undefined;
  const answer = status >= 400 ? ` (status ${status})` : '';
  return new ConnectionError(`${failure}: ${reason}${answer}.`, { hint });
}
