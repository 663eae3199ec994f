import { dataOf, DroverError } from '@drover/client';

import { isLoopback } from '../../../server/src/http/addresses';
import { ExitCode, ServerError, UsageError } from '../exit-codes';
import { say, sayProblem } from '../messages';
import { ask } from './prompts';
import { isInteractive, type PasswordOptions, readPassword } from './read-password';
import { saveLogin } from './saved-logins';
import type { ServerOptions } from './server-option';
import { chooseServer, clientOf, explainFailure, notDrover } from './with-server';

export interface LoginOptions extends ServerOptions, PasswordOptions {
  readonly extended?: boolean;
}

export async function loginCommand(
  givenName: string | undefined,
  options: LoginOptions,
): Promise<ExitCode> {
  const server = chooseServer(options);
  try {
    if (await needsLogin(server)) await logIn(server, givenName, options);
    else say(`${server} has authentication off, so it needs no login.`);
    return ExitCode.done;
  } catch (error) {
    const isRefused = error instanceof DroverError && error.refusal;
    throw isRefused ? new ServerError(error.message) : explainFailure(error, server);
  }
}

/** Asked first, so that no password is typed for, or sent to, something that is not Drover. */
async function needsLogin(server: string): Promise<boolean> {
  try {
    const answer = dataOf(await clientOf(server).GET('/api/me'));
    const { authentication } = Object(answer) as Partial<typeof answer>;
    if (authentication === undefined) throw notDrover(server);
    return authentication;
  } catch (error) {
    if (!(error instanceof DroverError)) throw error;
    // DROVER_BYPASS_AUTH_REGEX may let the question through, with no privilege.
    if (error.refusal?.error === 'insufficient_scope') return true;
    if (error.status !== 401) throw error;
    if (error.refusal?.auth_uri) return true;
    throw notDrover(server);
  }
}

async function logIn(
  server: string,
  givenName: string | undefined,
  options: LoginOptions,
): Promise<void> {
  const { protocol, hostname } = new URL(server);
  if (protocol === 'http:' && !isLoopback(hostname))
    sayProblem('warning', `${server} has no TLS, so the password is sent unencrypted.`);

  const name = givenName ?? (await askName(options));
  const password = await readPassword(options, `Password for ${name}: `);
  const headers = {
    Authorization: `Basic ${Buffer.from(`${name}:${password}`).toString('base64')}`,
  };
  const route = options.extended ? '/extendedtoken' : '/token';
  const issued = dataOf(await clientOf(server).GET(route, { headers }));
  await saveLogin({ server, token: issued.access_token });

  const expiry = new Date(Date.now() + issued.expires_in * 1000).toISOString();
  say(`Logged in to ${server} as ${name}, until ${expiry.slice(0, 16).replace('T', ' ')} UTC.`);
  if (process.env.DROVER_TOKEN)
    sayProblem('warning', 'DROVER_TOKEN is set, and commands use it in place of this login.');
}

function askName(options: LoginOptions): Promise<string> {
  if (isInteractive(options)) return ask('User: ');
  throw new UsageError('No user is named.', 'Give the name, as in `drover login ana`.');
}
