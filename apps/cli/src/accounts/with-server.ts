import { createClient, type DroverClient, DroverError } from '@drover/client';

import { ServerError, UsageError } from '../exit-codes';
import { savedLogins } from './saved-logins';
import { LOCAL_SERVER, type ServerOptions } from './server-option';

const TIMEOUT_SECONDS = 30;
const MISTAKES = new Set([400, 404, 409, 412, 413]);
/** Drover's answer when the address has a path too many. */
const NO_SUCH_ROUTE = /^Cannot [A-Z]+ \//;

export function chooseServer({ server }: ServerOptions): string {
  return server ?? savedLogins().at(0)?.server ?? LOCAL_SERVER;
}

/** Gives `work` a client with the user's token, and turns its failures into plain messages. */
export async function withServer<Result>(
  options: ServerOptions,
  work: (client: DroverClient, server: string) => Promise<Result>,
): Promise<Result> {
  const server = chooseServer(options);
  const client = clientOf(server, tokenFor(server));
  try {
    return await work(client, server);
  } catch (error) {
    throw explainFailure(error, server);
  }
}

export function clientOf(server: string, token?: string): DroverClient {
  return createClient({
    baseUrl: server,
    token,
    fetch: (request) => fetch(request, { signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) }),
  });
}

function tokenFor(server: string): string | undefined {
  const given = process.env.DROVER_TOKEN?.trim();
  if (!given) return savedLogins().find((login) => login.server === server)?.token;
  // `fetch` would quote a value that no header can hold.
  if (/^[!-~]+$/.test(given)) return given;
  throw new UsageError('DROVER_TOKEN is not a token.', 'Set it to the `access_token` alone.');
}

export function explainFailure(error: unknown, server: string): unknown {
  if (error instanceof DroverError) return explainRefusal(error, server);
  if (error instanceof SyntaxError) return notDrover(server);
  if (!(error instanceof Error)) return error;

  const hint = 'Check --server, and that the server is running.';
  if (error.name === 'TimeoutError')
    return new ServerError(`${server} did not answer within ${TIMEOUT_SECONDS} seconds.`, hint);
  // `fetch` gives a TypeError with a cause when the network fails.
  if (!(error instanceof TypeError && error.cause)) return error;
  const { message, code = '' } = error.cause as NodeJS.ErrnoException;
  const trustHint = 'To trust your own authority, set NODE_EXTRA_CA_CERTS to its certificate.';
  const isUntrusted = /SELF_SIGNED|UNABLE_TO_(?:GET_ISSUER|VERIFY)/.test(code);
  const reason = message.trim() || code;
  return new ServerError(`Cannot reach ${server}: ${reason}.`, isUntrusted ? trustHint : hint);
}

function explainRefusal({ status, message, body, refusal }: DroverError, server: string): Error {
  if (status === 401) {
    const logIn = `run \`drover login --server ${server}\`.`;
    const hint = process.env.DROVER_TOKEN
      ? `Renew DROVER_TOKEN, or unset it and ${logIn}`
      : `To log in, ${logIn}`;
    const problem = refusal?.error ? `refused the token. ${message}` : 'needs you to log in.';
    return new ServerError(`${server} ${problem}`, hint);
  }
  if (refusal?.error === 'insufficient_scope')
    return new ServerError(message, 'An administrator can allow it with `drover grant`.');
  if (!MISTAKES.has(status)) return new ServerError(`${server} failed the request. ${message}`);
  const isAboutRequest = body && !NO_SUCH_ROUTE.test(message);
  return isAboutRequest ? new UsageError(message) : notDrover(server);
}

export function notDrover(server: string): ServerError {
  const hint = 'Give --server the address that `drover serve` prints.';
  return new ServerError(`${server} does not answer as a Drover server does.`, hint);
}
