import { dataOf } from '@drover/client';
import { printable } from '@drover/formats/text/printable';

import type { ServerOptions } from '../accounts/server-option';
import { withServer } from '../accounts/with-server';
import { ExitCode } from '../exit-codes';
import { say } from '../messages';
import { readValue } from './read-value';

const KEYS = '/v3/namespaces/{namespace}/securekeys';
const KEY = `${KEYS}/{name}`;

export interface StoreOptions extends ServerOptions {
  readonly namespace: string;
}

export interface PutOptions extends StoreOptions {
  readonly description?: string;
  readonly property?: ReadonlyMap<string, string>;
}

export interface ListOptions extends StoreOptions {
  readonly json?: boolean;
}

export async function putCommand(name: string, options: PutOptions): Promise<ExitCode> {
  const { namespace, description = '', property = [] } = options;
  const data = await readValue(`Value of ${name}`);
  const body = { data, description, properties: Object.fromEntries(property) };
  await withServer(options, async (client) =>
    dataOf(await client.PUT(KEY, { params: { path: { namespace, name } }, body })),
  );
  say(`Stored the secret '${name}' in namespace '${namespace}'.`);
  return ExitCode.done;
}

export async function getCommand(name: string, options: StoreOptions): Promise<ExitCode> {
  const params = { path: { namespace: options.namespace, name } };
  // As bytes, since reading it as text would drop a leading byte order mark.
  const bytes = await withServer(options, async (client) =>
    dataOf(await client.GET(KEY, { params, parseAs: 'arrayBuffer' })),
  );
  const value = Buffer.from(bytes).toString();
  process.stdout.write(
    process.stdout.isTTY ? `${value.split('\n').map(printable).join('\n')}\n` : value,
  );
  return ExitCode.done;
}

export async function listCommand(options: ListOptions): Promise<ExitCode> {
  const params = { path: { namespace: options.namespace } };
  const secrets = await withServer(options, async (client) =>
    dataOf(await client.GET(KEYS, { params })),
  );
  if (options.json) {
    process.stdout.write(`${JSON.stringify(secrets, undefined, 2)}\n`);
    return ExitCode.done;
  }
  for (const { name, createdEpochMs, description } of secrets) {
    const cells = [name, new Date(createdEpochMs).toISOString(), description];
    process.stdout.write(`${cells.map(printable).join('\t')}\n`);
  }
  return ExitCode.done;
}

export async function deleteCommand(name: string, options: StoreOptions): Promise<ExitCode> {
  const { namespace } = options;
  await withServer(options, async (client) =>
    dataOf(await client.DELETE(KEY, { params: { path: { namespace, name } } })),
  );
  say(`Deleted the secret '${name}' from namespace '${namespace}'.`);
  return ExitCode.done;
}
