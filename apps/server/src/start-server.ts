import type { AddressInfo } from 'node:net';

import { Logger } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';

import { createApp } from './create-app';
import { startEmbeddedPostgres } from './database/embedded/embedded-postgres';
import { openDatabase } from './database/open-database';
import { hostInUrl, isLoopback } from './http/addresses';
import type { Settings } from './settings/settings';
import { StartupError } from './startup-error';

/** How long requests that are under way may take to finish when the server stops. */
const GRACE_MILLIS = 15_000;

export interface RunningServer {
  readonly url: string;
  /** Resolves, with the reason, if the server can no longer work. */
  readonly broken: Promise<StartupError>;
  /** Finishes the requests that are under way, and then stops the database. */
  stop(): Promise<void>;
}

export async function startServer(settings: Settings): Promise<RunningServer> {
  const closers: (() => Promise<void>)[] = [];
  const stop = async (): Promise<void> => {
    for (const close of closers.splice(0).reverse()) await close();
  };

  try {
    let url = settings.databaseUrl;
    let broken = new Promise<StartupError>(() => undefined);
    if (url === undefined) {
      const embedded = await startEmbeddedPostgres(settings.dataFolder);
      closers.push(() => embedded.stop());
      ({ url, crashed: broken } = embedded);
    }

    const database = await openDatabase(url);
    closers.push(() => database.destroy());
    const app = await createApp(settings, database);
    closers.push(() => closeGracefully(app));
    warnOfExposure(settings);
    return { url: await listen(app, settings), broken, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function listen(app: NestFastifyApplication, settings: Settings): Promise<string> {
  const { host, port, network } = settings;
  try {
    await app.listen(port, host);
  } catch (error) {
    const { syscall, code, message } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const reason = code === 'EADDRINUSE' ? 'the port is in use' : message;
    throw new StartupError(`Cannot listen on ${host}:${port}: ${reason}.`, 'Set PORT or HOST.');
  }
  const address = app.getHttpServer().address() as AddressInfo;
  return `${network.usesTls ? 'https' : 'http'}://${hostInUrl(host)}:${address.port}`;
}

function warnOfExposure({ host, network, authentication }: Settings): void {
  if (isLoopback(host)) return;
  const logger = new Logger('Server');
  if (!authentication.isOn) {
    logger.warn('Authentication is off: whoever reaches the port can read and change all data.');
  } else if (!network.usesTls && network.trustedProxies.length === 0) {
    logger.warn('Passwords and tokens cross the network unencrypted. Set DROVER_TLS_CERT_FILE.');
  }
}

async function closeGracefully(app: NestFastifyApplication): Promise<void> {
  const server = app.getHttpServer();
  // A kept-alive connection becomes idle only once its last request is answered.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MILLIS);
  await app.close();
  clearInterval(sweep);
  clearTimeout(deadline);
}
