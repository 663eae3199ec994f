import type { ServerResponse } from 'node:http';

import { drover } from '../../support/command';
import {
  action,
  FileServer,
  install,
  PNG,
  redirectTo,
  statusesOf,
  TestHub,
  tgzOf,
  useFileServer,
  zipOf,
} from '../../support/hubs';
import { TestServer } from '../../support/test-server';

const web = useFileServer();
const outside = useFileServer();
const server = new TestServer();
const [first, second, third, silent] = ['dev/v2', 'path', 'v1', 'silent'].map(
  (folder) => new TestHub(web, folder),
);
let earlier: string;
let down: string;

const at = (url: string) => `marketHost=${encodeURIComponent(url)}`;
const namesIn = ({ body }: { body: { name: string }[] }) => body.map(({ name }) => name);

beforeAll(async () => {
  const stopped = await new FileServer().start();
  stopped.stop();
  down = stopped.url;
  earlier = `${web.url}/earlier`;
  silent.put({ 'packages.json': () => undefined, 'metadata.json': 'not JSON' });
  await server.start({
    DROVER_DEFAULT_HUB: first.url,
    DROVER_HUBS: [second.url, '', first.url, third.url, earlier, down, silent.url].join('+'),
    DROVER_UNCHECKED_HUBS: [third.url, earlier].join('+'),
    DROVER_HUB_KEYS: `${second.url}=${server.data.path('no-such-key')}`,
    DROVER_HUB_TIMEOUT_MS: '1000',
    DROVER_MAX_PACKAGE_MB: '1',
  });
});
afterAll(() => server.dispose());

describe('several hubs', () => {
  beforeAll(() => {
    first.put({ 'metadata.json': { name: 'Team hub' } });
    second.put({ 'metadata.json': { name: 'Second' } });
    second.add('of-second', []);
  });

  it('are listed in order, each with its own name and fault', async () => {
    const hub = (url: string, name: string, error?: string) => ({
      url,
      name,
      isDefault: url === first.url,
      checksSignatures: ![third.url, earlier].includes(url),
      error: error && expect.stringContaining(error),
    });
    expect((await server.get('/api/hubs')).body).toEqual([
      hub(first.url, 'Team hub'),
      hub(second.url, 'Second', 'DROVER_HUB_KEYS'),
      hub(third.url, '127.0.0.1'),
      hub(earlier, '127.0.0.1', 'no packages.json'),
      hub(down, '127.0.0.1', 'ECONNREFUSED'),
      hub(silent.url, '127.0.0.1', 'DROVER_HUB_TIMEOUT_MS'),
    ]);
    expect((await server.get(`/api/hub/packages.json?${at(down)}`)).status).toBe(502);
  });

  it('are chosen by marketHost, and the default without it', async () => {
    web.requests.length = 0;
    expect((await server.get('/api/hubs?contact=false')).body).toHaveLength(6);
    expect((await server.get('/api/hub/packages.json')).body).toEqual([]);
    const chosen = await server.get(`/api/hub/packages.json?${at(second.url)}`);
    expect(namesIn(chosen)).toEqual(['of-second']);
    expect(web.requests).toEqual(['/dev/v2/packages.json', '/path/packages.json']);
  });

  it('refuse any other marketHost before connecting', async () => {
    web.requests.length = 0;
    for (const url of [outside.url, `${second.url}-other`, `${second.url}/..`, 'built-in']) {
      const answers = [
        await server.get(`/api/hub/packages.json?${at(url)}`),
        await server.get(`/api/hub/packages/a/1.0.0/icon.png?${at(url)}`),
        await server.get(`/api/hubs/packages?${at(url)}`),
        await install(server, { name: 'a', marketHost: url }),
        await server.post(`/api/v2/contexts/default/hub/install?${at(url)}`, { name: 'a' }),
      ];
      for (const { status, text } of answers)
        expect([status, text]).toEqual([403, expect.stringContaining('Invalid source link')]);
    }
    expect([...web.requests, ...outside.requests]).toEqual([]);
  });

  it('follow a redirect only within the list', async () => {
    second.put({ 'moved.txt': 'here' });
    first.put({
      'within.txt': redirectTo(() => '/path/moved.txt'),
      'away.txt': redirectTo(() => `${outside.url}/moved.txt`),
      'beside.txt': redirectTo(() => '/path-other/moved.txt'),
      'round.txt': redirectTo(() => 'round.txt'),
    });
    expect((await server.get('/api/hub/within.txt')).text).toBe('here');
    expect((await server.get('/api/hub/away.txt')).status).toBe(403);
    expect((await server.get('/api/hub/beside.txt')).status).toBe(403);
    expect((await server.get('/api/hub/round.txt')).status).toBe(502);
    expect(outside.requests).toEqual([]);
  });

  it('check signatures unless told not to, and so need a key', async () => {
    const { status, body } = await install(server, { name: 'any' });
    expect([status, body.message]).toEqual([400, expect.stringContaining('DROVER_HUB_KEYS=')]);
  });

  it('are all listed by the command, whichever is down', async () => {
    // So that the command need not wait for it.
    silent.put({ 'packages.json': [] });
    const { status, stdout, stderr } = await drover([
      'hub',
      'list',
      'second',
      '--server',
      server.url,
    ]);
    expect([status, stdout]).toEqual([0, `of-second\t1.0.0\t${second.url}\tof-second\n`]);
    expect(stderr).toContain(`warning: ${down}`);
  });
});

