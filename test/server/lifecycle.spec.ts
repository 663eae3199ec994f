import { existsSync } from 'node:fs';
import { request } from 'node:http';

import { drover } from '../support/command';
import { TestServer, until, useServer, V1, V2 } from '../support/test-server';

const server = useServer();

test('health, readiness and the API reference answer', async () => {
  for (const route of ['/api/health', '/api/ready', '/docs', '/docs/swagger-ui-bundle.js']) {
    expect([route, (await server.get(route)).status]).toEqual([route, 200]);
  }
  const { body } = await server.get('/openapi.json');
  expect(body.paths['/api/contexts/{namespace}/execute'].post.operationId).toBe('execute');
});

test('the log is one JSON object a line, without headers or queries', async () => {
  await server.get(`${V1}/workspaces?scope=hidden`, { authorization: 'Bearer hidden' });
  await until(() => server.process.stderr.includes(`${V1}/workspaces`));
  const entries = server.process.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(entries.at(-1)).toMatchObject({ req: { method: 'GET' }, res: { statusCode: 200 } });
  expect(server.process.stderr).not.toContain('hidden');
});

test('with DATABASE_URL, servers that start together share one database', async () => {
  await server.query('CREATE DATABASE outside');
  const DATABASE_URL = server.databaseUrl.replace(/postgres$/, 'outside');
  const shared = { DATABASE_URL, DROVER_MASTER_KEY: 'one key for both servers' };
  const [first, second] = [new TestServer(shared), new TestServer(shared)];
  try {
    await Promise.all([first.start(), second.start()]);
    for (const content of ['one', 'two']) {
      await first.upload('body', content);
      const recipe = { directives: ['trim body'], save: true, name: 'shared' };
      expect((await second.execute('body', [], { recipe })).body.values).toEqual([
        { body: content },
      ]);
    }
    expect((await first.get(`${V2}/recipes/name/shared`)).status).toBe(200);
    expect((await server.get(`${V2}/recipes/name/shared`)).status).toBe(404);
    expect(existsSync(first.data.path('postgres'))).toBe(false);
  } finally {
    await Promise.all([first.dispose(), second.dispose()]);
  }
});

test.each([
  [() => ({ PORT: 'http', DROVER_LOG_LEVEL: 'loud' }), /PORT must be.*DROVER_LOG_LEVEL must be/],
  [() => ({ HOST: '0.0.0.0' }), /DROVER_ALLOW_UNAUTHENTICATED/],
  [() => ({ DATABASE_URL: 'mysql://127.0.0.1' }), /DATABASE_URL must/],
  [() => ({ DATABASE_URL: `${server.databaseUrl}_absent` }), /Cannot connect to PostgreSQL/],
  [() => ({ DATABASE_URL: server.databaseUrl, PORT: new URL(server.url).port }), /port is in use/],
  [() => ({}), /already using the database/],
])('start %# fails with a plain message', async (settings, reason) => {
  const env = { PORT: '0', DROVER_DATA_DIR: server.data.root, ...settings() };
  const { status, stderr } = await drover(['serve'], { env });
  expect(stderr).toMatch(reason);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
  expect((await server.get('/api/ready')).status).toBe(200);
});

test('on SIGTERM a request under way is finished, and then the database stops', async () => {
  const sending = request(`${server.url}${V1}/workspaces/late/upload`, { method: 'POST' });
  const answered = new Promise((resolve) =>
    sending.on('response', (answer) => resolve(answer.resume().statusCode)),
  );
  sending.write('first half, ');
  await until(async () => (await server.query('SELECT FROM blobs')).length > 0);

  const stopped = server.stop();
  await until(() =>
    server.get('/api/health').then(
      ({ status }) => status !== 200,
      () => true,
    ),
  );
  sending.end('second half');
  expect(await answered).toBe(200);
  expect((await stopped).status).toBe(0);
  expect(existsSync(server.data.path('postgres/data/postmaster.pid'))).toBe(false);

  await server.start();
  expect((await server.get(`${V1}/workspaces/late/download`)).text).toBe('first half, second half');
});

test("a lock file whose pid now is another program's does not stop the start", async () => {
  await server.stop();
  server.data.write('postgres/data/postmaster.pid', '1\n');
  await server.start();
  expect((await server.get('/api/ready')).status).toBe(200);
});
