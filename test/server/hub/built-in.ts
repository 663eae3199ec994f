import { install } from '../../support/hubs';
import { totalsOf } from '../../support/metrics';
import { TestPipeline } from '../../support/server-pipelines';
import { type TestServer, V2 } from '../../support/test-server';

/** For each package: how many rows it gives and rejects, and one of them. */
const RESULTS: [string, number, number, object][] = [
  [
    'bank-export',
    8,
    1,
    {
      booked: '2025-03-03',
      reference: 'Rent March; flat 4',
      amount: '-1150.00',
      direction: 'out',
    },
  ],
  [
    'contact-list',
    6,
    2,
    {
      name: 'Dara McSpecimen',
      email: 'dara@example.com',
      phone: '+441614960104',
      newsletter: 'false',
    },
  ],
  [
    'mask-personal-data',
    5,
    0,
    {
      card: 'xxxx xxxx xxxx 4242',
      birth_year: '1984',
      note: 'Read out card [number], now replaced',
    },
  ],
  ['json-orders', 7, 1, { order_id: '1041', sku: 'CUP-BLUE', quantity: '4', line_total: '25.00' }],
  [
    'web-logs',
    11,
    1,
    {
      time_utc: '2025-03-03T23:12:09',
      path: '/account',
      outcome: 'client error',
      is_robot: 'false',
    },
  ],
];

export function builtInTests(server: TestServer): void {
  it('has these packages', async () => {
    const { body } = await server.get('/api/hubs/packages');
    expect(body).toMatchObject(RESULTS.map(([name]) => ({ name, author: 'Drover' })));
  });

  it.each(RESULTS)('installs %s, which cleans its sample', async (name, rows, rejected, row) => {
    const { outcome, steps } = (await install(server, { name })).body;
    const [{ id }] = steps[1].entities;
    const { directives } = (await server.get(`${V2}/recipes/name/${name}`)).body;
    expect([outcome, (await server.get(`${V2}/workspaces/${id}`)).body.directives]).toEqual([
      'complete',
      directives,
    ]);

    const { values, errors } = (await server.execute(id, directives)).body;
    expect([values.length, errors.length]).toEqual([rows, rejected]);
    expect(values).toContainEqual(expect.objectContaining(row));
    const totals = await totalsOf(server, `namespace:default dataset:${id}`);
    expect(totals).toMatchObject({ 'system.store.writes': 1, 'system.recipe.rows.written': rows });
  });

  it('has a pipeline that runs', async () => {
    await install(server, { name: 'json-orders' });
    const pipeline = new TestPipeline(server, 'json-orders');
    const { status, runid } = await pipeline.run();
    expect(status).toBe('COMPLETED');
    expect(await pipeline.output(runid, 0)).toContain('ada@example.com,US,CUP-BLUE,4,6.25,25.00\n');
    expect(await pipeline.output(runid, 1)).toContain('The order has no items.');
  });
}
