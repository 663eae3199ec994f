import { randomUUID } from 'node:crypto';

import type { DataSource } from 'typeorm';

import type { Sample } from '../../apps/server/src/metrics/store/sample';
import { writeBatch } from '../../apps/server/src/metrics/store/write-batch';
import { counted, QUERY, totalOf } from '../support/metrics';
import { TestServer, until } from '../support/test-server';

const NOW = Math.floor(Date.now() / 1000);

/** The server must keep its points for ever. */
export function metricStoreTests(server: TestServer, database: () => DataSource): void {
  const store = (samples: Sample[], writer = randomUUID(), number = 1) =>
    writeBatch(database(), { writer, number, samples });
  const valuesOf = async (parameters: string): Promise<number[]> => {
    const { body } = await server.post(`${QUERY}?${parameters}`);
    return body.series[0].data.map(({ value }: { value: number }) => value);
  };

  it('takes a batch once, however often it is sent', async () => {
    const writer = randomUUID();
    for (const number of [1, 1, 2, 1])
      await store([counted({}, 'user.once', NOW, 1)], writer, number);
    expect(await totalOf(server, 'namespace:default', 'user.once')).toBe(2);
  });

  it('adds up writers that come at once, each in its own order', async () => {
    const samples = Array.from({ length: 30 }, (_, index) =>
      counted({ run: `r${index}` }, 'user.shared', NOW, 1),
    );
    const orders = [samples, samples.toReversed()];
    await Promise.all(Array.from({ length: 8 }, (_, index) => store(orders[index % 2])));
    expect(await totalOf(server, 'namespace:default', 'user.shared')).toBe(240);
  });

  it('keeps the value of a gauge that was set last, whichever is stored last', async () => {
    for (const [time, value] of [
      [61, 5],
      [63, 3],
      [62, 9],
      [1, 7],
    ])
      await store([{ ...counted({}, 'user.level', time, value), kind: 'gauge' }]);
    expect(await valuesOf('metric=user.level&start=0&end=99')).toEqual([7, 5, 9, 3]);
    expect(await valuesOf('metric=user.level&start=0&end=99&resolution=1m')).toEqual([7, 3]);
    expect(await valuesOf('metric=user.level')).toEqual([3]);
  });

  it('expires each resolution by its own retention, and keeps totals', async () => {
    const ages = [0, 3 * 3600, 40 * 86400, 500 * 86400];
    await store(ages.map((age) => counted({}, 'user.aged', NOW - age, 1)));
    const pointsAt = (resolution: string) =>
      valuesOf(`metric=user.aged&start=0&end=now&count=9&resolution=${resolution}`);
    expect(await pointsAt('1s')).toHaveLength(4);

    const withDefaults = await new TestServer(server.sharedDatabase).start();
    await until(async () => (await pointsAt('1h')).length < 4);
    await withDefaults.dispose();
    const left = await Promise.all(['1s', '1m', '1h'].map(pointsAt));
    expect(left.map((points) => points.length)).toEqual([1, 2, 3]);
    expect(await totalOf(server, 'namespace:default', 'user.aged')).toBe(4);
  });
}
