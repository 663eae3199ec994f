import { add, moduleOf, resultOf } from '../support/artifacts';
import { action, install, recipeAction, statusesOf, TestHub, useFileServer } from '../support/hubs';
import { actionsOn, ALL_ACTIONS, grant } from '../support/privileges';
import { SecuredServer } from '../support/secured-server';
import { NS, TestPipeline } from '../support/server-pipelines';
import { V1 } from '../support/test-server';

const USERS = { owner: [], writer: [], reader: [] };
const hub = new TestHub(useFileServer(), 'v2');
const server = new SecuredServer(USERS);
const [admin, owner, writer, reader] = ['admin', ...Object.keys(USERS)].map((name) =>
  server.as(name),
);

beforeAll(async () => {
  await server.start({ DROVER_HUBS: hub.url, DROVER_UNCHECKED_HUBS: hub.url });
  await admin.put('/v3/namespaces/elsewhere');
  await grant(admin, 'owner', 'ADMIN', 'namespace:default');
  await grant(admin, 'writer', 'WRITE', 'namespace:default');
  await grant(admin, 'reader', 'READ', 'namespace:default');
});

afterAll(() => server.dispose());

describe('an artifact', () => {
  const version = (name: string, number = '1.0.0') => `${NS}/artifacts/${name}/versions/${number}`;

  it('is there at once, in its own namespace, and off the main thread', async () => {
    expect(await resultOf(admin, 'stamp')).toBe(400);
    expect((await add(admin, 'stamps', '1.0.0', moduleOf('stamp', 'isMainThread'))).status).toBe(
      200,
    );
    expect([await resultOf(admin, 'stamp'), await resultOf(admin, 'stamp', 'elsewhere')]).toEqual([
      'false',
      400,
    ]);
  });

  it('is never replaced, and its newest version gives the directives', async () => {
    await add(admin, 'counts', '1.9.0', moduleOf('count', '9'));
    await add(admin, 'counts', '1.10.0', moduleOf('count', '10'));
    expect((await add(admin, 'counts', '1.10.0', moduleOf('count', '0'))).status).toBe(409);
    expect(await resultOf(admin, 'count')).toBe('10');

    await admin.delete(version('counts', '1.10.0'));
    expect(await resultOf(admin, 'count')).toBe('9');
    await admin.delete(version('counts', '1.9.0'));
    expect(await resultOf(admin, 'count')).toBe(400);
    await add(admin, 'counts', '1.9.0', moduleOf('count', '99'));
    expect(await resultOf(admin, 'count')).toBe('99');
    expect((await admin.delete(version('counts', '3'))).status).toBe(404);
  });

  it('goes with its namespace', async () => {
    const brief = '/v3/namespaces/brief';
    await admin.put(brief);
    await add(admin, 'brief', '1', moduleOf('brief', '1'), brief);
    expect(await resultOf(admin, 'brief', 'brief')).toBe('1');
    await admin.delete(brief);
    await admin.put(brief);
    expect(await resultOf(admin, 'brief', 'brief')).toBe(400);
  });

  it('may be CommonJS', async () => {
    const code = moduleOf('common', "require('node:path').posix.sep")
      .replace(/^import.*/, '')
      .replaceAll('export const ', 'exports.');
    await add(admin, 'common', '1.0.0', code);
    expect(await resultOf(admin, 'common')).toBe('/');
  });

  it('is listed to those who may read it', async () => {
    await add(admin, 'listed', '1.0.0', moduleOf('listed', '1'));
    const listed = { name: 'listed', version: '1.0.0', scope: 'USER' };
    expect((await reader.get(`${NS}/artifacts?scope=user`)).body).toContainEqual(listed);
    expect((await reader.get(`${NS}/artifacts/listed`)).body).toEqual([listed]);
    expect((await reader.get(`${V1}/artifacts`)).body.values).toContainEqual({
      ...listed,
      properties: {},
    });
    const directives = (await reader.get(`${V1}/directives`)).body.values;
    expect(directives).toContainEqual(
      expect.objectContaining({ name: 'listed', artifact: listed }),
    );

    expect((await writer.get(`${NS}/artifacts?scope=user`)).body).toEqual([]);
    expect((await writer.get(version('listed'))).status).toBe(403);
  });

  it('has properties, which READ shows and ADMIN changes', async () => {
    await add(admin, 'labelled', '1.0.0', moduleOf('labelled', '1'));
    const properties = `${version('labelled')}/properties`;
    await owner.put(properties, '{"a": "1", "__proto__": "\\u0000"}');
    await owner.put(`${properties}/doc.b`, 'två');
    expect((await reader.get(properties)).text).toBe(
      '{"a":"1","__proto__":"\\u0000","doc.b":"två"}',
    );
    expect((await reader.get(`${properties}?keys=a,c`)).body).toEqual({ a: '1' });
    expect((await reader.get(`${properties}/doc.b`)).text).toBe('två');
    for (const route of [properties, `${properties}/a`, version('labelled')])
      expect((await reader.delete(route)).status).toBe(403);
    expect((await writer.get(properties)).status).toBe(403);

    await owner.delete(`${properties}/a`);
    expect((await reader.get(`${properties}/a`)).status).toBe(404);
    await owner.delete(properties);
    expect((await reader.get(properties)).body).toEqual({});
    const system = `${version('core-plugins', '2.12.0')}/properties?scope=system`;
    expect((await reader.get(system)).body).toEqual({});
  });

  it('takes its grants with it when its last version goes', async () => {
    for (const number of ['1', '2']) await add(admin, 'granted', number, moduleOf('granted', '1'));
    await grant(admin, 'writer', 'ADMIN', 'artifact:default.granted');
    await writer.delete(version('granted', '1'));
    expect(await actionsOn(writer, 'artifact:default.granted')).toBe(ALL_ACTIONS);
    await writer.delete(version('granted', '2'));
    expect(await actionsOn(writer, 'artifact:default.granted')).toBe('WRITE');
  });

  it.each([
    ['1.0.0', 'PK\x03\x04', 'A jar is unsupported'],
    ['1.0.0', '', 'one JavaScript module'],
    ['latest', moduleOf('fine', '1'), 'Artifact-Version'],
    ['1.0.0', 'export const', 'was refused'],
    ['1.0.0', "export const compatibility = ['>=99.0'];", 'It supports >=99.0'],
    ['1.0.0', "import 'left-pad';", 'left-pad'],
    ['1.0.0', moduleOf('trim', '1'), "already is a directive 'trim'"],
    [
      '1.0.0',
      "export const compatibility = ['0.1']; export const stages = () => [{}];",
      'needs a name',
    ],
    ['1.0.0', 'process.exit(1);', 'ended its thread'],
  ])('is refused as %s with %j', async (number, code, problem) => {
    const { status, body } = await add(admin, 'refused', number, code);
    expect([status, body.message]).toEqual([400, expect.stringContaining(problem)]);
    expect((await admin.get(`${NS}/artifacts/refused`)).status).toBe(404);
  });
});

