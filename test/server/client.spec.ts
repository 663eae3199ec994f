import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

import { createClient, dataOf, type DroverClient } from '@drover/client';

import { drover, PROJECT_ROOT, Running } from '../support/command';
import { exportOf, fileSink, fileSource, partsIn, wrangler } from '../support/pipelines';
import { useServer, V2 } from '../support/test-server';

const server = useServer();
const PARSE = "parse-as-csv :body ',' true; drop :body";
const PEOPLE = 'name\nZoë\n';

describe('the client', () => {
  let client: DroverClient;
  beforeAll(() => {
    client = createClient({ baseUrl: server.url, fetch: server.fetch });
  });

  it.each([
    ['text', PEOPLE, {}],
    ['bytes', Buffer.from(PEOPLE, 'latin1'), { charset: 'ISO-8859-1', namespace: 'sales' }],
    ['a Blob', new Blob(['name;Zoë']), { recordDelimiter: ';' }],
  ])('uploads %s, and downloads it through a recipe', async (_, file, options) => {
    const { namespace } = options as { namespace?: string };
    await client.upload('世界 #1', file, options);
    const directives = [PARSE, 'uppercase :name'];
    const response = await client.download('世界 #1', { namespace, directives, format: 'jsonl' });
    expect(await response.text()).toBe('{"name":"ZOË"}\n');
  });

  it('sends files and JSON to any route, with headers', async () => {
    const path = { namespace: 'default', name: 'typed' };
    const imported = await client.PUT('/api/v2/contexts/{namespace}/recipes/name/{name}/text', {
      params: { path },
      body: new Blob(['trim :a']),
    });
    const update = () =>
      client.PUT('/api/v2/contexts/{namespace}/recipes/id/{id}', {
        params: {
          path: { ...path, id: dataOf(imported).recipeId.recipeId },
          header: { 'If-Match': imported.response.headers.get('etag')! },
        },
        body: { recipeName: 'typed', description: '', directives: ['trim :b'] },
      });
    expect((await update()).response.status).toBe(200);
    expect((await update()).error).toMatchObject({ status: 412 });
  });

  it("throws the server's message", async () => {
    await expect(client.download('absent')).rejects.toMatchObject({
      name: 'DroverError',
      status: 404,
      message: expect.stringContaining("no workspace 'absent'"),
    });
  });

  it('throws a message that came as plain text', async () => {
    const result = await client.GET(
      '/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/connections/{name}',
      { params: { path: { namespace: 'default', name: 'absent' } } },
    );
    expect(() => dataOf(result)).toThrow("no connection 'absent'");
  });

  it("is the package's `drover/client`", async () => {
    const script = `
      import { createClient, dataOf } from 'drover/client';
      const client = createClient({ baseUrl: '${server.url}' });
      console.log(dataOf(await client.GET('/api/ready')).message);`;
    const args = ['--input-type=module', '-e', script];
    const { finished } = new Running(process.execPath, args, { cwd: PROJECT_ROOT });
    expect(await finished).toMatchObject({ status: 0, stdout: 'Ready\n' });
  });
});

describe('the command with --server', () => {
  const run = (...args: string[]) =>
    drover([...args, '--server', `${server.url}/`], { input: PEOPLE });

  beforeAll(async () => {
    await server.put(`${V2}/recipes/name/My%20names/text`, `${PARSE}\nuppercase :name`);
    await server.put(`${V2}/recipes/name/My%20names/text`, `${PARSE}\nlowercase :name`);
    await server.put('/api/v2/contexts/sales/recipes/name/broken/text', 'trim :a\nuppercse :a');
  });

  it('runs the latest version, or the one named', async () => {
    expect(await run('run', 'My names')).toMatchObject({ status: 0, stdout: 'name\nzoë\n' });
    expect(await run('run', 'My names@1')).toMatchObject({ status: 0, stdout: 'name\nZOË\n' });
  });

  it('gives a pipeline its saved recipes, and names one that is absent', async () => {
    const source = fileSource('in', server.data.write('people.csv', PEOPLE));
    const sink = fileSink('out', { path: server.data.path('names') });
    const fileFor = (recipe: string) => {
      const prep = wrangler('prep', [], { name: 'string' }, { recipe });
      return server.data.write('names.json', JSON.stringify(exportOf([source, prep, sink])));
    };
    expect(await run('pipeline', 'run', fileFor('My names@1'))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('The recipe is My names@1.'),
    });
    expect(partsIn(server.data.path('names'))).toBe('name\nZOË\n');
    expect(
      await run('pipeline', 'validate', fileFor('My names'), '--namespace', 'sales'),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("There is no recipe 'My names' in namespace 'sales'."),
    });
  });

  it('checks a recipe of another namespace', async () => {
    const { status, stderr } = await run('check', 'broken', '--namespace', 'sales');
    expect(status).toBe(2);
    expect(stderr).toContain('broken@1:2');
  });

  it('runs an exported file as it runs the saved recipe', async () => {
    const directives = [
      PARSE,
      "set-column :name exp:{\nname + '!' }",
      "fill-null-or-empty :b 'x\ny'",
    ];
    await server.post(`${V2}/recipes`, { recipeName: 'lines', description: '', directives });
    const { text } = await server.get(`${V2}/recipes/name/lines/text`);
    const file = server.data.write('lines.recipe', text);
    const expected = { status: 0, stdout: 'name,b\nZoë!,"x\ny"\n' };
    expect(await run('run', 'lines')).toMatchObject(expected);
    expect(await drover(['run', file], { input: PEOPLE })).toMatchObject(expected);
  });

  it.each([
    ['absent', "There is no recipe 'absent' in namespace 'default'."],
    ['My names@3', 'has no version 3. Its latest is 2.'],
    ['My names@latest', 'does not name a saved recipe'],
    ['./clean.recipe', 'does not name a saved recipe'],
  ])('refuses %s', async (name, message) => {
    expect(await run('run', name)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it.each([
    [['--server', 'localhost:11015'], 'Give an address such as'],
    [['--namespace', 'sales'], 'Add --server'],
  ])('refuses %j', async (options, message) => {
    const stderr = expect.stringContaining(message);
    expect(await drover(['check', 'a', ...options])).toMatchObject({ status: 2, stderr });
  });

  it('says when the address has a path too many', async () => {
    const { status, stderr } = await drover(['run', 'a', '--server', `${server.url}/api`]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('that `drover serve` prints')]);
  });

  it('says when something else answers, or nothing does', async () => {
    const other = createServer((_, response) => response.end('<html>')).listen(0, '127.0.0.1');
    await once(other, 'listening');
    const url = `http://127.0.0.1:${(other.address() as AddressInfo).port}`;
    const wrong = await drover(['run', 'a', '--server', url]);
    await once(other.close(), 'close');
    const absent = await drover(['run', 'a', '--server', url]);

    expect(wrong).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('as a Drover server'),
    });
    expect(absent).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Cannot reach ${url}`),
    });
  });
});
