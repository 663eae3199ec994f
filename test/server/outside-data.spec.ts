import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

import { PROJECT_ROOT } from '../support/command';
import { TestServer, V1, V2 } from '../support/test-server';

const server = new TestServer({ DROVER_PLUGINS: path.join(PROJECT_ROOT, 'examples/plugins') });
const [allowed, forbidden] = [0, 1].map(() =>
  createServer((request, response) => {
    calls.push(request.socket.localPort);
    if (request.url === '/away')
      response.writeHead(307, { location: `http://${addressOf(forbidden)}/` });
    response.end('{"score": 7}');
  }),
);
const calls: unknown[] = [];
const portOf = (service: typeof allowed) => (service.address() as AddressInfo).port;
const addressOf = (service: typeof allowed) => `127.0.0.1:${portOf(service)}`;

beforeAll(async () => {
  await Promise.all(
    [allowed, forbidden].map((each) => once(each.listen(0, '127.0.0.1'), 'listening')),
  );
  await server.start({ DROVER_ALLOW_HOSTS: addressOf(allowed) });
});
afterAll(async () => {
  await server.dispose();
  for (const each of [allowed, forbidden]) each.close();
});

const transform = async (directive: string, row: object, prefix = V2) =>
  (await server.post(`${prefix}/transform`, { directives: [directive], rows: [row] })).body;

describe('the schema registry', () => {
  const SCHEMAS = `${V1}/schemas`;
  const create = (id: string, type = 'avro') =>
    server.put(`${SCHEMAS}?id=${id}&name=N&description=&type=${type}`);
  const recordOf = (field: string) =>
    JSON.stringify({ type: 'record', name: 'R', fields: [{ name: field, type: 'int' }] });

  test('counts versions up and never reuses one', async () => {
    await create('counted');
    const [fresh] = (await server.get(`${SCHEMAS}/counted`)).body.values;
    expect(fresh).toEqual({
      namespace: { name: 'default', generation: 0 },
      id: 'counted',
      name: 'N',
      description: '',
      type: 'avro',
      versions: [],
    });

    for (const text of ['"int"', '"long"']) await server.post(`${SCHEMAS}/counted`, text);
    await server.delete(`${SCHEMAS}/counted/versions/2`);
    await create('counted');
    expect((await server.post(`${SCHEMAS}/counted`, '"string"')).body.values[0].version).toBe(3);
    expect((await server.get(`${SCHEMAS}/counted/versions`)).body.values).toEqual([1, 3]);
    expect((await server.get(`${SCHEMAS}/counted/versions/1`)).body.values).toMatchObject([
      { current: 1, specification: Buffer.from('"int"').toString('hex') },
    ]);

    expect((await server.delete(`${SCHEMAS}/counted`)).status).toBe(200);
    expect((await server.delete(`${SCHEMAS}/counted`)).status).toBe(404);
  });

  test('refuses a bad type, an empty body and an unknown id', async () => {
    await create('strict');
    expect((await create('odd', 'xsd')).status).toBe(400);
    expect((await server.post(`${SCHEMAS}/strict`, '')).status).toBe(400);
    expect((await server.post(`${SCHEMAS}/absent`, '"int"')).status).toBe(404);
  });

  test('serves parse-as-avro, by default its latest version', async () => {
    await create('orders');
    for (const field of ['old', 'recent']) await server.post(`${SCHEMAS}/orders`, recordOf(field));
    const row = { body: { $bytes: Buffer.from([14]).toString('base64') } };
    expect((await transform('parse-as-avro :body orders binary', row)).values).toEqual([
      { recent: '7' },
    ]);
    expect((await transform('parse-as-avro :body orders binary 1', row)).values).toEqual([
      { old: '7' },
    ]);
    expect(await transform('parse-as-avro :body absent binary', row)).toMatchObject({
      status: 400,
      phase: 'execute',
    });
  });

  test('serves parse-as-protobuf', async () => {
    await create('events', 'protobuf-desc');
    await server.post(`${SCHEMAS}/events`, 'syntax = "proto3"; message Event { int32 size = 1; }');
    const row = { body: { $bytes: Buffer.from([8, 7]).toString('base64') } };
    expect((await transform("parse-as-protobuf :body events 'Event'", row)).values).toEqual([
      { size: '7' },
    ]);
  });
});

test('table-lookup reads another workspace, of its own namespace only', async () => {
  await server.upload('countries', 'code;name\nNO;Norway\n');
  const lookUp = (prefix?: string) =>
    transform("table-lookup :land 'countries'", { land: 'NO' }, prefix);
  expect((await lookUp()).values).toMatchObject([{ land: 'NO', land_name: 'Norway' }]);

  await server.put('/api/contexts/other/workspaces/any');
  expect(await lookUp('/api/v2/contexts/other')).toMatchObject({ status: 400, phase: 'execute' });
});

test('invoke-http reaches only the allowed hosts, redirects included', async () => {
  const invoke = (url: string) => transform(`invoke-http 'http://${url}' :id`, { id: 1 });
  expect((await invoke(addressOf(allowed))).values).toEqual([{ id: '1', score: '7.0' }]);
  expect((await invoke(addressOf(forbidden))).message).toContain('DROVER_ALLOW_HOSTS');
  expect((await invoke(`${addressOf(allowed)}/away`)).errors).toMatchObject([{ code: 500 }]);
  expect(calls).toEqual([portOf(allowed), portOf(allowed)]);
});

test("the operator's directives run, and the echo is led by their pragma", async () => {
  await server.upload('body', 'Crème Brûlée!');
  expect((await server.execute('body', ['slugify :body'])).body).toMatchObject({
    values: [{ body: 'creme-brulee' }],
    directives: ['#pragma load-directives slugify;', 'slugify :body'],
  });
});
