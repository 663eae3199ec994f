import { existsSync, readdirSync, renameSync, statSync } from 'node:fs';

import { auditOf } from '../support/audit';
import { drover } from '../support/command';
import { exportOf, fileSink, fileSource } from '../support/pipelines';
import { bearer, SecuredServer } from '../support/secured-server';
import { TestPipeline } from '../support/server-pipelines';
import { TestServer, until } from '../support/test-server';

const PW = '/v3/namespaces/default/securekeys/pw';
const OTHER_KEY = 'ab'.repeat(32);

const server = new TestServer({ DROVER_AUDIT_INTERVAL_MS: '50' });
const others: TestServer[] = [];

function another(settings: NodeJS.ProcessEnv): TestServer {
  others.push(new TestServer(settings));
  return others.at(-1)!;
}

function run(args: string[], settings: NodeJS.ProcessEnv = {}, input = '') {
  return drover(args, {
    env: { PORT: '0', DROVER_DATA_DIR: server.data.root, ...settings },
    input,
  });
}

const rotate = (settings?: NodeJS.ProcessEnv, input?: string) =>
  run(['secrets', 'rotate'], settings, input);
const keyFilesOf = ({ data }: TestServer) =>
  readdirSync(data.root).filter((name) => name.startsWith('master.key'));

beforeAll(async () => {
  await server.start({ DROVER_FILE_ROOTS: server.data.root });
  await server.put(PW, { data: 's3cret' });
});
afterAll(() => server.dispose());
afterEach(() => Promise.all(others.splice(0).map((each) => each.dispose())));

test('the first start makes a key file that only its owner can read', () => {
  expect(keyFilesOf(server)).toEqual(['master.key']);
  expect(server.data.read('master.key')).toMatch(/^[\da-f]{64}\n$/);
  for (const file of ['master.key', 'audit.log'])
    expect(statSync(server.data.path(file)).mode & 0o777).toBe(0o600);
});

test('a pipeline cannot read the key file, though it lies in a file root', async () => {
  server.data.write('open.txt', 'a\n');
  const stages = [fileSource('in', '${file}'), fileSink('out', { path: '${file}-copy' })];
  const pipeline = await new TestPipeline(server, 'copy').deploy(exportOf(stages));
  expect((await pipeline.run({ file: 'open.txt' })).status).toBe('COMPLETED');
  expect((await pipeline.run({ file: 'master.key' })).status).toBe('FAILED');
  expect(keyFilesOf(server)).toEqual(['master.key']);
});

test('counts are written when their interval ends, and start again', async () => {
  for (const entries of [2, 3]) {
    await server.get(PW);
    await until(() => auditOf(server, 'securekey:default.pw').length === entries);
  }
  expect(auditOf(server, 'securekey:default.pw')).toEqual([
    'null put allowed 1',
    'null get allowed 1',
    'null get allowed 1',
  ]);
});

test.each([
  ['a wrong key', OTHER_KEY, undefined, /master key in DROVER_MASTER_KEY is wrong/],
  ['a short key', 'hush', undefined, /DROVER_MASTER_KEY is too short/],
  ['a wrong key file', undefined, OTHER_KEY, /master key in \S+master\.key is wrong/],
])('%s stops the start, and changes nothing', async (_what, supplied, inFile, reason) => {
  const before = await server.query('SELECT * FROM data_keys');
  const second = another({});
  if (inFile) second.data.write('master.key', inFile);

  const { status, stderr } = await run(['serve'], {
    DATABASE_URL: server.databaseUrl,
    DROVER_DATA_DIR: second.data.root,
    DROVER_MASTER_KEY: supplied,
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(reason)]);
  expect(stderr).not.toMatch(/^\s+at |hush|abab/m);
  expect(keyFilesOf(second).map((name) => second.data.read(name))).toEqual(inFile ? [inFile] : []);
  expect(await server.query('SELECT * FROM data_keys')).toEqual(before);
});

