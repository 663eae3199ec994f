import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { CONN, connectionBody, TestConnection } from '../support/connections';
import { useServer, V2 } from '../support/test-server';

const server = useServer();
const files = new TestConnection(server, 'files');
const write = (name: string, content: string | Uint8Array) =>
  server.data.write(`files/${name}`, content);

const PEOPLE = 'id,name\n1,Ana\n2,Bo\n3,Cy\n';
const PARSE = ["parse-as-csv :body ',' true", 'drop :body'];

beforeAll(async () => {
  await files.save('File');
  write('people.csv', PEOPLE);
});

describe('saved connections', () => {
  test('are created, listed, replaced and deleted', async () => {
    const shop = await new TestConnection(server, 'Склад 1').save('File');
    const created = (await server.get(shop.route)).body;
    expect(created).toMatchObject({
      name: 'Склад 1',
      connectionId: 'Склад_1',
      connectionType: 'File',
      description: 'For a test',
      preConfigured: false,
      plugin: { name: 'File', type: 'connector', category: 'File', properties: {} },
    });
    expect((await server.get(CONN)).body).toContainEqual(created);

    await server.put(shop.route, { ...created, description: 'NUL \0' });
    const replaced = (await server.get(`${CONN}/Склад_1`)).body;
    expect(replaced).toMatchObject({
      description: 'NUL \0',
      createdTimeMillis: created.createdTimeMillis,
    });

    const clash = connectionBody('File');
    expect((await server.put(`${CONN}/Склад.1`, clash)).status).toBe(409);
    expect((await server.put(`${CONN}/Склад.1`, { ...clash, overWrite: true })).status).toBe(200);
    expect((await server.delete(shop.route)).status).toBe(200);
    expect((await server.delete(shop.route)).status).toBe(404);
  });

  test.each([
    ['a', '{', /malformed JSON/],
    ['a', {}, /'plugin' must be an object/],
    ['a', connectionBody('Kafka'), /no connector 'Kafka'.*File, PostgreSQL/],
    ['a', connectionBody('File', { a: [] }), /'plugin.properties' must be/],
    ['a', connectionBody('PostgreSQL'), /'host' is required/],
    ['a%00', connectionBody('File'), /'name' must be/],
    ['a(b)', connectionBody('File'), /'name' must be/],
    ['a'.repeat(3000), connectionBody('File'), /'name' must be/],
  ])('refuse bad request %#, in plain text', async (name, body, message) => {
    const { status, headers, text } = await server.put(`${CONN}/${name}`, body);
    expect([status, headers.get('content-type')]).toEqual([400, 'text/plain; charset=utf-8']);
    expect(text).toMatch(message);
  });

  test('belong to one namespace', async () => {
    const elsewhere = CONN.replace('default', 'other');
    expect((await server.get(elsewhere)).status).toBe(404);
    await server.put(`${elsewhere}/theirs`, connectionBody('File'));
    expect((await server.get(`${elsewhere}/files`)).status).toBe(404);
    expect((await server.delete('/v3/namespaces/other')).status).toBe(200);
  });

  test('have their kinds listed', async () => {
    const route = '/v3/namespaces/default/artifacts/cdap-data-pipeline/versions/6.10.0';
    const { body } = await server.get(`${route}/extensions/connector?scope=SYSTEM`);
    expect(body).toMatchObject(['File', 'PostgreSQL', 'Database', 'S3'].map((name) => ({ name })));
  });
});