describe("a hub's files", () => {
  const SCRIPT = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>';

  it.each([
    ['icon.png', PNG, 'image/png'],
    ['icon.png', SCRIPT, 'application/octet-stream'],
    ['icon.svg', SCRIPT, 'application/octet-stream'],
    ['page.html', SCRIPT, 'application/octet-stream'],
    ['plugin.js', 'alert(1)', 'application/octet-stream'],
    ['license.txt', SCRIPT, 'text/plain; charset=utf-8'],
  ])('cannot run script: %s', async (name, content, type) => {
    first.put({ [`packages/a/1.0.0/${name}`]: content });
    const { headers, bytes } = await server.get(`/api/hub/packages/a/1.0.0/${name}`);
    expect(bytes).toEqual(Buffer.from(content));
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': type,
      'x-content-type-options': 'nosniff',
      'content-security-policy': "default-src 'none'; sandbox",
    });
  });

  it.each(['..%2Fsecret', 'a%2F..%2F..%2Fsecret', '%252e%252e/secret', 'a%5C..', '/a', 'a%00'])(
    'do not include %s',
    async (path) => expect((await server.get(`/api/hub/${path}`)).status).toBe(400),
  );

  it('are bounded in size, and in time however slowly they come', async () => {
    const trickle = (response: ServerResponse) => {
      const timer = setInterval(() => response.write('.'), 50);
      response.on('close', () => clearInterval(timer));
    };
    first.put({ 'large.txt': Buffer.alloc(2 ** 20 + 1), 'slow.txt': trickle });
    expect((await server.get('/api/hub/large.txt')).text).toContain('DROVER_MAX_PACKAGE_MB');
    expect((await server.get('/api/hub/slow.txt')).text).toContain('DROVER_HUB_TIMEOUT_MS');
    expect((await server.get('/api/hub/absent.txt')).status).toBe(404);
  });
});

