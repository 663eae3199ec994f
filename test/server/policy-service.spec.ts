import { createServer, type ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';

import { auditEntries } from '../support/audit';
import { listenOnLoopback } from '../support/connections';
import { tryToGrant } from '../support/privileges';
import { SecuredServer } from '../support/secured-server';
import { V1 } from '../support/test-server';

const server = new SecuredServer({ ana: ['ops'] });
const [admin, ana] = ['admin', 'ana'].map((name) => server.as(name));
afterAll(() => server.dispose());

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
      DROVER_POLICY_TIMEOUT_MS: '1000',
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

  it('lets a user with only a namespace ask who they are', async () => {
    expect((await ana.get('/api/me')).body.name).toBe('ana');
    answer = (response, { resources }) =>
      response.end(JSON.stringify({ allowed: resources.map(() => false) }));
    expect((await ana.get('/api/me')).status).toBe(403);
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
    expect(auditEntries(server).at(-1)).toMatchObject({ user: 'admin', outcome: 'refused' });
    expect((await server.stop()).stderr).toContain('ECONNREFUSED');
  });
});