describe('files', () => {
  test('are tested and browsed', async () => {
    expect((await server.post(`${CONN}/test`, connectionBody('File'))).text).toBe('');
    for (const name of ['b.csv', 'a/deep.txt', 'c.csv', '.hidden']) write(`tree/${name}`, 'x\n');

    expect((await files.browse('/tree', 2)).body).toMatchObject({
      totalCount: 3,
      propertyHeaders: ['Size', 'Last Modified'],
      sampleProperties: [],
      entities: [
        { name: 'a', path: '/tree/a', type: 'directory', canBrowse: true, canSample: false },
        {
          path: '/tree/b.csv',
          canSample: true,
          properties: { Size: { value: '2', type: 'SIZE_BYTES' } },
        },
      ],
    });
    expect(await files.namesAt(server.data.path('files/tree/b.csv'))).toEqual(['b.csv']);
    expect((await files.browse('/nothing')).status).toBe(404);
    expect((await files.sample('/tree')).status).toBe(400);
  });

  test('give a sample, and the stage that reads them', async () => {
    const schema = { type: 'record', fields: [{ name: 'body', type: ['string', 'null'] }] };
    const path = server.data.path('files/people.csv');
    const properties = { referenceName: 'people.csv', path, format: 'text' };
    const detail = { relatedPlugins: [{ name: 'File', type: 'batchsource', properties, schema }] };

    const sample = ['{"body":"id,name"}', '{"body":"1,Ana"}'];
    expect((await files.sample('/people.csv', {}, 2)).body).toMatchObject({
      detail,
      schema,
      sample,
    });
    const specify = (request: object) => server.post(`${files.route}/specification`, request);
    expect((await specify({ path: '/people.csv' })).body).toMatchObject(detail);
    expect((await specify({ path, pluginType: 'batchsink' })).body.relatedPlugins).toEqual([]);
  });

  test('are sampled into a workspace, and again with the directives kept', async () => {
    const workspace = await files.open('/people.csv', {}, 2);
    expect((await files.execute(workspace, PARSE)).values).toEqual([{ id: '1', name: 'Ana' }]);

    const answer = await server.post(`${workspace}/resample`, { sampleRequest: { limit: 3 } });
    expect([answer.status, answer.text]).toEqual([200, '']);
    expect((await server.get(workspace)).body).toMatchObject({
      workspaceName: 'people.csv',
      directives: PARSE,
      sampleSpec: {
        connectionName: 'files',
        connectionType: 'File',
        path: '/people.csv',
        sampleRequest: { path: '/people.csv', limit: 3, properties: {} },
      },
    });
    expect((await files.execute(workspace, PARSE)).count).toBe(2);
    const { sources } = (await server.get(`${workspace}/specification`)).body;
    expect(sources).toMatchObject([
      { plugin: { name: 'File', properties: { copyHeader: 'true' } } },
    ]);
  });

  test('need a connection, a request and a sampled workspace', async () => {
    const create = async (body: object) => (await server.post(`${V2}/workspaces`, body)).status;
    const sampleRequest = { path: '/people.csv' };
    expect(await create({ sampleRequest })).toBe(400);
    expect(await create({ connection: 'files' })).toBe(400);
    expect(await create({ connection: 'files', sampleRequest: {} })).toBe(400);
    expect(await create({ connection: 'none', sampleRequest })).toBe(404);
    await server.upload('uploaded', PEOPLE);
    const resampled = await server.post(`${V2}/workspaces/uploaded/resample`, { sampleRequest });
    expect(resampled.status).toBe(400);
  });

  test('keep whole records for a later parse-as-csv, through gzip and UTF-16', async () => {
    const text = '\ufeffid;note\r\n1;"one\r\nline more"\r\n2;"é\nf"\r\n3;x\r\n';
    write('notes.csv.gz', gzipSync(Buffer.from(text, 'utf16le')));
    const workspace = await files.open('/notes.csv.gz', {}, 3);
    const { values } = await files.execute(workspace, [
      "parse-as-csv :body ';' true",
      'drop :body',
    ]);
    expect(values).toEqual([
      { id: '1', note: 'one\r\nline more' },
      { id: '2', note: 'é\nf' },
    ]);
  });

  test.each([
    ['{\n "a": 1,\n "b": 2\n}\n', 'parse-as-json :body', { body_a: '1', body_b: '2' }],
    ['<r>\n<a>x</a>\n</r>\n', 'parse-xml-to-json :body', { body_r_a: 'x' }],
  ])('keep the document %j whole', async (text, directive, row) => {
    write('document', text);
    const workspace = await files.open('/document', {}, 1);
    expect((await files.execute(workspace, [directive])).values).toMatchObject([row]);
  });

  test.each([
    [PEOPLE, { format: 'CSV', skipHeader: true }, { id: '1', name: 'Ana' }],
    [PEOPLE, { format: 'text', skipHeader: 'true' }, { body: '1,Ana' }],
    ['a\tb,c\n', { format: 'tsv' }, { body_1: 'a', body_2: 'b,c' }],
    ["a'b\n", { format: 'delimited', delimiter: "'" }, { body_1: 'a', body_2: 'b' }],
    ['a\\b\n', { format: 'delimited', delimiter: '\\' }, { body_1: 'a', body_2: 'b' }],
    [Buffer.from([0xe0, 0xe1]), { fileEncoding: 'windows-1251' }, { body: 'аб' }],
    ['{"n":7,"o":{"k":1}}\n{"n":8}\n', { format: 'json' }, { n: 7, o: { k: 1 } }],
    ['hi', { format: 'blob' }, { body: 'aGk=' }],
  ])('obey the properties of case %#', async (content, properties, row) => {
    write('given', content);
    const { sample } = (await files.sample('/given', properties, 1)).body;
    expect(sample.map((each: string) => JSON.parse(each))).toEqual([row]);
  });

  test.each([
    [{ format: 'orc' }, /'format' must be one of/],
    [{ format: 'parquet' }, /which 'bad.csv' is not/],
    [{ fileEncoding: 'klingon' }, /'fileEncoding' must/],
    [{ skipHeader: 'yes' }, /'skipHeader' must/],
    [{ format: 'delimited', delimiter: '||' }, /'delimiter' must/],
    [{ format: 'csv' }, /Line 2 .* never closed/],
    [{ format: 'json' }, /Line 1 is not in the format/],
  ])('refuse %j', async (properties, message) => {
    write('bad.csv', 'a,b\n1,"open\n');
    const { status, text } = await files.sample('/bad.csv', properties);
    expect([status, text]).toEqual([400, expect.stringMatching(message)]);
  });

  test('give typed columns from Parquet', async () => {
    await server.upload('typed', PEOPLE);
    const directives = [...PARSE, 'set-type :id long'];
    const request = { directives, format: 'parquet' };
    write('typed.parquet', (await server.post(`${V2}/workspaces/typed/export`, request)).bytes);
    const result = await files.execute(await files.open('/typed.parquet', {}, 2));
    expect(result).toMatchObject({ count: 2, types: { id: 'Long', name: 'String' } });
  });

  test('tell of a guessed encoding, and may be empty', async () => {
    write('old.txt', Buffer.from('Le café est très bon à côté\n', 'latin1'));
    const { sampleSpec } = (await server.get(await files.open('/old.txt'))).body;
    expect(sampleSpec.warnings).toMatchObject([{ code: 'guessed-encoding' }]);
    write('empty.txt', '');
    expect((await files.execute(await files.open('/empty.txt'))).count).toBe(0);
    expect((await files.execute(await files.open('/empty.txt', { format: 'csv' }))).count).toBe(0);
  });
});

