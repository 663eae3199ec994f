import { appendFileSync } from 'node:fs';

import { drover } from '../support/command';
import { grant, revoke } from '../support/privileges';
import { rawRequest } from '../support/raw-request';
import {
  basic,
  bearer,
  passwordOf,
  SecuredServer,
  useSecuredServer,
} from '../support/secured-server';
import { type Answer, until, V1 } from '../support/test-server';

const LONG = '/v3/namespaces/system/apps/dataprep/services/service/methods';
const CONNECTIONS =
  '/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/default/connections';
const FRONT_END = 'https://front.example';
const MANY_GROUPS = Array.from({ length: 600 }, (_, index) => `a-group-of-the-directory-${index}`);
const USERS = { ana: ['ops', 'dev'], joiner: MANY_GROUPS, bo: [] };

const server = useSecuredServer(USERS, { DROVER_LOG_LEVEL: 'debug' });
/** On the same database, with every setting changed. */
const twin = new SecuredServer(USERS, {
  DROVER_REALM: 'sales team',
  DROVER_TOKEN_EXPIRATION_MS: '1',
  DROVER_EXTENDED_TOKEN_EXPIRATION_MS: '7200000',
  DROVER_ANNOUNCE_URLS: 'https://one.example:10010, https://two.example/auth/',
  DROVER_BYPASS_AUTH_REGEX: '.*/me|/api/absent',
  DROVER_CORS_ORIGINS: FRONT_END,
});

beforeAll(async () => {
  await twin.start(server.sharedDatabase);
  for (const user of ['ana', 'joiner', 's6BhdRkqt3'])
    await grant(server.as('admin'), user, 'READ', 'namespace:default');
});
afterAll(() => twin.dispose());

function expectInvalidToken({ status, headers, body }: Answer, description: string): void {
  expect(status).toBe(401);
  expect(headers.get('www-authenticate')).toBe(
    `Bearer realm="cask", error="invalid_token", error_description="${description}"`,
  );
  expect(body).toEqual({
    error: 'invalid_token',
    error_description: description,
    auth_uri: [`${server.url}/token`],
  });
}

describe('the token routes', () => {
  it.each([
    ['/token', 86_400],
    ['/extendedtoken', 604_800],
  ])('%s trades a password for a token of %d seconds', async (route, seconds) => {
    appendFileSync(server.realmFile, 's6BhdRkqt3: gX1fBat3bV\n');
    const { status, headers, body } = await server.get(route, {
      authorization: 'Basic czZCaGRSa3F0MzpnWDFmQmF0M2JW',
    });
    expect([status, body]).toEqual([
      200,
      {
        access_token: expect.stringMatching(/^[A-Za-z\d+/]+=*$/),
        token_type: 'Bearer',
        expires_in: seconds,
      },
    ]);
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'application/json;charset=UTF-8',
      'cache-control': 'no-store',
      pragma: 'no-cache',
    });
    expect((await server.get('/api/me', bearer(body.access_token))).body.name).toBe('s6BhdRkqt3');
  });

  it.each([
    ['no credentials', {}],
    ['a wrong password', basic('ana', 'wrong')],
    ['a wrong name', basic('nobody')],
    ['an empty password', basic('ana', '')],
    ['a name with NUL', basic('ana\0')],
    ['text that is not base64', { authorization: 'Basic !!!' }],
    ['another scheme', bearer('abc')],
  ])('answer %s with one and the same Basic challenge', async (_, sent) => {
    const { status, headers, body } = await server.get('/token', sent);
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Basic realm="cask"']);
    expect(body).toEqual({
      error: 'invalid_credentials',
      error_description: 'The name or the password is wrong.',
      auth_uri: [`${server.url}/token`],
    });
  });

  it('do not renew a token', async () => {
    expect((await server.as('ana').get('/extendedtoken')).status).toBe(401);
  });

  it('give a token that holds the name and the groups, however many', async () => {
    expect((await server.as('ana').get('/api/me')).body).toEqual({
      authentication: true,
      name: 'ana',
      groups: ['ops', 'dev'],
    });
    expect((await server.as('joiner').get('/api/me')).body.groups).toEqual(MANY_GROUPS);
  });
});