describe('with authentication', () => {
  const request = () => ({ name: 'coded', marketHost: hub.url });

  it("not even a namespace's administrator adds code", async () => {
    const code = moduleOf('coded', '1');
    expect((await add(owner, 'coded', '1.0.0', code)).status).toBe(403);
    const plugin = action('one_step_deploy_plugin', { jar: 'coded.js' });
    hub.add('coded', [recipeAction('first'), plugin, recipeAction('last')], { 'coded.js': code });
    const refused = await install(owner, request());
    expect(statusesOf(refused)).toEqual(['done', 'failed', 'skipped']);
    expect(refused.body.steps[1].message).toContain("'ADMIN' on entity 'instance");
    expect(await resultOf(admin, 'coded')).toBe(400);

    expect(statusesOf(await install(admin, request()))).toEqual(['skipped', 'done', 'done']);
    expect(statusesOf(await install(owner, request()))).toEqual(Array(3).fill('skipped'));
    expect(await resultOf(admin, 'coded')).toBe('1');
  });

  it('an install needs WRITE, and what it makes belongs to the installer', async () => {
    expect((await reader.get('/api/hub/packages.json')).status).toBe(200);
    expect((await install(reader, { name: 'json-orders' })).status).toBe(403);
    expect((await install(admin, { name: 'json-orders' }, 'unknown')).status).toBe(404);
    expect((await install(writer, { name: 'json-orders' })).body.outcome).toBe('complete');
    for (const made of ['recipe:default.json-orders', 'application:default.json-orders'])
      expect(await actionsOn(writer, made)).toBe(ALL_ACTIONS);
    expect((await new TestPipeline(writer, 'json-orders').run()).status).toBe('COMPLETED');
  });
});