test('of two first starts on one database, one makes the key and the other is told of it', async () => {
  await server.query('CREATE DATABASE raced');
  const DATABASE_URL = server.databaseUrl.replace(/postgres$/, 'raced');
  const pair = [another({ DATABASE_URL }), another({ DATABASE_URL })];
  const starts = await Promise.allSettled(pair.map((each) => each.start()));

  const [winner, loser] = starts[0].status === 'fulfilled' ? pair : [...pair].reverse();
  expect((await winner.get('/api/ready')).status).toBe(200);
  expect(loser.process.stderr).toMatch(/master key of this database is missing/);
  expect([keyFilesOf(winner), keyFilesOf(loser)]).toEqual([['master.key'], []]);
});

describe('rotation', () => {
  test('replaces the key file under a running server, and keeps the old key aside', async () => {
    const old = server.data.read('master.key');
    const { status, stderr } = await rotate();
    expect(status).toBe(0);

    const [, retired] = /old key is in \S+\/(\S+)\. /.exec(stderr)!;
    expect(keyFilesOf(server)).toEqual(['master.key', retired]);
    expect(server.data.read(retired)).toBe(old);
    expect(statSync(server.data.path('master.key')).mode & 0o777).toBe(0o600);
    expect((await server.get(PW)).text).toBe('s3cret');
    expect((await rotate({ DROVER_MASTER_KEY: old }, OTHER_KEY)).stderr).toMatch(/is wrong/);
  });

  test('takes a supplied key from standard input, and may be run again', async () => {
    const phrase = 'a phrase that is long enough';
    const outside = { DATABASE_URL: server.databaseUrl, DROVER_DATA_DIR: another({}).data.root };
    const old = server.data.read('master.key');
    const settings = { ...outside, DROVER_MASTER_KEY: old };
    expect(await rotate(settings, 'short')).toMatchObject({ status: 2 });
    expect(await rotate(settings, `${phrase}\n`)).toMatchObject({ status: 0 });
    expect(await rotate(settings, phrase)).toMatchObject({ status: 0 });
    expect(readdirSync(outside.DROVER_DATA_DIR)).toEqual([]);

    const back = { ...outside, DROVER_MASTER_KEY: phrase, DROVER_NEW_MASTER_KEY: old };
    expect(await rotate(back)).toMatchObject({ status: 0 });
  });

  test('starts the embedded database itself, and survives being cut short at either step', async () => {
    await server.stop();
    const old = server.data.read('master.key');
    // Cut short before the database changed.
    server.data.write('master.key.next', OTHER_KEY);
    expect(await rotate()).toMatchObject({ status: 0 });
    expect(existsSync(server.data.path('postgres/data/postmaster.pid'))).toBe(false);

    // Cut short after it changed.
    const rotated = server.data.read('master.key');
    renameSync(server.data.path('master.key'), server.data.path('master.key.next'));
    server.data.write('master.key', old);
    await server.start();
    expect((await server.get(PW)).text).toBe('s3cret');
    expect(server.data.read('master.key')).toBe(rotated);
    expect(keyFilesOf(server)).not.toContain('master.key.next');
  });

  test('makes no database where there is none', async () => {
    const { root } = another({}).data;
    expect((await rotate({ DROVER_DATA_DIR: root })).stderr).toMatch(/There is no database in/);
    expect(readdirSync(root)).toEqual([]);
  });
});

test('a token outlives a new master key and a restart, and works on no other database', async () => {
  const secured = new SecuredServer();
  const foreign = new SecuredServer();
  others.push(secured, foreign);
  await secured.start();
  const token = bearer(await secured.as('admin').token());

  await secured.query('CREATE DATABASE other');
  const DATABASE_URL = secured.databaseUrl.replace(/postgres$/, 'other');
  await foreign.start({ ...secured.sharedDatabase, DATABASE_URL });
  expect((await foreign.get('/api/me', token)).body.error_description).toBe(
    'Invalid key for token.',
  );
  await foreign.stop();

  expect(await rotate({ DROVER_DATA_DIR: secured.data.root })).toMatchObject({ status: 0 });
  await secured.stop();
  await secured.start();
  expect((await secured.get('/api/me', token)).body.name).toBe('admin');
});
