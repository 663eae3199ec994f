import { dataOf } from '@drover/client';

import { client, type Schemas } from './client';
import { MOST_ROWS } from './samples';

const CONNECTIONS =
  '/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/connections';

export type Connection = Schemas['ConnectionDto'];
export type Connector = Schemas['PluginRequestDto'];

export interface ConnectionKey {
  readonly namespace: string;
  readonly name: string;
}

export async function listConnections(
  namespace: string,
  signal: AbortSignal,
): Promise<Connection[]> {
  return dataOf(await client.GET(CONNECTIONS, { params: { path: { namespace } }, signal }));
}

/** Throws what the server found wrong. */
export async function testConnection(namespace: string, plugin: Connector): Promise<void> {
  const request = { params: { path: { namespace } }, body: { plugin } };
  // The answer is empty if the connection works.
  const failures = dataOf(await client.POST(`${CONNECTIONS}/test`, request));
  if (!Array.isArray(failures) || failures.length === 0) return;
  const sentences = failures.flatMap(({ message, correctiveAction }) => [
    message,
    correctiveAction,
  ]);
  throw new Error(sentences.join(' ').trim());
}

export async function saveConnection(path: ConnectionKey, plugin: Connector): Promise<void> {
  dataOf(await client.PUT(`${CONNECTIONS}/{name}`, { params: { path }, body: { plugin } }));
}

export async function deleteConnection(path: ConnectionKey): Promise<void> {
  dataOf(await client.DELETE(`${CONNECTIONS}/{name}`, { params: { path } }));
}

export async function browse(
  { path, ...key }: ConnectionKey & { path: string },
  signal: AbortSignal,
): Promise<Schemas['BrowseResponseDto']> {
  const request = { params: { path: key }, body: { path }, signal };
  return dataOf(await client.POST(`${CONNECTIONS}/{name}/browse`, request));
}

/** Gives the id of a new workspace, which holds the first rows of that file or table. */
export async function sampleIntoWorkspace(
  { namespace, name }: ConnectionKey,
  path: string,
  signal: AbortSignal,
): Promise<string> {
  return dataOf(
    await client.POST('/api/v2/contexts/{namespace}/workspaces', {
      params: { path: { namespace } },
      body: { connection: name, sampleRequest: { path, limit: MOST_ROWS } },
      signal,
    }),
  );
}
