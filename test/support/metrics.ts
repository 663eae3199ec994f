import type { DataSource } from 'typeorm';

import type { Tags } from '../../apps/server/src/metrics/contexts';
import { MetricContext } from '../../apps/server/src/metrics/contexts';
import type { Sample } from '../../apps/server/src/metrics/store/sample';
import { openDatabase } from '../../apps/server/src/database/open-database';
import { entity } from '../../apps/server/src/authorization/authorizable';
import type { ApiCaller } from './api-caller';
import type { TestServer } from './test-server';

export const QUERY = '/v3/metrics/query';
export const SEARCH = '/v3/metrics/search';

/** A context is written as its tags with spaces between them. */
export function tagsOf(context: string): string {
  const tags = context.split(' ').map((tag) => `tag=${encodeURIComponent(tag)}`);
  return tags.join('&');
}

/** Undefined for a metric with no series. */
export async function totalOf(caller: ApiCaller, context: string, metric: string) {
  const answer = await caller.post(
    `${QUERY}?${tagsOf(context)}&metric=${encodeURIComponent(metric)}`,
  );
  expect(answer).toMatchObject({ status: 200 });
  return answer.body.series[0]?.data[0].value as number | undefined;
}

/** The total of every metric in and below a context, by its name. */
export async function totalsOf(
  caller: ApiCaller,
  context: string,
): Promise<Record<string, number>> {
  const { body: names } = await caller.post(`${SEARCH}?target=metric&${tagsOf(context)}`);
  const totals: [string, number][] = [];
  for (const name of names) totals.push([name, (await totalOf(caller, context, name))!]);
  return Object.fromEntries(totals);
}

/** What a counter gained in a second of the past. */
export function counted(tags: Tags, name: string, time: number, value: number): Sample {
  const { namespace = 'default' } = tags;
  const context = new MetricContext({ namespace, ...tags }, entity.namespace(namespace), {
    namespace,
  });
  return { context, name, kind: 'counter', value, at: time * 1000 };
}

/** The server's database, for storing samples as another process would. */
export function useDatabaseOf(server: TestServer): () => DataSource {
  let database: DataSource;
  beforeAll(async () => {
    database = await openDatabase(server.databaseUrl);
  });
  afterAll(() => database.destroy());
  return () => database;
}
