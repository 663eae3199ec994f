import { createServer, type ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';

import { drover } from '../support/command';
import { listenOnLoopback } from '../support/connections';
import { actionsOn, ALL_ACTIONS, MANAGEMENT, tryToGrant } from '../support/privileges';
import { SecuredServer } from '../support/secured-server';
import { V1 } from '../support/test-server';

const server = new SecuredServer({ ana: ['ops'] });
const [admin, ana] = ['admin', 'ana'].map((name) => server.as(name));
afterAll(() => server.dispose());

describe('with authentication off', () => {
  beforeAll(() => server.start({ DROVER_REALM_FILE: '', DROVER_ADMINS: '' }));
  afterAll(() => server.stop());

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
});

describe('the policy service', () => {
  interface Question {
    user: string;
    resources: string[];
  }
  const NAMESPACE = 'cdap:///instance=server1/namespace=default';
  const asked: object[] = [];
  let answer: (response: ServerResponse, question: Question) => void;
  const policy = createServer((request, response) => {
    void json(request).then((question) => {
      asked.push({ ...(question as Question), authorization: request.headers.authorization });
      answer(response, question as Question);
    });
  });

  beforeEach(() => {
    answer = (response, { user, resources }) => {
      const allowed = resources.map(
        (name) => user === 'admin' || [NAMESPACE, `${NAMESPACE}/dataset=a%2Fb`].includes(name),
      );
      response.end(JSON.stringify({ allowed }));
    };
  });

  beforeAll(async () => {
    await server.start({
      DROVER_POLICY_URL: `http://127.0.0.1:${await listenOnLoopback(policy)}/decide`,
      DROVER_POLICY_TOKEN: 'for-drover',
      DROVER_POLICY_TIMEOUT_MS: '1500',
      DROVER_INSTANCE_NAME: 'server1',
    });
  });
  afterAll(async () => {
    policy.close();
    await server.stop();
  });

  const adminStatus = async () => (await admin.get('/v3/namespaces/default')).status;

  it('is asked with the names of resources, and decides', async () => {
    for (const id of ['a%2Fb', 'hidden']) await admin.upload(id, 'a\n');
    expect((await ana.get(`${V1}/workspaces/hidden`)).status).toBe(403);
    expect(asked.at(-1)).toEqual({
      user: 'ana',
      groups: ['ops'],
      action: 'READ',
      resources: [`${NAMESPACE}/dataset=hidden`],
      authorization: 'Bearer for-drover',
    });
    expect((await ana.get(`${V1}/workspaces`)).body.values).toMatchObject([{ id: 'a/b' }]);
  });

  it('keeps the roles and privileges itself', async () => {
    expect((await tryToGrant(admin, 'ana', 'READ', 'instance')).status).toBe(501);
  });

  const YES = '{"allowed": [true]}';
  it.each<[string, typeof answer]>([
    ['another status', (response) => response.writeHead(500).end(YES)],
    ['a redirect', (response) => response.writeHead(307, { location: '/decide' }).end(YES)],
    ['text', (response) => response.end('yes')],
    ['null', (response) => response.end('null')],
    ['something other than a boolean', (response) => response.end('{"allowed": ["true"]}')],
    ['too many answers', (response) => response.end('{"allowed": [true, true]}')],
    ['a broken connection', (response) => response.destroy()],
    ['an answer that never ends', (response) => response.write(YES)],
  ])('denies on %s, even to an administrator', async (_, odd) => {
    expect(await adminStatus()).toBe(200);
    answer = odd;
    expect(await adminStatus()).toBe(403);
  });

  it('denies when it cannot be reached, and the log says why', async () => {
    policy.close().closeAllConnections();
    expect(await adminStatus()).toBe(403);
    expect((await server.stop()).stderr).toContain('ECONNREFUSED');
  });
});

describe('an authorizer in a module', () => {
  const MODULE = `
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

  it('decides, and manages what it has methods for', async () => {
    await server.start({ DROVER_AUTHORIZER_MODULE: server.data.write('authorizer.mjs', MODULE) });
    for (const id of ['a%2Fb', 'hidden']) await admin.upload(id, 'a\n');
    expect((await ana.get(`${V1}/workspaces`)).body.values).toMatchObject([{ id: 'a/b' }]);
    expect([
      await actionsOn(ana, 'instance'),
      await actionsOn(admin, 'dataset:default.odd'),
    ]).toEqual(['READ', '']);
    expect((await admin.get(`${MANAGEMENT}/roles`)).body).toEqual([{ name: 'outside' }]);
    expect((await admin.put(`${MANAGEMENT}/roles/ops`)).status).toBe(501);
    expect((await server.stop()).stderr).toContain('destroyed');
  });

  it.each([
    ['it is none', {}, 'It has no method enforce.'],
    ['authentication is off', { DROVER_REALM_FILE: '' }, 'would never be asked'],
  ])('stops the start if %s', async (_, settings, message) => {
    const env = {
      PORT: '0',
      DROVER_DATA_DIR: server.data.root,
      DROVER_REALM_FILE: server.realmFile,
      DROVER_ADMINS: 'admin',
      DROVER_AUTHORIZER_MODULE: server.data.write('other.mjs', 'export default {};'),
      ...settings,
    };
    const { status, stderr } = await drover(['serve'], { env });
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });
});