describe('the root', () => {
  beforeAll(() => {
    const { data } = server;
    data.write('files-private/secret.txt', 'secret');
    mkdirSync(data.path('files/links'));
    const link = (name: string, to: string) =>
      symlinkSync(data.path(to), data.path(`files/links/${name}`));
    link('file', 'files-private/secret.txt');
    link('dangling', 'files-private/absent.txt');
    link('folder', 'files-private');
    link('loop', 'files/links/loop');
    link('inside', 'files/people.csv');
    execFileSync('mkfifo', [data.path('files/links/fifo')]);
    writeFileSync(data.path('files/links/..dots'), 'x');
  });

  test.each([
    ['../files-private/secret.txt', '../files-private/absent.txt'],
    ['/links/../../files-private/secret.txt', '/links/../../files-private/absent.txt'],
    [server.data.path('files-private/secret.txt'), server.data.path('files-private/absent.txt')],
    [`${server.data.path('files')}/../files-private`, `${server.data.path('files')}/../absent`],
    ['/links/file', '/links/dangling'],
    ['/links/folder/secret.txt', '/links/folder/absent.txt'],
    ['/links/folder', '/links/loop'],
    ['/links/fifo', '/links/absent'],
    ['/people.csv\0', '/absent\0'],
  ])('refuses %j just as it refuses %j', async (existing, absent) => {
    for (const ask of [
      (path: string) => files.browse(path),
      (path: string) => files.sample(path),
    ]) {
      const [first, second] = [await ask(existing), await ask(absent)];
      expect([400, 404]).toContain(first.status);
      expect(second).toMatchObject({
        status: first.status,
        text: first.text.replace(existing, absent),
      });
    }
  });

  test('shows and follows only the links that stay inside', async () => {
    expect(await files.namesAt('/links')).toEqual(['inside']);
    expect((await files.sample('/links/inside')).body.sample).toHaveLength(4);
    expect((await files.sample('/links/..dots')).status).toBe(200);
  });
});
