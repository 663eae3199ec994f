import { dataOf } from '@drover/client';

import { client, type Schemas } from './client';
import { STUDIO } from './pipelines';

export type Draft = Schemas['DraftDto'];

export async function listDrafts(namespace: string, signal: AbortSignal): Promise<Draft[]> {
  const params = { path: { namespace }, query: { includeConfig: true } };
  return dataOf(await client.GET(`${STUDIO}/drafts`, { params, signal }));
}
