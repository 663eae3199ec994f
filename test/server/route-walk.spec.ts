import { grant } from '../support/privileges';
import { useSecuredServer } from '../support/secured-server';
import { TemporaryFolder } from '../support/temporary-folder';

/**
 * Runs inside the server before it starts. It writes down every route that Fastify is given, in the
 * document or not, and adds one that declares no privilege.
 */
const ROUTE_RECORDER = `
  const { appendFileSync } = require('node:fs');
  require('node:diagnostics_channel').subscribe('fastify.initialization', ({ fastify }) => {
    fastify.addHook('onRoute', ({ method, url }) => {
      for (const each of [method].flat()) appendFileSync(__dirname + '/routes', each + ' ' + url + '\\n');
      if (method === 'GET' && url === '/api/health') fastify.get('/undeclared', async () => 'reached');
    });
  });`;

/** Health, readiness, the tokens, the API reference and the workbench's files. */
const PUBLIC =
  /^\/(?:|token|extendedtoken|api\/health|api\/ready|openapi\.json|docs(?:\/.*)?|assets\/.*)$/;

const ROUTES_AT_ONCE = 16;
const VALID_PARAMETERS = new Map([
  ['namespace', 'default'],
  ['type', 'user'],
  ['version', '1'],
]);

const folder = new TemporaryFolder();
const server = useSecuredServer(
  { nobody: [], elsewhere: [] },
  {
    NODE_OPTIONS: `--require ${JSON.stringify(folder.write('record-routes.cjs', ROUTE_RECORDER))}`,
  },
);
afterAll(() => folder.remove());

interface Route {
  method: string;
  url: string;
}

function guardedRoutes(): Route[] {
  const routes = folder
    .read('routes')
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  return routes.map(([method, url]) => ({ method, url })).filter(({ url }) => !PUBLIC.test(url));
}

/** Not through the test server, which knows only the routes of the document. */
async function call(method: string, path: string, user?: string, body?: string) {
  const headers: Record<string, string> = { file: 'x' };
  if (user) headers.authorization = `Bearer ${await server.as(user).token()}`;
  const response = await globalThis.fetch(server.url + path, { method, headers, body });
  return { status: response.status, text: await response.text() };
}

function fill(url: string, valueOf: (parameter: string) => string): string {
  return url.replace(/:(\w+)|\*/g, (_, parameter = '') => valueOf(parameter));
}

function validPath(url: string): string {
  return fill(url, (parameter) => VALID_PARAMETERS.get(parameter) ?? 'x');
}

/** Gathers what `inspect` finds wrong, with several routes under way at once. */
async function walk(routes: Route[], inspect: (route: Route) => Promise<string[]>) {
  const faults: string[] = [];
  for (let start = 0; start < routes.length; start += ROUTES_AT_ONCE) {
    const found = await Promise.all(routes.slice(start, start + ROUTES_AT_ONCE).map(inspect));
    faults.push(...found.flat());
  }
  return faults;
}

/** The requests that the user got past, or learnt anything from. A HEAD must do as its GET does. */
function leaksTo(
  user: string,
  routes: Route[],
  pathOf: (url: string) => string,
  bodies: (string | undefined)[] = ['{}'],
) {
  return walk(routes, async ({ method, url }) => {
    const leaks: string[] = [];
    const path = pathOf(url);
    for (const body of /GET|HEAD/.test(method) ? [undefined] : bodies) {
      const { status, text } = await call(method, path, user, body);
      const shown = method === 'HEAD' ? (await call('GET', path, user)).text : text;
      const isRefused = status === 403 && JSON.parse(shown).error === 'insufficient_scope';
      if (!isRefused && !(status === 200 && shown === '[]'))
        leaks.push(`${method} ${path} with ${body}: ${status} ${text}`);
    }
    return leaks;
  });
}

beforeAll(async () => {
  const admin = server.as('admin');
  await admin.upload('x', 'a,b\n');
  await admin.put('/api/v2/contexts/default/recipes/name/x/text', 'trim :a');
  await admin.put('/v3/namespaces/default/securekeys/x', { data: 'hidden' });
  await admin.put('/v3/namespaces/other');
  await grant(admin, 'elsewhere', 'ADMIN', 'namespace:other');
});

describe('every route of the running server', () => {
  it('is walked, as the document shows', async () => {
    const { paths } = (await server.get('/openapi.json')).body;
    const documented = Object.keys(paths).map((path) =>
      path.replace(/\{path\}$/, '*').replace(/\{(\w+)\}/g, ':$1'),
    );
    const walked = new Set(guardedRoutes().map(({ url }) => url));
    expect(walked.size).toBeGreaterThan(50);
    expect(documented.filter((url) => !walked.has(url) && !PUBLIC.test(url))).toEqual([]);
  });

  it('answers 401 without a token', async () => {
    const others = await walk(guardedRoutes(), async ({ method, url }) => {
      const { status } = await call(method, validPath(url));
      return status === 401 ? [] : [`${method} ${url}: ${status}`];
    });
    expect(others).toEqual([]);
  });

  it('answers 403 or an empty list without a grant, whatever the body', async () => {
    expect(
      await leaksTo('nobody', guardedRoutes(), validPath, [undefined, '{}', '{"junk']),
    ).toEqual([]);
  });

  it('answers so for what does not exist, too', async () => {
    expect(await leaksTo('nobody', guardedRoutes(), (url) => fill(url, () => 'missing'))).toEqual(
      [],
    );
  });

  it('refuses names that the database cannot hold', async () => {
    const leaks = await leaksTo('nobody', guardedRoutes(), (url) => fill(url, () => 'a%00.*'));
    expect(leaks.filter((leak) => !leak.includes(': 400 '))).toEqual([]);
  });

  it("gives nothing of a namespace to another namespace's administrator", async () => {
    const routes = guardedRoutes().filter(({ url }) => url.includes(':namespace'));
    expect(await leaksTo('elsewhere', routes, validPath)).toEqual([]);
  });

  it("is guarded under CDAP's long paths too", async () => {
    const service = '/v3/namespaces/system/apps/dataprep/services/service/methods';
    const routes = guardedRoutes().filter(({ url }) => /^\/api\/(?:v2|contexts|config)/.test(url));
    const longPath = (url: string) => validPath(url).replace('/api', service);
    expect(await leaksTo('nobody', routes, longPath)).toEqual([]);
  });
});

test('a route that declares no privilege is refused, even to an administrator', async () => {
  const { status, text } = await call('GET', '/undeclared', 'admin');
  expect([status, text]).toEqual([403, expect.stringContaining('declares no privilege')]);
});

test('no route of the product lacks a declaration', async () => {
  const undeclared = await walk(guardedRoutes(), async ({ method, url }) => {
    const { text } = await call(method, validPath(url), 'nobody');
    return text.includes('declares no privilege') ? [url] : [];
  });
  expect(undeclared).toEqual(['/undeclared']);
});
