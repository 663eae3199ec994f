import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { auditOf } from '../support/audit';
import { drover } from '../support/command';
import { CONN, connectionBody } from '../support/connections';
import { SecuredServer } from '../support/secured-server';
import { type Answer, V2 } from '../support/test-server';

const KEYS = '/v3/namespaces/default/securekeys';
const USERS = { ana: [], bo: [], cy: [] };

/** It has the database. `server` shares that, since it must know the port to allow it. */
const host = new SecuredServer(USERS);
const server = new SecuredServer(USERS, {
  DROVER_LOG_LEVEL: 'debug',
  DROVER_AUDIT_INTERVAL_MS: '3600000',
});
const [admin, ana, bo, cy] = ['admin', 'ana', 'bo', 'cy'].map((name) => server.as(name));

const sharedSettings = () => ({
  ...host.sharedDatabase,
  DROVER_ALLOW_HOSTS: new URL(host.databaseUrl).host,
});

async function grant(user: string, action: string, entityType: string, name: string) {
  const authorizable = { entityType, entityParts: { NAMESPACE: 'default', [entityType]: name } };
  const body = { authorizable, principal: { name: user, type: 'USER' }, actions: [action] };
  expect((await admin.post('/v3/security/authorization/privileges/grant', body)).status).toBe(200);
}

const statusesOf = async (...answers: Promise<Answer>[]) =>
  (await Promise.all(answers)).map(({ status }) => status);

beforeAll(async () => {
  await host.start({ DROVER_FILE_ROOTS: host.data.root });
  await server.start(sharedSettings());
});
afterAll(async () => {
  await server.dispose();
  await host.dispose();
});

describe('the routes', () => {
  test('store, describe, list, replace and delete a secret', async () => {
    const described = { description: 'db', properties: { k: 'v' } };
    const stored = await admin.put(`${KEYS}/pw`, { data: 's3cret', ...described });
    expect([stored.status, stored.text]).toEqual([200, '']);

    const { text, headers } = await admin.get(`${KEYS}/pw`);
    expect([text, headers.get('content-type')]).toEqual(['s3cret', 'text/plain;charset=utf-8']);
    expect(headers.get('cache-control')).toBe('no-store');
    const metadata = { name: 'pw', createdEpochMs: expect.any(Number), ...described };
    expect((await admin.get(`${KEYS}/pw/metadata`)).body).toEqual(metadata);
    expect((await admin.get(`${KEYS}/`)).body).toEqual([metadata]);

    await admin.put(`${KEYS}/pw`, { data: 'other' });
    expect((await host.as('admin').get(`${KEYS}/pw`)).text).toBe('other');
    expect((await admin.get(KEYS)).body).toEqual([
      { ...metadata, description: '', properties: {} },
    ]);

    expect((await admin.delete(`${KEYS}/pw`)).status).toBe(200);
    expect((await admin.get(KEYS)).body).toEqual([]);
  });

  test('keep any text exactly', async () => {
    const data = '\ufeff {"a": "\0"} Malmö 😀\r\n';
    const properties = Object.fromEntries([['__proto__', '\0\ud800']]);
    await admin.put(`${KEYS}/exact`, { data, description: '\0', properties });
    expect((await admin.get(`${KEYS}/exact`)).text).toBe(data);
    expect((await admin.get(`${KEYS}/exact/metadata`)).text).toContain(JSON.stringify(properties));
  });

  test.each([
    ['bad', undefined],
    ['bad', { description: 'no data' }],
    ['bad', { data: '' }],
    ['bad', { data: ' \n' }],
    ['bad', { data: 7 }],
    ['bad', { data: 'half \ud800' }],
    ['bad', { data: 'x', properties: { k: 1 } }],
    ['Capital', { data: 'x' }],
    ['a.b', { data: 'x' }],
    ['a%00', { data: 'x' }],
    ['a%0A', { data: 'x' }],
    ['a'.repeat(256), { data: 'x' }],
  ])('refuse bad request %#', async (name, body) => {
    expect((await admin.put(`${KEYS}/${name}`, body)).status).toBe(400);
  });

  test('answer 404 for an unknown key or namespace', async () => {
    const nowhere = '/v3/namespaces/nowhere/securekeys';
    const answers = [`${KEYS}/absent`, `${nowhere}/exact`].flatMap((key) => [
      admin.get(key),
      admin.get(`${key}/metadata`),
      admin.delete(key),
    ]);
    answers.push(admin.get(nowhere), admin.put(`${nowhere}/pw`, { data: 'x' }));
    expect(await statusesOf(...answers)).toEqual(answers.map(() => 404));
  });

  test('need READ on the key to read, and ADMIN on it to change', async () => {
    const key = `${KEYS}/guarded`;
    const tryAll = async () => [
      ...(await statusesOf(ana.get(key), ana.get(`${key}/metadata`), ana.put(key, { data: 'x' }))),
      (await ana.get(KEYS)).body.length,
      (await ana.delete(key)).status,
    ];
    await admin.put(key, { data: 'x' });
    expect(await tryAll()).toEqual([403, 403, 403, 0, 403]);
    await grant('ana', 'WRITE', 'SECUREKEY', 'guarded');
    await grant('ana', 'READ', 'SECUREKEY', 'guarded');
    expect(await tryAll()).toEqual([200, 200, 403, 1, 403]);
    await grant('ana', 'ADMIN', 'SECUREKEY', 'guarded');
    expect(await tryAll()).toEqual([200, 200, 200, 1, 200]);

    await admin.put(key, { data: 'a new secret, without the old grants' });
    expect((await ana.get(key)).status).toBe(403);
  });

  test('make the creator of a key its ADMIN, but not who replaces it', async () => {
    await grant('cy', 'ADMIN', 'SECUREKEY', 'cy-*');
    await admin.put(`${KEYS}/cy-given`, { data: 'x' });
    for (const name of ['cy-given', 'cy-own']) await cy.put(`${KEYS}/${name}`, { data: 'x' });
    const { text } = await admin.get('/v3/security/authorization/user/cy/privileges');
    expect([text.includes('cy-own'), text.includes('cy-given')]).toEqual([true, false]);
  });

  test("keep namespaces apart, and lose a deleted namespace's secrets", async () => {
    const sales = '/v3/namespaces/sales';
    await admin.put(sales);
    await admin.put(`${sales}/securekeys/theirs`, { data: 'x' });
    expect((await admin.get(`${KEYS}/theirs`)).status).toBe(404);
    await admin.delete(sales);
    await admin.put(sales);
    expect((await admin.get(`${sales}/securekeys`)).body).toEqual([]);
  });

  test("do not give out a value that was copied to another key's row", async () => {
    for (const name of ['from', 'to']) await admin.put(`${KEYS}/${name}`, { data: name });
    await host.query(
      "UPDATE secure_keys SET sealed = (SELECT sealed FROM secure_keys WHERE name = 'from') WHERE name = 'to'",
    );
    const env = { DROVER_TOKEN: await admin.token() };
    const ended = await drover(['secrets', 'get', 'to', '--server', server.url], { env });
    expect(ended).toMatchObject({ status: 1, stdout: '' });
    expect(server.process.stderr).toContain('securekey/default/to was altered');
  });
});

