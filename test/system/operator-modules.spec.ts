import { readdirSync } from 'node:fs';
import path from 'node:path';

import { auditOf } from '../support/audit';
import { drover, PROJECT_ROOT } from '../support/command';
import { actionsOn, MANAGEMENT } from '../support/privileges';
import { basic, bearer, TestUser } from '../support/secured-server';
import { useTemporaryFolder } from '../support/temporary-folder';
import { TestServer, until, V1 } from '../support/test-server';

const AUTHENTICATOR = `
  export async function authenticate({ credentials, headers, address }) {
    if (headers['x-ticket'] === 'good') return { name: 'from ' + address, groups: ['guests'] };
    if (credentials?.name === 'thrower') throw new Error('Cannot check ' + credentials.password);
    if (credentials?.password.endsWith('-pass-phrase')) return { name: credentials.name };
    return credentials?.name === 'careless' ? true : null;
  }`;
const AUTHORIZER = `
  let admins;
  export default {
    async initialize(context) { admins = context.admins; },
    async destroy() { console.error('destroyed'); },
    async enforce({ names }, { name }, action) {
      if (names[1] === 'odd') return 'yes';
      return admins.includes(name) || (action === 'READ' && names[1] !== 'hidden');
    },
    async listAllRoles() { return ['outside']; },
  };`;

const folder = useTemporaryFolder();
const MODULES = {
  DROVER_ADMINS: 'admin',
  DROVER_AUTHENTICATOR_MODULE: folder.write('authenticator.mjs', AUTHENTICATOR),
  DROVER_AUTHORIZER_MODULE: folder.write('authorizer.mjs', AUTHORIZER),
  DROVER_SECURE_STORE_MODULE: path.join(PROJECT_ROOT, 'examples/folder-store.mjs'),
  SECRETS_FOLDER: folder.path('secrets'),
};
const server = new TestServer(MODULES);
const [admin, ana] = ['admin', 'ana'].map((name) => new TestUser(server, name));

beforeAll(() => server.start({ DROVER_AUDIT_LOG: server.data.path('logs/own.jsonl') }));
afterAll(() => server.dispose());

describe('an authenticator', () => {
  it('names the caller from anything in the request', async () => {
    const { body } = await server.get('/token', { 'x-ticket': 'good' });
    expect((await server.get('/api/me', bearer(body.access_token))).body).toMatchObject({
      name: 'from 127.0.0.1',
      groups: ['guests'],
    });
    expect((await server.get('/token', { 'x-ticket': 'bad' })).status).toBe(401);
  });

  it.each([
    ['thrower', 'Cannot check ***'],
    ['careless', 'must answer with null or {name, groups}'],
  ])('lets no one in when it fails: %s', async (name, logged) => {
    expect((await server.get('/token', basic(name, 'hush-hush'))).status).toBe(503);
    await until(() => server.process.stderr.includes(logged));
    expect(server.process.stderr).not.toContain('hush-hush');
  });
});

test('an authorizer decides, and manages what it has methods for', async () => {
  for (const id of ['a%2Fb', 'hidden']) await admin.upload(id, 'a\n');
  expect((await ana.get(`${V1}/workspaces`)).body.values).toMatchObject([{ id: 'a/b' }]);
  expect(await actionsOn(ana, 'instance')).toBe('READ');
  expect(await actionsOn(admin, 'dataset:default.odd')).toBe('');
  expect((await admin.get(`${MANAGEMENT}/roles`)).body).toEqual([{ name: 'outside' }]);
  expect((await admin.put(`${MANAGEMENT}/roles/ops`)).status).toBe(501);
});

test('a store gets the secrets, under the same rules, and loses them with their namespace', async () => {
  const sales = '/v3/namespaces/sales';
  const key = `${sales}/securekeys/hidden`;
  await admin.put(sales);
  await admin.put(key, { data: 'hush' });
  expect(folder.read('secrets/sales/hidden')).toContain('hush');
  expect(await server.query('SELECT FROM secure_keys')).toEqual([]);
  expect((await admin.get(key)).text).toBe('hush');
  expect((await admin.get(`${sales}/securekeys`)).body).toEqual([
    { name: 'hidden', description: '', properties: {}, createdEpochMs: expect.any(Number) },
  ]);
  const answers = await Promise.all([ana.get(key), admin.get(`${key}s`), admin.delete(`${key}s`)]);
  expect(answers.map(({ status }) => status)).toEqual([403, 404, 404]);
  expect(auditOf(server, 'securekey:sales.hidden', 'logs/own.jsonl').slice(0, 2)).toEqual([
    'admin put allowed 1',
    'ana get refused 1',
  ]);

  await admin.delete(sales);
  expect(readdirSync(folder.path('secrets/sales'))).toEqual([]);
});

test.each([
  [
    'It has no method enforce.',
    { DROVER_AUTHORIZER_MODULE: folder.write('none.mjs', 'export default {};') },
  ],
  ['would never be asked', { DROVER_AUTHENTICATOR_MODULE: '' }],
  [
    'lacks getMetadata, list, delete',
    {
      DROVER_SECURE_STORE_MODULE: folder.write(
        'half.mjs',
        'export default { put() {}, get() {} };',
      ),
    },
  ],
])('a module that cannot serve stops the start: %s', async (message, settings) => {
  const place = { ...server.sharedDatabase, PORT: '0', DROVER_DATA_DIR: folder.root };
  const { status, stderr } = await drover(['serve'], {
    env: { ...place, ...MODULES, ...settings },
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test('an authorizer is told when the server stops', async () => {
  expect((await server.stop()).stderr).toContain('destroyed');
});
