// One file, so that the suites share a server.
import { existsSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';

import { generateKey } from 'openpgp';

import { drover, type Running, startDrover } from '../../support/command';
import {
  action,
  configOf,
  install,
  PNG,
  recipeAction,
  specOf,
  statusesOf,
  TestHub,
  useFileServer,
  wranglerOf,
  zipOf,
} from '../../support/hubs';
import { TestPipeline } from '../../support/server-pipelines';
import { useTemporaryFolder } from '../../support/temporary-folder';
import { TestServer, V2 } from '../../support/test-server';
import { actionTests } from './actions';
import { builtInTests } from './built-in';
import { stepTests } from './steps';

const folder = useTemporaryFolder();
const second = new TestHub(useFileServer(), 'v2');
const server = new TestServer();
let serving: Running;
let hubUrl: string;

const SHOUT = 'hub/packages/shout/1.0.0';
const BASE = 'hub/packages/base/1.0.0';
const LOCKED = { DROVER_HUB_PASSPHRASE: 'only for this test' };

const hub = (args: string[], env = {}) => drover(['hub', ...args], { cwd: folder.root, env });
const writeJson = (name: string, json: object) => folder.write(name, JSON.stringify(json));
const installShout = (...more: string[]) =>
  hub(['install', 'shout', '--server', server.url, '--hub', hubUrl, ...more]);

beforeAll(async () => {
  const actions = [
    action('install_package', { name: 'base', version: '1.0.0' }),
    action('create_recipe', { name: 'shout', directives: 'shout.recipe' }),
    action('create_pipeline', { name: 'shout', config: 'pipeline.json' }, 'name'),
  ];
  writeJson(`${SHOUT}/spec.json`, specOf(actions, { label: 'Shout', categories: ['pipeline'] }));
  writeJson(
    `${SHOUT}/pipeline.json`,
    configOf('base_data_words.txt', wranglerOf({ recipe: 'shout' }), 'out'),
  );
  folder.write(`${SHOUT}/shout.recipe`, 'uppercase :body\n');
  folder.write(`${SHOUT}/license.txt`, 'Be loud.');
  const load = action('load_datapack', { files: ['data/words.txt'] });
  writeJson(
    `${BASE}/spec.json`,
    specOf([load], { label: 'base', categories: ['data'], preview: true }),
  );
  folder.write(`${BASE}/data/words.txt`, 'hello\nworld\n');
  folder.write('hub/categories/data/icon.png', PNG);
  second.add('quiet', [recipeAction('quiet')]);

  expect((await hub(['keygen', 'team'], LOCKED)).status).toBe(0);
  const built = await hub(['build', 'hub', '--key', 'team.private.asc', '--name', 'Team'], LOCKED);
  expect(built.stderr).toMatch(/^Built 2 package versions, signed with [\dA-F]{40}/);
  serving = startDrover(['hub', 'serve', folder.path('hub'), '--port', '0']);
  [hubUrl] = await serving.prints(/http:\S+(?=\n)/);
  await server.start({
    DROVER_HUBS: `${hubUrl}+${second.url}`,
    DROVER_HUB_KEYS: `${hubUrl}=${folder.path('team.public.asc')}`,
    DROVER_UNCHECKED_HUBS: second.url,
    DROVER_MAX_PACKAGE_MB: '1',
  });
});

afterAll(async () => {
  serving.child.kill();
  await Promise.all([serving.finished, server.dispose()]);
});

describe('a hub that was built, signed and served', () => {
  it('has its catalogue, archives and signatures', () => {
    expect(JSON.parse(folder.read('hub/packages.json'))).toMatchObject([
      { name: 'base', version: '1.0.0', beta: true, paid: false },
      { name: 'shout', label: 'Shout' },
    ]);
    expect(JSON.parse(folder.read('hub/categories.json'))).toEqual([
      { name: 'data', hasIcon: true },
      { name: 'pipeline', hasIcon: false },
    ]);
    const isSigned = (name: string) => existsSync(folder.path(`${SHOUT}/${name}.asc`));
    expect(['spec.json', 'archive.zip', 'shout.recipe', 'license.txt'].map(isSigned)).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(statSync(folder.path('team.private.asc')).mode & 0o777).toBe(0o600);
  });

  it('is listed after the built-in hub, and beside another', async () => {
    const { body } = await server.get('/api/hubs');
    expect(body).toMatchObject([{ url: 'built-in' }, { name: 'Team' }, { url: second.url }]);
    expect(statusesOf(await install(server, { name: 'quiet', marketHost: second.url }))).toEqual([
      'done',
    ]);
    const listed = await hub([
      'list',
      '--server',
      server.url,
      '--hub',
      hubUrl,
      '--category',
      'data',
    ]);
    expect(listed.stdout).toBe(`base\t1.0.0\t${hubUrl}\tbase\n`);
  });

  it('serves nothing else of its folder, or of what a link leads to', async () => {
    folder.write('hub/notes.txt', 'private');
    symlinkSync(folder.path('team.private.asc'), folder.path('hub/categories/key.txt'));
    for (const path of ['notes.txt', 'categories/key.txt'])
      expect((await server.get(`/api/hub/${path}?marketHost=${hubUrl}`)).status).toBe(404);
    expect((await globalThis.fetch(`${hubUrl}/packages/..%2F..%2Fteam.private.asc`)).status).toBe(
      400,
    );
  });

  it.each<[string, string, (old: Buffer) => Promise<Buffer> | Buffer | undefined]>([
    [`${SHOUT}/archive.zip`, 'bad', () => zipOf({ 'shout.recipe': 'drop :body' })],
    [`${SHOUT}/spec.json`, 'bad', (old) => Buffer.concat([old, Buffer.from(' ')])],
    [`${SHOUT}/pipeline.json`, 'bad', () => Buffer.from('{}')],
    [`${BASE}/data/words.txt`, 'bad', () => Buffer.from('hello\r\nworld\r\n')],
    [`${SHOUT}/spec.json.asc`, 'bad', () => readFileSync(folder.path(`${BASE}/spec.json.asc`))],
    [`${SHOUT}/spec.json.asc`, 'bad', () => Buffer.from('junk')],
    [`${SHOUT}/archive.zip.asc`, 'missing', () => undefined],
    [`${SHOUT}/shout.recipe.asc`, 'missing', () => undefined],
    [`${BASE}/spec.json.asc`, 'missing', () => undefined],
  ])('is refused before any step once %s is %s', async (file, fault, change) => {
    const old = readFileSync(folder.path(file));
    const changed = await change(old);
    if (changed) folder.write(file, changed);
    else rmSync(folder.path(file));
    const { body } = await install(server, {
      name: 'shout',
      marketHost: hubUrl,
      acceptLicense: true,
    });
    folder.write(file, old);

    expect(body).toMatchObject({
      status: 400,
      message: expect.stringMatching(`signature of .* is ${fault}`),
    });
    expect((await server.get(`${V2}/workspaces`)).body.values).toEqual([]);
  });

  it("is refused under another publisher's key", async () => {
    const key = folder.read('team.public.asc');
    const { publicKey } = await generateKey({ userIDs: { name: 'Another publisher' } });
    folder.write('team.public.asc', publicKey);
    const { body } = await install(server, { name: 'base', marketHost: hubUrl });
    folder.write('team.public.asc', publicKey + key);
    expect(body.message).toContain('is bad');
  });

  it('is installed from twice, and its pipeline runs', async () => {
    const unaccepted = await installShout();
    expect([unaccepted.status, unaccepted.stderr]).toEqual([
      2,
      expect.stringMatching(/Be loud[^]*--accept-license/),
    ]);
    for (const expected of ['done', 'skipped']) {
      const { status, stdout } = await installShout('--accept-license', '--arg', 'name=loud');
      expect([status, stdout.match(/^\w+/gm)]).toEqual([0, Array(4).fill(expected)]);
    }

    const pipeline = new TestPipeline(server, 'loud');
    const { status, runid } = await pipeline.run();
    expect([status, await pipeline.output(runid)]).toEqual(['COMPLETED', 'HELLO\nWORLD\n']);
  });

  it('fails the command when a step fails', async () => {
    const { status, stdout } = await installShout('--accept-license', '--arg', 'name=a/b');
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^failed\t/m)]);
  });
});

describe('an unchecked hub', () => actionTests(server, second));
describe('an install', () => stepTests(server, second));
describe('the built-in hub', () => builtInTests(server));