describe('a hub in the first layout', () => {
  const get = (path: string) => server.get(`/api/hub/${path}?${at(third.url)}`);

  beforeAll(async () => {
    const archive = await zipOf({ 'one.csv': 'archived', 'data/two.csv': 'archived' });
    const files = { 'archive.zip': archive, 'one.csv': 'loose', 'icon.png': PNG };
    const load = action('load_datapack', { files: ['one.csv', 'data/two.csv'] });
    const fields = { categories: ['examples', 'AWS'], author: 'Drover', changelog: ['Mended.'] };
    third.add('sample/4.0.0', [], { 'spec.json.asc': 'signature' }, fields);
    third.add('sample/4.0.1', [load], files, fields);
    third.add('other', [], {}, { categories: ['gcp'], cdapVersion: '[4.0.0,4.1.0)' });
  });

  it('has its categories derived', async () => {
    expect((await get('categories.json')).body).toEqual(
      ['AWS', 'examples', 'gcp'].map((name) => ({ name, hasIcon: false })),
    );
  });

  it('gives a file loose, or else from the archive', async () => {
    expect((await get('packages/sample/4.0.1/one.csv')).text).toBe('loose');
    expect((await get('packages/sample/4.0.1/data/two.csv')).text).toBe('archived');

    await install(server, { name: 'sample', marketHost: third.url });
    expect((await server.execute('sample_one.csv', [])).body.values).toEqual([{ body: 'loose' }]);
    const archived = await server.execute('sample_data_two.csv', []);
    expect(archived.body.values).toEqual([{ body: 'archived' }]);
  });

  it('is filtered and searched', async () => {
    const find = async (query: string) =>
      namesIn(await server.get(`/api/hubs/packages?${at(third.url)}&${query}`));
    expect(await find('')).toEqual(['sample']);
    expect(await find('cdapVersion=4.0.1&category=gcp')).toEqual(['other']);
    expect(await find('search=DROVER&allVersions=true')).toEqual(['sample', 'sample']);
  });

  it('answers the groups API', async () => {
    const sample = 'groups/examples/packages/sample';
    const listed = { name: 'sample', label: 'sample', description: '', author: 'Drover', org: '' };
    third.put({ 'categories/examples/icon.png': PNG });
    expect((await get('groups')).body[1]).toEqual({
      name: 'examples',
      label: 'examples',
      description: '',
    });
    expect((await get('groups/examples/icon')).bytes).toEqual(PNG);
    expect((await get('groups/examples/packages')).body).toEqual([listed]);
    expect((await get(`${sample}/icon`)).bytes).toEqual(PNG);
    expect((await get(`${sample}/versions`)).body).toEqual(
      ['4.0.1', '4.0.0'].map((version) => ({
        ...listed,
        version,
        created: 0,
        changelog: ['Mended.'],
      })),
    );
    expect((await get(`${sample}/versions/4.0.0/spec`)).body.specVersion).toBe('1.0');
    expect((await get(`${sample}/versions/4.0.0/spec.asc`)).text).toBe('signature');
    expect((await get(`${sample}/versions/4.0.1/archive.tgz`)).status).toBe(200);
    expect((await get('groups/gcp/packages/sample/versions')).status).toBe(404);
  });
});

describe('a hub with only the groups API', () => {
  const get = (path: string) => server.get(`/api/hub/${path}?${at(earlier)}`);

  beforeAll(async () => {
    const hello = 'groups/examples/packages/HelloWorld';
    const specFor = (minVersion: string, maxVersion: string) => ({
      metadata: { 'spec-version': '1.0' },
      dependencies: { cdap: { minVersion, maxVersion } },
      actions: [action('create_stream', { name: 'who', loadfiles: ['names.txt'] })],
    });
    const files = {
      groups: [{ name: 'examples', label: 'Examples', description: '' }],
      'groups/examples/icon': PNG,
      'groups/examples/packages': [{ name: 'HelloWorld' }],
      [`${hello}/icon`]: PNG,
      [`${hello}/versions`]: ['4.0.1', '4.0.0'].map((version) => ({ label: 'Hello', version })),
      [`${hello}/versions/4.0.1/spec`]: specFor('6.0.0', '7.0.0'),
      [`${hello}/versions/4.0.1/archive.tgz`]: await tgzOf({ './names.txt': 'world\n' }),
      [`${hello}/versions/4.0.0/spec`]: specFor('4.0.0', '4.1.0'),
    };
    for (const [name, content] of Object.entries(files)) web.files.set(`earlier/${name}`, content);
  });

  it('reads as a static one', async () => {
    expect((await get('packages.json')).body).toMatchObject([
      { name: 'HelloWorld', version: '4.0.1', label: 'Hello', categories: ['examples'] },
      { name: 'HelloWorld', version: '4.0.0', cdapVersion: '[4.0.0,4.1.0)' },
    ]);
    expect(namesIn(await get('categories.json'))).toEqual(['examples']);
    expect((await get('categories/examples/icon.png')).bytes).toEqual(PNG);
    expect((await get('packages/HelloWorld/4.0.1/icon.png')).bytes).toEqual(PNG);
    expect((await get('packages/HelloWorld/4.0.1/names.txt')).text).toBe('world\n');
    expect((await get('groups')).body[0].label).toBe('Examples');
  });

  it('is installed from', async () => {
    const answer = await install(server, { name: 'HelloWorld', marketHost: earlier });
    expect(statusesOf(answer)).toEqual(['done']);
    expect((await server.execute('who_names.txt', [])).body.values).toEqual([{ body: 'world' }]);
  });
});
