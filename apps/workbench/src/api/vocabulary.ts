import { dataOf } from '@drover/client';

import { client, type Schemas } from './client';

export interface Vocabulary {
  readonly directives: ReadonlyMap<string, Schemas['UsageDto']>;
  readonly examples: readonly Schemas['DirectiveExampleDto'][];
  readonly functions: readonly Schemas['FunctionDto'][];
}

export async function getVocabulary(namespace: string, signal: AbortSignal): Promise<Vocabulary> {
  const request = { params: { path: { namespace } }, signal };
  const [usage, reference] = await Promise.all([
    client.GET('/api/contexts/{namespace}/usage', request),
    client.GET('/api/v2/contexts/{namespace}/reference', request),
  ]);
  const allowed = dataOf(usage).values.filter(({ excluded }) => !excluded);
  const directives = new Map(allowed.map((each) => [each.directive, each]));
  return { ...dataOf(reference), directives };
}
