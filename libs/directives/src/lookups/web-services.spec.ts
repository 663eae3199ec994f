import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

import { failureOf, runRecipe } from '../../../../test/support/run-recipe';
import { HttpClient } from './support/http-client';

const servers: Server[] = [];

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url: `http://${address}`, host: { allowedHosts: [address] } };
}

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

describe('invoke-http', () => {
  test('posts each row in order and sets the members of the reply', async () => {
    const seen: unknown[] = [];
    const { url, host } = await serve(async (request, response) => {
      seen.push([request.method, request.headers['x-key'], await text(request)]);
      response.end(`{"n": ${seen.length}, "A": "é", "tags": [1]}`);
    });
    const recipe = `invoke-http ${url} a,b X-Key=abc==`;
    const { rows, types } = await runRecipe(recipe, [{ a: 1, b: 'ø' }, { a: null }], { host });
    expect(seen).toEqual([
      ['POST', 'abc==', '{"a":1,"b":"ø"}'],
      ['POST', 'abc==', '{}'],
    ]);
    expect(rows[1]).toEqual({ a: 'é', n: '2.0', tags: '[1]' });
    expect(types.n).toBe('Double');
  });

  test.each<[string, RequestListener]>([
    ['status 404', (_request, response) => response.writeHead(404).end('{}')],
    ['status 307', (_request, response) => response.writeHead(307, { location: '/' }).end()],
    ['not a JSON object', (_request, response) => response.end('[1]')],
    ['the connection broke', (request) => request.destroy()],
  ])('rejects the row: %s', async (reason, listener) => {
    const { url, host } = await serve(listener);
    const { rejected } = await runRecipe(`invoke-http '${url}' :a`, [{ a: 1 }], { host });
    expect(rejected).toMatchObject([{ code: 500, message: expect.stringContaining(reason) }]);
  });
});

describe('data-model-map-column', () => {
  const person = { type: 'record', name: 'P', fields: [{ name: 'born', type: ['null', 'int'] }] };
  const fields = [{ name: 'person', type: ['null', person] }];
  const files: Record<string, unknown> = {
    '/models/manifest.json': { standards: { v2: { format: 'avsc' }, other: { format: 'json' } } },
    '/models/v2.avsc': { type: 'record', name: 'M', namespace: 'omop', _revision: '2', fields },
  };
  const serveModels = () => serve(({ url }, response) => response.end(JSON.stringify(files[url!])));

  test('converts and renames', async () => {
    const { url, host } = await serveModels();
    const recipe = `data-model-map-column '${url}/models' 'omop.M' 2 'person' 'born' :year`;
    const { rows, types } = await runRecipe(recipe, [{ year: '1990' }], { host });
    expect([rows, types]).toEqual([[{ born: '1990' }], { born: 'Int' }]);
  });

  test.each([
    "'M' 2 'person' 'born'",
    "'omop.M' 1 'person' 'born'",
    "'omop.M' 2 'x' 'born'",
    "'omop.M' 2 'person' 'x'",
  ])('refuses %s', async (names) => {
    const { url, host } = await serveModels();
    const error = await failureOf(`data-model-map-column '${url}/models/' ${names} :c`, [], {
      host,
    });
    expect(error.phase).toBe('parse');
    expect(error.diagnostics[0].message).toContain(' no ');
  });
});

describe('the client', () => {
  test.each([
    ['https://API.example/x', 'api.example:443', true],
    ['http://api.example', 'api.example:80', true],
    ['http://api.example', 'api.example', false],
    ['http://api.example', 'api.example:443', false],
    ['http://api.example:8080', 'api.example', false],
    ['http://api.example.other.example', 'api.example:80', false],
    ['http://api.example:80@other.example', 'api.example:80', false],
    ['ftp://api.example:80', 'api.example:80', false],
  ])('checks %s against %s without calling it', (url, entry, isAllowed) => {
    const check = expect(() => new HttpClient([entry]).allow(url));
    (isAllowed ? check.not : check).toThrow();
  });

  test('follows a redirect only to an allowed host', async () => {
    const answer = jest.fn<void, Parameters<RequestListener>>((_request, response) =>
      response.end('ok'),
    );
    const second = await serve(answer);
    const { url, host } = await serve((_request, response) =>
      response.writeHead(302, { location: second.url }).end(),
    );
    await expect(new HttpClient(host.allowedHosts).get(new URL(url))).rejects.toThrow(
      'DROVER_ALLOW_HOSTS',
    );
    expect(answer).not.toHaveBeenCalled();

    const both = [...host.allowedHosts, ...second.host.allowedHosts];
    expect(await new HttpClient(both).get(new URL(url))).toBe('ok');
  });

  test.each<[string, number, RequestListener]>([
    ['took over', 0.1, (_request, response) => void response.write('slow')],
    ['longer than', 30, (_request, response) => response.end('x'.repeat(11))],
    ['status 302', 30, (_request, response) => response.writeHead(302, { location: '/' }).end()],
  ])('gives up: %s', async (reason, seconds, listener) => {
    const { url, host } = await serve(listener);
    const client = new HttpClient(host.allowedHosts, { seconds, replyBytes: 10 });
    await expect(client.get(new URL(url))).rejects.toThrow(reason);
  });
});
