import { dataOf, DroverError } from '@drover/client';

import type { ServerOptions } from '../accounts/server-option';
import { withServer } from '../accounts/with-server';
import { ExitCode } from '../exit-codes';
import { sayProblem } from '../messages';
import { printJson, printRows } from './print';

const BAD_GATEWAY = 502;

export interface ListOptions extends ServerOptions {
  readonly hub?: string;
  readonly category?: string;
  readonly allVersions?: boolean;
  readonly json?: boolean;
}

/** A hub that is down gets a warning. It fails the command only if no other hub was asked. */
export function listCommand(words: readonly string[], options: ListOptions): Promise<ExitCode> {
  const { hub, category, allVersions } = options;
  return withServer(options, async (client) => {
    const hubs = dataOf(await client.GET('/api/hubs', { params: { query: { contact: false } } }));
    const urls = hub ? [hub] : hubs.map(({ url }) => url);
    const listings = urls.map(async (marketHost) => {
      const query = { marketHost, category, allVersions, search: words.join(' ') };
      try {
        const packages = dataOf(await client.GET('/api/hubs/packages', { params: { query } }));
        return packages.map((each) => ({ ...each, marketHost }));
      } catch (error) {
        const isOfHub =
          error instanceof DroverError &&
          (error.status === BAD_GATEWAY || error.refusal?.error === 'invalid_source_link');
        if (!isOfHub || urls.length === 1) throw error;
        sayProblem('warning', `${marketHost}: ${error.message}`);
        return [];
      }
    });

    const packages = (await Promise.all(listings)).flat();
    if (options.json) printJson(packages);
    else printRows(packages.map((each) => [each.name, each.version, each.marketHost, each.label]));
    return ExitCode.done;
  });
}