test("a file root that holds the data directory gives none of the server's own files", async () => {
  const user = host.as('admin');
  host.data.write('realm.csv', 'a\n');
  await user.put(`${CONN}/files`, connectionBody('File'));
  const { body } = await user.post(`${CONN}/files/browse`, { path: '/' });
  expect(body.entities).toMatchObject([{ name: 'realm.csv' }]);

  const files = ['realm.csv', 'master.key', 'audit.log', 'realm', 'postgres/password'];
  const samples = files.map((file) => user.post(`${CONN}/files/sample`, { path: file }));
  expect(await statusesOf(...samples)).toEqual([200, 404, 404, 404, 404]);
});

describe('a password in use', () => {
  const PASSWORD = 'Xq7-never-in-the-clear-9Zk';
  const login = (properties: object) => {
    const { hostname, port } = new URL(host.databaseUrl);
    return connectionBody('PostgreSQL', { host: hostname, port, user: 'reader', ...properties });
  };

  beforeAll(async () => {
    await host.query(`
      CREATE ROLE reader LOGIN PASSWORD '${PASSWORD}' IN ROLE pg_read_all_data;
      CREATE TABLE fruit AS SELECT 'fig' AS name`);
    await admin.put(`${KEYS}/db`, { data: PASSWORD });
    await admin.put(`${CONN}/sealed`, login({ password: PASSWORD }));
    await admin.put(`${CONN}/named`, login({ password: '${secure(db)}' }));
  });

  test('from the secure store needs READ on the key, also to point it somewhere', async () => {
    await grant('bo', 'ADMIN', 'CONNECTION', 'named');
    await grant('bo', 'WRITE', 'NAMESPACE', 'default');
    const named = login({ password: '${secure(db)}' });
    const tryAll = () =>
      statusesOf(
        bo.post(`${CONN}/named/browse`, {}),
        bo.post(`${CONN}/test`, named),
        bo.put(`${CONN}/named`, named),
      );
    expect(await tryAll()).toEqual([403, 403, 403]);
    await grant('bo', 'READ', 'SECUREKEY', 'db');
    expect(await tryAll()).toEqual([200, 200, 200]);
  });

  test('is not lent to a test, and is lost by an editor who changes the address', async () => {
    await admin.put(`${CONN}/moved`, login({ password: PASSWORD }));
    const tested = await admin.post(`${CONN}/test`, { name: 'moved', ...login({}) });
    expect(tested.text).toMatch(/asks for the property 'password'/);

    await admin.put(`${CONN}/moved`, login({ host: 'localhost' }));
    await admin.put(`${CONN}/moved`, login({}));
    expect((await admin.post(`${CONN}/moved/browse`, {})).text).toMatch(/asks for the property/);
  });

  test('is in no file, log or other response, after failures too', async () => {
    const sampleRequest = { path: '/public/fruit' };
    const answers: Answer[] = [];
    for (const connection of ['sealed', 'named']) {
      const sample = await admin.post(`${CONN}/${connection}/sample`, sampleRequest);
      expect(sample.body.sample).toEqual(['{"name":"fig"}']);
      const { body: id } = await admin.post(`${V2}/workspaces`, { connection, sampleRequest });
      answers.push(sample, await admin.get(`${V2}/workspaces/${id}`));
      answers.push(await admin.get(`${V2}/workspaces/${id}/specification`));
    }
    for (const route of [KEYS, `${KEYS}/db/metadata`, CONN, `${CONN}/sealed`, `${KEYS}/sealed`])
      answers.push(await admin.get(route));

    const failures = await Promise.all([
      admin.put(`${KEYS}/db`, `{"data": ${PASSWORD}}`),
      admin.put(`${KEYS}/db`, PASSWORD),
      admin.put(`${KEYS}/db`, { data: [PASSWORD] }),
      admin.put(`${KEYS}/Bad.Name`, { data: PASSWORD }),
      ana.put(`${KEYS}/db`, { data: PASSWORD }),
      admin.put(`${CONN}/bad`, login({ password: PASSWORD, port: 'none' })),
      admin.post(`${CONN}/sealed/sample`, { path: '/public/absent' }),
    ]);
    expect(failures.map(({ status }) => status)).toEqual([400, 400, 400, 400, 403, 400, 404]);
    answers.push(await admin.post(`${CONN}/test`, login({ password: PASSWORD, user: 'nobody' })));

    await host.query('CHECKPOINT');
    const places = new Map<string, Buffer | string>([
      ['responses', [...answers, ...failures].map(({ text }) => text).join()],
      ['logs', [server, host].map(({ process }) => process.stdout + process.stderr).join()],
      ...filesIn(server.data.root),
      ...filesIn(host.data.root),
    ]);
    const holding = (texts: string[]) =>
      [...places].filter(([, bytes]) => texts.some((text) => bytes.includes(text)));
    // What is not secret is found, in the tables and in their log.
    expect(holding(['For a test']).map(([place]) => place)).toEqual(
      expect.arrayContaining([expect.stringMatching(/pg_wal/), expect.stringMatching(/\/base\//)]),
    );
    expect(holding(spellingsOf(PASSWORD.slice(0, 9))).map(([place]) => place)).toEqual([]);
  });
});

function filesIn(folder: string): [string, Buffer][] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .map((file) => [file, readFileSync(file)]);
}

/** Base64 has three, by where the text starts among the groups of three bytes. */
function spellingsOf(text: string): string[] {
  const hex = Buffer.from(text).toString('hex');
  const base64 = [0, 1, 2].map((start) => btoa(text.slice(start, start + 6)));
  return [text, hex, hex.toUpperCase(), ...base64];
}

test('the audit log has changes and refusals at once, and reads as counts by shutdown', async () => {
  for (const name of ['often', 'seldom']) {
    await admin.put(`${KEYS}/${name}`, { data: 'x' });
    await grant('ana', 'READ', 'SECUREKEY', name);
  }
  await grant('bo', 'READ', 'SECUREKEY', 'seldom');
  for (let round = 0; round < 25; round++)
    await Promise.all(Array.from({ length: 20 }, () => ana.get(`${KEYS}/often`)));
  for (const user of [ana, ana, bo, cy, cy]) await user.get(`${KEYS}/seldom`);
  await ana.get(`${KEYS}/seldom/metadata`);
  await admin.delete(`${KEYS}/seldom`);

  const entriesOf = (name: string) =>
    auditOf(server, `securekey:default.${name}`).filter((entry) => !entry.includes('grant'));
  const atOnce = [
    'admin put allowed 1',
    'cy get refused 1',
    'cy get refused 1',
    'admin delete allowed 1',
  ];
  expect(entriesOf('seldom')).toEqual(atOnce);

  await server.stop();
  expect(entriesOf('often')).toEqual(['admin put allowed 1', 'ana get allowed 500']);
  expect(entriesOf('seldom')).toEqual([
    ...atOnce,
    'ana get allowed 2',
    'bo get allowed 1',
    'ana getMetadata allowed 1',
  ]);
});

test('a wrong master key stops the start, and changes nothing', async () => {
  const before = await host.query('SELECT * FROM data_keys');
  const env = { ...sharedSettings(), PORT: '0', DROVER_DATA_DIR: server.data.root };
  const ended = await drover(['serve'], { env: { ...env, DROVER_MASTER_KEY: 'ab'.repeat(32) } });
  expect([ended.status, ended.stderr]).toEqual([
    1,
    expect.stringContaining('DROVER_MASTER_KEY is wrong'),
  ]);
  expect(await host.query('SELECT * FROM data_keys')).toEqual(before);
});
