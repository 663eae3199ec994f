import { auditEntries } from '../support/audit';
import {
  actionsOn,
  ALL_ACTIONS,
  grant,
  MANAGEMENT,
  revoke,
  tryToGrant,
} from '../support/privileges';
import { useSecuredServer } from '../support/secured-server';

const USERS = { ana: ['ops'], bo: [], cy: ['night'] };
const server = useSecuredServer(USERS);
const [admin, ana, bo, cy] = ['admin', 'ana', 'bo', 'cy'].map((name) => server.as(name));

const GRANT = `${MANAGEMENT}/privileges/grant`;
const REVOKE = `${MANAGEMENT}/privileges/revoke`;
const BO = { name: 'bo', type: 'USER' };

afterEach(() => server.query('TRUNCATE grants, roles CASCADE'));

async function privilegesOf(principal: string) {
  return (await admin.get(`${MANAGEMENT}/${principal}/privileges`)).body;
}

function parts(entityType: string, entityParts: object) {
  return { entityType, entityParts };
}

describe('a grant', () => {
  const APPLICATION = { NAMESPACE: 'ns1', APPLICATION: 'app1' };
  const PROGRAM = parts('PROGRAM', { ...APPLICATION, PROGRAM: 'workflow.DataPipelineWorkflow' });
  const DATASET = parts('DATASET', { NAMESPACE: 'ns1', DATASET: 'a.b/c:d' });
  const KEY = parts('SECUREKEY', { NAMESPACE: 'ns1', SECUREKEY: 'pw' });
  const INSTANCE = parts('INSTANCE', { INSTANCE: 'cdap' });

  it.each([
    [INSTANCE, 'instance:cdap', { instance: 'cdap' }],
    [parts('NAMESPACE', { NAMESPACE: 'ns1' }), 'namespace:ns1', {}],
    [
      parts('ARTIFACT', { NAMESPACE: 'ns1', ARTIFACT: 'art' }),
      'artifact:ns1.art',
      { artifact: 'art', version: '1' },
    ],
    [
      parts('APPLICATION', APPLICATION),
      'application:ns1.app1',
      { application: 'app1', version: '-SNAPSHOT' },
    ],
    [
      PROGRAM,
      'program:ns1.app1.workflow.DataPipelineWorkflow',
      { application: 'app1', type: 'Workflow', program: 'DataPipelineWorkflow' },
    ],
    [DATASET, 'dataset:ns1.a.b/c:d', { dataset: 'a.b/c:d' }],
    [KEY, 'securekey:ns1.pw', { name: 'pw' }],
  ])('on %j is the same in parts, as text and as an id', async (authorizable, text, id) => {
    const entity = { entityType: authorizable.entityType, namespace: 'ns1', ...id };
    for (const form of [{ authorizable }, { authorizable: text }, { entity }]) {
      expect(await admin.post(GRANT, { ...form, principal: BO, actions: ['READ'] })).toMatchObject({
        status: 200,
        text: '',
      });
      expect(await privilegesOf('user/bo')).toEqual([{ authorizable, action: 'READ' }]);
    }
    expect(await actionsOn(bo, text)).toBe('READ');
  });

  it("takes CDAP's later permissions", async () => {
    const permissions = [
      { type: 'STANDARD', name: 'GET' },
      { type: 'STANDARD', name: 'UPDATE' },
      { type: 'APPLICATION', name: 'EXECUTE' },
    ];
    await admin.post(GRANT, { authorizable: 'namespace:ns1', principal: BO, permissions });
    expect(await actionsOn(bo, 'namespace:ns1')).toBe('READ,WRITE,EXECUTE');
  });

  it('covers all beneath its entity, and ADMIN includes the other actions', async () => {
    await grant(admin, 'bo', 'ADMIN', 'application:ns1.app1');
    await grant(admin, 'bo', 'EXECUTE', 'instance');
    expect(await actionsOn(bo, 'program:ns1.app1.workflow.w')).toBe(ALL_ACTIONS);
    expect(await actionsOn(bo, 'program:ns1.app2.workflow.w')).toBe('EXECUTE');
    expect(await actionsOn(bo, 'namespace:ns1')).toBe('EXECUTE');
  });

  it('may use wildcards in each part', async () => {
    await grant(admin, 'bo', 'READ', 'dataset:ns?.sales-*');
    const entities = ['ns1.sales-', 'ns2.sales-x.y', 'ns10.sales-x', 'ns1.Sales-x'];
    const held = await Promise.all(entities.map((each) => actionsOn(bo, `dataset:${each}`)));
    expect(held).toEqual(['READ', 'READ', '', '']);
  });

  it('needs ADMIN on all that it can match, as does a revocation', async () => {
    await grant(admin, 'ana', 'ADMIN', 'dataset:ns1.a?*');
    await grant(admin, 'ana', 'READ,WRITE,EXECUTE', 'namespace:ns1');
    const entities = [
      'dataset:ns1.ab',
      'dataset:ns1.ab*',
      'dataset:ns1.a*',
      'dataset:ns?.ab',
      'recipe:ns1.ab',
      'namespace:ns1',
    ];
    const answers = await Promise.all(entities.map((each) => tryToGrant(ana, 'bo', 'READ', each)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 403, 403, 403, 403]);
    expect((await ana.post(REVOKE, { authorizable: 'namespace:ns1' })).body).toEqual({
      error: 'insufficient_scope',
      error_description:
        "Principal 'ana' has insufficient privileges to perform action 'ADMIN' on entity 'namespace:ns1'.",
    });
  });

  it('holds the longest names in any script', async () => {
    const name = Array.from({ length: 255 }, (_, index) =>
      String.fromCodePoint(0x20000 + index * 97),
    ).join('');
    await grant(admin, name, 'READ', `dataset:${'n'.repeat(255)}.${name}`);
    expect(await privilegesOf(`user/${encodeURIComponent(name)}`)).toHaveLength(1);
  });

  const valid = { authorizable: 'namespace:ns1', principal: BO, actions: ['READ'] };
  it.each([
    [undefined, 'authorizable'],
    [{ ...valid, authorizable: 'stream:ns1.s' }, 'authorizable'],
    [{ ...valid, authorizable: 'dataset:ns1' }, 'authorizable'],
    [{ ...valid, authorizable: 'dataset:ns1.a\0' }, 'authorizable'],
    [{ ...valid, authorizable: 'application:ns1.app1.-SNAPSHOT' }, 'authorizable'],
    [{ ...valid, authorizable: 'instance:another' }, 'authorizable'],
    [
      { ...valid, authorizable: parts('NAMESPACE', { NAMESPACE: 'ns1', DATASET: 'a' }) },
      'authorizable',
    ],
    [{ ...valid, principal: undefined }, 'principal'],
    [{ ...valid, principal: { name: 'bo', type: 'TEAM' } }, 'principal.type'],
    [{ ...valid, actions: undefined }, 'actions'],
    [{ ...valid, actions: ['OWN'] }, 'actions'],
    [{ ...valid, permissions: [null] }, 'permissions'],
  ])('refuses %j', async (body, field) => {
    expect((await admin.post(GRANT, body)).body).toMatchObject({
      status: 400,
      fields: [{ field }],
    });
  });

  it('refuses a body that is not JSON', async () => {
    expect((await admin.post(GRANT, '{')).body.message).toMatch(/malformed JSON/);
  });
});

