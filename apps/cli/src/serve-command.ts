import 'reflect-metadata';

import { readSettings } from '../../server/src/settings/read-settings';
import { startServer } from '../../server/src/start-server';
import { StartupError } from '../../server/src/startup-error';
import { ExitCode } from './exit-codes';
import { sayProblem } from './messages';

export interface ServeOptions {
  /** Whether the server also takes runs of pipelines. */
  readonly worker: boolean;
}

export async function serveCommand({ worker }: ServeOptions): Promise<ExitCode> {
  // These stay on, since Ctrl-C under npm arrives twice: from the terminal, and from npm.
  const stopAsked = new Promise<undefined>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve(undefined));
  });

  try {
    const settings = readSettings(process.env);
    settings.pipelines.hasWorker = worker;
    const server = await startServer(settings);
    process.stdout.write(
      `Drover is listening on ${server.url} (API reference: ${server.url}/docs)\n`,
    );
    const fault = await Promise.race([stopAsked, server.broken]);
    await server.stop();
    if (fault) throw fault;
    return ExitCode.done;
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    sayProblem('error', error.message, error.hint);
    return ExitCode.failed;
  }
}
