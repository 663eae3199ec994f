import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, isIPv6 } from 'node:net';
import path from 'node:path';

import { CATALOG_FILE } from '@drover/hub/file-names';
import { createHubServer } from '@drover/hub/publish/serve-hub';

import { ExitCode, UsageError } from '../exit-codes';
import { explained } from './explained';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
}

export async function serveCommand(folder: string, options: ServeOptions): Promise<ExitCode> {
  if (!existsSync(path.join(folder, CATALOG_FILE)))
    throw new UsageError(
      `${folder} has no ${CATALOG_FILE}.`,
      'Run `drover hub build` on it first.',
    );

  const stopAsked = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const server = createHubServer(folder);
  await explained(() => once(server.listen(options.port, options.host), 'listening'));
  const { address, port } = server.address() as AddressInfo;
  const host = isIPv6(address) ? `[${address}]` : address;
  process.stdout.write(`The hub is at http://${host}:${port}\n`);

  await stopAsked;
  server.close().closeAllConnections();
  return ExitCode.done;
}
