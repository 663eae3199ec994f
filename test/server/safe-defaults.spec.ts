import { drover } from '../support/command';
import { actionsOn, ALL_ACTIONS, MANAGEMENT } from '../support/privileges';
import { rawRequest } from '../support/raw-request';
import { basic } from '../support/secured-server';
import { TestServer, useServer, V1 } from '../support/test-server';

const FRONT_END = 'http://localhost:5173';
const OTHER = 'https://other.example';

const server = useServer({ DROVER_CORS_ORIGINS: `${FRONT_END}/`, DROVER_SERVER_NAMES: 'Drover' });

async function outcomeOf(headers: Record<string, string>, at = server): Promise<string> {
  const { status, text } = await rawRequest(at.url, '/api/me', { headers });
  return status === 200 ? 'allowed' : `${status} ${JSON.parse(text).error}`;
}

describe('without authentication', () => {
  it('says so, and has no tokens', async () => {
    expect((await server.get('/api/me')).body).toEqual({ authentication: false });
    expect((await server.get('/token', basic('ana'))).status).toBe(404);
    const { status, stderr } = await drover(['login', '--server', server.url]);
    expect([status, stderr]).toEqual([0, expect.stringContaining('needs no login')]);
  });

  it('every management route answers 501, and everything is allowed', async () => {
    const paths = Object.entries<object>((await server.get('/openapi.json')).body.paths);
    const statuses = [];
    for (const [path, methods] of paths.filter(([path]) => path.startsWith(MANAGEMENT))) {
      for (const method of Object.keys(methods)) {
        const body = method === 'post' ? '{' : undefined;
        statuses.push(
          (await server.request(method.toUpperCase(), path.replace(/[{}]/g, ''), body)).status,
        );
      }
    }
    expect(statuses).toEqual(Array(9).fill(501));
    expect(await actionsOn(server, 'instance')).toBe(ALL_ACTIONS);
  });

  it.each(['localhost:11015', 'LOCALHOST', '127.0.0.1:80', '[::1]:11015', 'drover:11015'])(
    'answers to Host %s',
    async (host) => expect(await outcomeOf({ host })).toBe('allowed'),
  );

  it.each([
    'other.example:11015',
    'localhost.other.example',
    '127.0.0.1.other.example',
    'other.example@localhost',
    'localhost/other',
    '192.0.2.1',
  ])('refuses Host %s', async (host) => {
    expect(await outcomeOf({ host, origin: `http://${host}` })).toBe('403 forbidden_host');
  });

  it.each<Record<string, string>>([
    { host: 'localhost:8080', origin: 'http://localhost:8080' },
    { host: 'localhost:443', origin: 'https://localhost' },
    { origin: FRONT_END },
    { 'sec-fetch-site': 'none' },
    { 'sec-fetch-site': 'same-origin' },
    { 'sec-fetch-site': 'cross-site', referer: `${FRONT_END}/page` },
  ])('allows %j', async (headers) => expect(await outcomeOf(headers)).toBe('allowed'));

  it.each<Record<string, string>>([
    { origin: OTHER },
    { origin: 'null' },
    { host: 'localhost:8080', origin: 'http://localhost:8081' },
    { origin: `${FRONT_END}0` },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site', referer: OTHER },
  ])('refuses %j', async (headers) =>
    expect(await outcomeOf(headers)).toBe('403 forbidden_origin'),
  );

  it("stores nothing from another site's form", async () => {
    const headers = { origin: OTHER, 'content-type': 'text/plain' };
    expect((await server.post(`${V1}/workspaces/planted/upload`, 'a', headers)).status).toBe(403);
    expect((await server.get(`${V1}/workspaces`)).body.values).toEqual([]);
  });

  it('lets a link from anywhere open a page', async () => {
    const headers = { 'sec-fetch-site': 'cross-site' };
    expect((await rawRequest(server.url, '/docs', { headers })).status).toBe(200);
  });

  it('with the opt-out answers to any address, and still to no stranger', async () => {
    const open = new TestServer({
      DROVER_ALLOW_UNAUTHENTICATED: 'true',
      DROVER_TRUSTED_PROXIES: '127.0.0.1',
    });
    try {
      await open.start(server.sharedDatabase);
      const rebound = { host: 'other.example', 'x-forwarded-host': 'localhost' };
      expect(await outcomeOf({ host: '192.0.2.1:11015' }, open)).toBe('allowed');
      expect(await outcomeOf(rebound, open)).toBe('403 forbidden_host');
      expect(await outcomeOf({ origin: FRONT_END }, open)).toBe('403 forbidden_origin');
    } finally {
      await open.dispose();
    }
  });
});

describe('CORS', () => {
  const preflight = (origin: string) =>
    rawRequest(server.url, `${V1}/workspaces/a`, {
      method: 'OPTIONS',
      headers: {
        origin,
        'access-control-request-method': 'DELETE',
        'access-control-request-headers': 'authorization,recorddelimiter',
      },
    });

  it('lets a listed origin send any method and header', async () => {
    expect(await preflight(FRONT_END)).toMatchObject({
      status: 204,
      headers: {
        'access-control-allow-origin': FRONT_END,
        'access-control-allow-methods': expect.stringContaining('DELETE'),
        'access-control-allow-headers': 'authorization,recorddelimiter',
      },
    });
  });

  it('lets it read every header that the API document declares', async () => {
    const { headers, body } = await server.get('/openapi.json', { origin: FRONT_END });
    const declared = new Set<string>();
    JSON.stringify(body.paths, (key, value) => {
      if (key === 'responses')
        for (const response of Object.values<{ headers?: object }>(value))
          for (const name of Object.keys(response.headers ?? {})) declared.add(name.toLowerCase());
      return value;
    });
    expect(declared).toContain('retry-after');
    expect(headers.get('access-control-expose-headers')!.split(', ')).toEqual(
      expect.arrayContaining([...declared]),
    );
    expect(headers.get('vary')).toContain('Origin');
  });

  it('gives any other origin nothing', async () => {
    const { status, headers } = await preflight(OTHER);
    expect([status, headers['access-control-allow-origin']]).toEqual([403, undefined]);
  });
});