describe('refusals', () => {
  it.each([[{}], [basic('ana')]])('no token: %j', async (sent) => {
    const { status, headers, body } = await server.get('/api/me', sent);
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer realm="cask"']);
    expect(body).toEqual({ auth_uri: [`${server.url}/token`] });
  });

  it('an altered or malformed token', async () => {
    const token = await server.as('ana').token();
    for (const bad of [token.slice(0, -8), `A${token.slice(1)}`, `${token} more`, 'nonsense'])
      expectInvalidToken(await server.get('/api/me', bearer(bad)), 'Invalid token signature.');
  });

  it('an expired token', async () => {
    const { body } = await twin.get('/token', basic('ana'));
    expectInvalidToken(await server.get('/api/me', bearer(body.access_token)), 'Expired token.');
  });

  it('a valid token without the privilege', async () => {
    const { status, headers, body } = await server.as('ana').put('/v3/namespaces/sales');
    expect([status, headers.get('www-authenticate')]).toEqual([403, null]);
    expect(body).toEqual({
      error: 'insufficient_scope',
      error_description: expect.stringMatching(
        /^Principal '.*ana.*' has insufficient privileges to perform action 'ADMIN' on entity '.+'\.$/,
      ),
    });
  });

  it.each([
    ['/api/me', ['Bearer']],
    ['/api/me', ['Bearer one', 'Bearer two']],
    ['/token', [basic('ana').authorization, basic('admin').authorization]],
    [CONNECTIONS, ['Bearer']],
  ])('a malformed request to %s: %j', async (route, values) => {
    const headers = ['host', 'localhost', ...values.flatMap((value) => ['authorization', value])];
    const answer = await rawRequest(server.url, route, { headers });
    expect([answer.status, answer.headers['www-authenticate']]).toEqual([400, undefined]);
    expect(JSON.parse(answer.text)).toEqual({
      error: 'invalid_request',
      error_description: expect.stringContaining('Authorization header'),
    });
  });

  it.each([
    '/absent',
    `${LONG}/contexts/default/workspaces`,
    CONNECTIONS,
    '/api/me/',
    '//api/me',
    '/api/%6de',
    '/api/%zz',
    '/api/me?/api/health',
    '/api/me#/api/health',
    '/api/me;/api/health',
    '/api/health/../me',
    '/api/health/%2e%2e/me',
    '/token/more',
    '/API/HEALTH',
  ])('%s needs a token', async (path) => {
    const { status, text } = await rawRequest(server.url, path);
    expect([status, JSON.parse(text)]).toEqual([401, { auth_uri: [`${server.url}/token`] }]);
  });

  it.each(['/docs/../api/me', '/assets/../api/me', '/docs/%2e%2e/api/me'])(
    '%s reaches no route through a public folder',
    async (path) => expect([401, 403, 404]).toContain((await rawRequest(server.url, path)).status),
  );

  it.each(['POST', 'OPTIONS'])('%s to a public path needs a token', async (method) => {
    expect((await rawRequest(server.url, '/api/health', { method })).status).toBe(401);
  });

  it.each([`${V1}/workspaces/big/upload`, `${V1}/execute`, '/absent'])(
    '%s is refused before its body is sent',
    async (path) => {
      const headers = { 'content-length': 1_000_000 };
      const sent = { method: 'POST', headers, withholdsBody: true };
      expect((await rawRequest(server.url, path, sent)).status).toBe(401);
    },
  );

  it.each([
    [{ host: 'drover.example:8080' }, 'http://drover.example:8080'],
    [{ host: 'not/a host' }, undefined],
    [{ 'x-forwarded-host': 'proxy.example', 'x-forwarded-proto': 'https' }, undefined],
  ])('with %j, auth_uri starts with %s', async (headers, origin) => {
    const { text } = await rawRequest(server.url, '/api/me', { headers });
    expect(JSON.parse(text).auth_uri).toEqual([`${origin ?? server.url}/token`]);
  });
});

it.each(['/api/health', '/api/ready', `${LONG}/health`, '/docs', '/docs/swagger-ui.css'])(
  '%s is public',
  async (route) => expect((await server.get(route, bearer('stale'))).status).toBe(200),
);

test('the API document tells how to log in, and what a route needs', async () => {
  const { components, paths } = (await server.get('/openapi.json')).body;
  expect(components.securitySchemes.bearer).toMatchObject({ type: 'http', scheme: 'bearer' });
  expect(paths['/api/me'].get).toMatchObject({
    security: [{ bearer: [] }],
    responses: { 401: {}, 403: {} },
  });
  expect(paths['/token'].get.security).toEqual([{ basic: [] }]);
  expect(paths['/api/health'].get.security).toEqual([]);
});

