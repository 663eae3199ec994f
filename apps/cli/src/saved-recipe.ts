import { dataOf } from '@drover/client';

import { notDrover, withServer } from './accounts/with-server';
import { UsageError } from './exit-codes';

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

  const path = { namespace, name: match[1] };
  const wanted = match.at(2);
  const answer = await withServer({ server }, async (client) =>
    dataOf(
      wanted === undefined
        ? await client.GET('/api/v2/contexts/{namespace}/recipes/name/{name}', { params: { path } })
        : await client.GET('/api/v2/contexts/{namespace}/recipes/name/{name}/versions/{version}', {
            params: { path: { ...path, version: Number(wanted) } },
          }),
    ),
  );
  // Another program's answer may be any JSON, or empty.
  const { directives, version } = Object(answer) as Partial<typeof answer>;
  if (!Array.isArray(directives) || version === undefined) throw notDrover(server);
  return { label: `${path.name}@${version}`, directives };
}