test("a revocation takes some actions, all of a principal's, or everyone's", async () => {
  const authorizable = 'namespace:ns1';
  for (const name of ['ana', 'bo', 'cy']) await grant(admin, name, 'READ,WRITE', authorizable);
  await grant(admin, 'ana', 'READ', 'dataset:ns1.kept');
  const held = () => Promise.all([ana, bo, cy].map((user) => actionsOn(user, authorizable)));

  await revoke(admin, 'ana', 'WRITE', authorizable);
  await admin.post(REVOKE, { authorizable, principal: BO });
  expect(await held()).toEqual(['READ', '', 'READ,WRITE']);
  await admin.post(REVOKE, { authorizable });
  expect(await held()).toEqual(['', '', '']);
  expect(await actionsOn(ana, 'dataset:ns1.kept')).toBe('READ');
});

describe('roles', () => {
  const ROLE = `${MANAGEMENT}/roles/ops`;

  it('are created, listed, given, taken and dropped', async () => {
    const membership = `${MANAGEMENT}/User/bo/roles/ops`;
    const statuses = [];
    for (const [method, route] of [
      ['PUT', membership],
      ['DELETE', membership],
      ['DELETE', ROLE],
      ['PUT', ROLE],
      ['PUT', ROLE],
      ['PUT', membership],
      ['PUT', `${MANAGEMENT}/role/ops/roles/ops`],
    ])
      statuses.push((await admin.request(method, route)).status);
    expect(statuses).toEqual([404, 404, 404, 200, 409, 200, 400]);
    expect((await admin.get(`${MANAGEMENT}/roles`)).body).toEqual([{ name: 'ops' }]);
    expect((await admin.get(`${MANAGEMENT}/USER/bo/roles`)).body).toEqual([{ name: 'ops' }]);
    expect(await admin.delete(membership)).toMatchObject({ status: 200, text: '' });
    expect((await bo.get(`${MANAGEMENT}/user/bo/roles`)).body).toEqual([]);
  });

  it("add to a user's own and the groups' privileges, until they are dropped", async () => {
    expect((await tryToGrant(admin, 'role:ops', 'READ', 'instance')).status).toBe(404);
    await admin.put(ROLE);
    await admin.put(`${MANAGEMENT}/group/night/roles/ops`);
    await admin.put(`${MANAGEMENT}/user/bo/roles/ops`);
    await grant(admin, 'role:ops', 'EXECUTE', 'namespace:ns1');
    await grant(admin, 'group:night', 'WRITE', 'namespace:ns1');
    await grant(admin, 'cy', 'READ', 'namespace:ns1');
    const held = () => Promise.all([ana, bo, cy].map((user) => actionsOn(user, 'namespace:ns1')));
    // ana's group has the role's name, and nothing of the role.
    expect(await held()).toEqual(['', 'EXECUTE', 'READ,WRITE,EXECUTE']);
    expect(await privilegesOf('user/bo')).toMatchObject([{ action: 'EXECUTE' }]);

    await admin.delete(ROLE);
    await admin.put(ROLE);
    expect(await held()).toEqual(['', '', 'READ,WRITE']);
    expect(await privilegesOf('role/ops')).toEqual([]);
  });

  it("need ADMIN on the instance, as do other users' privileges", async () => {
    await grant(admin, 'ana', 'ADMIN', 'namespace:*');
    const routes = [
      'roles',
      'user/bo/privileges',
      'group/night/roles',
      'user/ana/privileges',
      'group/ops/roles',
    ];
    const answers = await Promise.all([
      ana.put(ROLE),
      ...routes.map((route) => ana.get(`${MANAGEMENT}/${route}`)),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 403, 200, 200]);
  });
});

test('every call is audited once', async () => {
  await Promise.all([admin, ana].map((user) => user.token()));
  const earlier = auditEntries(server).length;
  await grant(admin, 'bo', 'READ', 'namespace:ns1');
  await tryToGrant(ana, 'bo', 'READ', 'namespace:ns1');
  await admin.post(REVOKE, '{');
  await admin.delete(`${MANAGEMENT}/user/bo/roles/ops`);
  await server.get(`${MANAGEMENT}/roles`);
  expect(auditEntries(server).slice(earlier)).toMatchObject([
    {
      user: 'admin',
      operation: 'grant',
      outcome: 'allowed',
      entity: 'namespace:ns1',
      principal: BO,
      actions: ['READ'],
    },
    { user: 'ana', operation: 'grant', outcome: 'refused', entity: 'namespace:ns1' },
    { operation: 'revoke', outcome: 'failed', status: 400 },
    { operation: 'removeRoleFromPrincipal', outcome: 'failed', principal: BO, role: 'ops' },
    { user: null, operation: 'listAllRoles', outcome: 'refused' },
  ]);
});