describe('settings', () => {
  it('choose the lives, the realm and auth_uri', async () => {
    expect((await twin.get('/extendedtoken', basic('ana'))).body.expires_in).toBe(7200);
    const { headers, body } = await twin.get(`${V1}/workspaces`);
    expect(headers.get('www-authenticate')).toBe('Bearer realm="sales team"');
    expect(body.auth_uri).toEqual([
      'https://one.example:10010/token',
      'https://two.example/auth/token',
    ]);
  });

  it.each([
    ['/api/me', 403],
    ['/api/absent', 404],
    ['/api/absent/more', 401],
    ['/before/api/absent', 401],
    [`${V1}/workspaces?scope=/me`, 401],
    ['/v3/namespaces/me', 403],
  ])('let only a full match of the bypass regex go on: %s gives %d', async (route, status) => {
    expect((await twin.get(route)).status).toBe(status);
  });

  it('leave `drover login` able to tell that a login is needed', async () => {
    const { stderr } = await drover(['login', 'ana', '--server', twin.url], { input: 'wrong' });
    expect(stderr).toContain('The name or the password is wrong.');
  });

  it('let a listed origin ask without a token, and read a refusal', async () => {
    const asking = { 'access-control-request-method': 'PUT' };
    const preflight = (origin: string) =>
      rawRequest(twin.url, `${V1}/workspaces`, {
        method: 'OPTIONS',
        headers: { origin, ...asking },
      });
    expect((await preflight(FRONT_END)).status).toBe(204);
    expect((await preflight('https://other.example')).status).toBe(401);

    const { status, headers } = await twin.get(`${V1}/workspaces`, { origin: FRONT_END });
    expect([status, headers.get('access-control-allow-origin')]).toEqual([401, FRONT_END]);
  });
});

test('no token or password reaches a log, the audit log or the database', async () => {
  const token = await server.as('ana').token();
  await server.get('/token', basic(passwordOf('ana'), 'typed in the wrong box'));
  await server.get(`/last?access_token=${token}`);
  await until(() => server.process.stderr.includes('/last'));

  const audit = server.data.read('audit.log');
  const rows = await server.query('SELECT * FROM login_allowances, known_logins');
  const kept = server.process.stderr + audit + JSON.stringify(rows);
  for (const secret of [token, passwordOf('ana'), basic('ana').authorization.slice(6)])
    expect(kept).not.toContain(secret);
  expect(audit).toMatch(/"user":"ana","operation":"login".*"outcome":"allowed"/);
  expect(audit).toMatch(/"user":null,"operation":"login".*"outcome":"refused"/);
});

describe('on a second server', () => {
  it('a token works, and a revocation holds at once', async () => {
    const admin = server.as('admin');
    const token = bearer(await server.as('bo').token());
    const status = async () => (await twin.get('/v3/namespaces/default', token)).status;
    await grant(admin, 'bo', 'READ', 'namespace:default');
    expect(await status()).toBe(200);
    await revoke(admin, 'bo', 'READ', 'namespace:default');
    expect(await status()).toBe(403);
  });

  it('the limit on failed logins holds, whatever X-Forwarded-For says', async () => {
    await Promise.all(Array.from({ length: 10 }, () => server.get('/token', basic('bo', 'wrong'))));
    const sent = { 'x-forwarded-for': '192.0.2.5', ...basic('bo') };
    expect((await twin.get('/token', sent)).status).toBe(429);
  });

  it('`drover tokens revoke --all` ends every token at once, and new ones work', async () => {
    const route = '/v3/namespaces/default';
    const old = bearer(await server.as('ana').token());
    const env = { DROVER_DATA_DIR: server.data.root };
    expect(await drover(['tokens', 'revoke', '--all'], { env })).toMatchObject({ status: 0 });

    const [first, second] = await Promise.all([server, twin].map((each) => each.get(route, old)));
    expectInvalidToken(first, 'Invalid key for token.');
    expect(second.status).toBe(401);
    const { body } = await server.get('/token', basic('ana'));
    expect((await twin.get(route, bearer(body.access_token))).status).toBe(200);
  });
});
