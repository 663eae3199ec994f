import { S3 } from '@aws-sdk/client-s3';

import { PROJECT_ROOT, Running } from './command';
import { TemporaryFolder } from './temporary-folder';

/** The dummy credentials that s3rver knows. */
export const S3_ACCESS_ID = 'S3RVER';
export const S3_ACCESS_KEY = 'S3RVER';

const PROGRAM = `
  const S3rver = require('s3rver');
  const options = { address: '127.0.0.1', port: 0, silent: true, directory: process.argv[1] };
  new S3rver(options).run().then(({ port }) => console.log('port ' + port + '.'));
  process.stdin.resume().on('end', () => process.exit());`;

/** s3rver on loopback. It has its own process, since its paged listings need a legacy cipher. */
export class S3Server {
  port = 0;
  client!: S3;
  private process!: Running;
  private readonly folder = new TemporaryFolder();

  async start(): Promise<void> {
    const args = ['--openssl-legacy-provider', '-e', PROGRAM, this.folder.root];
    this.process = new Running(process.execPath, args, { cwd: PROJECT_ROOT });
    this.port = Number((await this.process.prints(/port (\d+)\./))[1]);
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
    this.client = new S3({
      endpoint: `http://127.0.0.1:${this.port}`,
      region: 'us-east-1',
      forcePathStyle: true,
      defaultsMode: 'standard',
      requestChecksumCalculation: 'WHEN_REQUIRED',
      credentials: { accessKeyId: S3_ACCESS_ID, secretAccessKey: S3_ACCESS_KEY },
    });
  }

  async stop(): Promise<void> {
    this.client.destroy();
    this.process.child.kill();
    await this.process.finished;
    this.folder.remove();
  }
}
