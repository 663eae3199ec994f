import { createClient, dataOf, DroverError } from '@drover/client';

import { ServerError, UsageError } from './exit-codes';

const TIMEOUT_SECONDS = 30;
const REFERENCE = /^(?=[^@]*[^\s@])([\w -]+)(?:@(\d+))?$/;

export interface FetchedRecipe {
  /** With the version that was fetched, as in `name@3`. */
  readonly label: string;
  readonly directives: string[];
}

/** Fetches `name` or `name@version`. */
export async function fetchRecipe(
  reference: string,
  server: string,
  namespace = 'default',
): Promise<FetchedRecipe> {
  const match = REFERENCE.exec(reference);
  if (!match) {
    const hint = 'With --server, give a name or name@version, such as my-recipe@2.';
    throw new UsageError(`'${reference}' does not name a saved recipe.`, hint);
  }

  const client = createClient({ baseUrl: server });
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  const path = { namespace, name: match[1] };
  const wanted = match.at(2);
  try {
    const { directives, version } = dataOf(
      wanted === undefined
        ? await client.GET('/api/v2/contexts/{namespace}/recipes/name/{name}', {
            params: { path },
            signal,
          })
        : await client.GET('/api/v2/contexts/{namespace}/recipes/name/{name}/versions/{version}', {
            params: { path: { ...path, version: Number(wanted) } },
            signal,
          }),
    );
    if (Array.isArray(directives)) return { label: `${path.name}@${version}`, directives };
  } catch (error) {
    throw explain(error as Error, server);
  }
  throw notDrover(server);
}

function explain(error: Error, server: string): Error {
  if (error instanceof DroverError) {
    const isMistake = error.status === 400 || error.status === 404;
    if (!isMistake) return new ServerError(`${server} did not give the recipe. ${error.message}`);
    // When the address has a path too many, Drover answers too, and quotes the route that it lacks.
    const isAboutRecipe = error.body && !error.message.includes('/recipes/name/');
    return isAboutRecipe ? new UsageError(error.message) : notDrover(server);
  }

  const hint = 'Check --server, and that the server is running.';
  if (error.name === 'TimeoutError')
    return new ServerError(`${server} did not answer within ${TIMEOUT_SECONDS} seconds.`, hint);
  // `fetch` gives a cause when the network fails. Anything else is about the body.
  if (!error.cause) return notDrover(server);
  const { message, code } = error.cause as NodeJS.ErrnoException;
  return new ServerError(`Cannot reach ${server}: ${message.trim() || String(code)}.`, hint);
}

function notDrover(server: string): ServerError {
  const hint = 'Give --server the address that `drover serve` prints.';
  return new ServerError(`${server} does not answer as a Drover server does.`, hint);
}
