import { createHash, randomBytes } from 'node:crypto';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';

import { until, useServer, V1 } from '../support/test-server';

const server = useServer({ DROVER_MAX_UPLOAD_MB: '12' });

const MEBIBYTE = 1024 * 1024;
const PARSE_CSV = ["parse-as-csv :body ',' true", 'drop :body'];
const count = async (table: string) =>
  Number((await server.query(`SELECT count(*) FROM ${table}`))[0].count);

test('a workspace is created, listed by scope, read and deleted', async () => {
  await server.put(`${V1}/workspaces/q1?name=Größe%20一&scope=sales`);
  expect((await server.get(`${V1}/workspaces?scope=sales`)).body).toMatchObject({
    count: 1,
    values: [{ id: 'q1', name: 'Größe 一' }],
  });
  expect((await server.get(`${V1}/workspaces/q1`)).body.values).toEqual([
    { properties: { id: 'Größe 一', name: 'Größe 一' } },
  ]);

  await server.upload('q1', 'a\n');
  const blobs = await count('blobs');
  expect((await server.delete(`${V1}/workspaces/q1`)).status).toBe(200);
  expect((await server.get(`${V1}/workspaces/q1`)).status).toBe(404);
  expect(await count('blobs')).toBe(blobs - 1);
  expect((await server.delete(`${V1}/workspaces/q1`)).status).toBe(200);
});

test('deleting a group leaves other scopes alone', async () => {
  await server.put(`${V1}/workspaces/old?scope=trial`);
  await server.put(`${V1}/workspaces/kept?scope=real`);
  await server.delete(`${V1}/workspaces/?group=trial`);
  expect((await server.get(`${V1}/workspaces/old`)).status).toBe(404);
  expect((await server.get(`${V1}/workspaces/kept`)).status).toBe(200);
});

test('a write creates a namespace, which keeps its workspaces to itself', async () => {
  await server.post('/api/contexts/team/workspaces/theirs/upload', 'a\n');
  expect((await server.get('/api/contexts/team/workspaces')).body.count).toBe(1);
  expect((await server.get(`${V1}/workspaces/theirs`)).status).toBe(404);
});

test('uploading a file of the same name replaces the data and keeps the recipe', async () => {
  const headers = { file: Buffer.from('año.csv').toString('latin1'), recorddelimiter: '\\n' };
  const { body } = await server.post(`${V1}/workspaces`, 'old\n', headers);
  const id = createHash('md5').update('año.csv').digest('hex');
  expect(body.values).toMatchObject([
    { id, name: 'año.csv', connection: 'upload', sampler: 'none' },
  ]);
  await server.execute(id, ['trim :body']);

  await server.post(`${V1}/workspaces`, 'new\n', headers);
  expect((await server.get(`${V1}/workspaces/${id}`)).body.values[0].recipe.directives).toEqual([
    'trim :body',
  ]);
  expect((await server.execute(id, [])).body.values).toEqual([{ body: 'new' }]);
});

test('a download gives back the very bytes, over many chunks', async () => {
  const bytes = randomBytes(9 * MEBIBYTE + 17);
  await server.upload('random', bytes);
  const download = await server.get(`${V1}/workspaces/random/download`);
  expect(download.bytes.equals(bytes)).toBe(true);
  expect(download.headers.get('content-disposition')).toContain('attachment');
});

describe("an upload's headers decide its rows", () => {
  const FILE = 'a,b\r\n1,"x\ny"\n';
  const LINES = [{ body: 'a,b' }, { body: '1,"x' }, { body: 'y"' }];
  const RECORDS = [{ a: '1', b: 'x\ny' }];

  test.each([
    [{ 'content-type': 'text/csv; charset=utf-8' }, LINES],
    [{ 'content-type': 'application/json' }, LINES],
    [{ 'content-type': 'application/data-prep', recorddelimiter: '\\n' }, LINES],
    [{ 'content-type': 'application/octet-stream', recorddelimiter: '\\r\\n' }, LINES],
    [{ 'content-type': 'TEXT/plain' }, [{ body: FILE }]],
    [{ 'content-type': 'application/data-prep' }, [{ body: FILE }]],
    [{}, [{ body: FILE }]],
    [{ 'content-type': 'application/octet-stream' }, [{ body: 'Non-displayable object' }]],
  ])('%j', async (headers, rows) => {
    await server.upload('body', FILE, headers);
    expect((await server.execute('body', [])).body.values).toEqual(rows);
    expect((await server.execute('body', PARSE_CSV)).body.values).toEqual(RECORDS);
  });

  test('any other delimiter is a regex, and `delimiter` wins', async () => {
    await server.upload('body', 'a;;b,c;;;', { delimiter: '[;,]', recorddelimiter: '\\n' });
    const cells = (await server.execute('body', [])).body.values.map((row) => row.body);
    expect(cells).toEqual(['a', '', 'b', 'c']);
  });

  test('a charset is obeyed, and gzip is unpacked', async () => {
    const headers = { 'content-type': 'text/csv', charset: 'ISO-8859-7' };
    await server.upload('body', gzipSync(Buffer.from([0xe1, 0xe2, 0x0a])), headers);
    expect((await server.execute('body', [])).body).toMatchObject({
      values: [{ body: 'αβ' }],
      warnings: [],
    });
  });

  test('the column is named after the workspace, unless the first step names body', async () => {
    await server.upload('people', 'ana\n');
    expect((await server.execute('people', [])).body.values).toEqual([{ people: 'ana' }]);
    expect((await server.execute('people', ['uppercase people'])).body.values).toEqual([
      { people: 'ANA' },
    ]);
    expect((await server.execute('people', ['uppercase body'])).body.values).toEqual([
      { body: 'ANA' },
    ]);
  });
});

test.each([
  ['', {}, /empty/],
  ['a', { charset: 'klingon' }, /charset/],
  ['a', { recorddelimiter: '[' }, /regex/],
  ['a', { 'content-type': 'multipart/form-data; boundary=x' }, /data-binary/],
])('a bad upload (%j, %j) is refused and creates nothing', async (file, headers, reason) => {
  const { body } = await server.post(`${V1}/workspaces/refused/upload`, file, headers);
  expect(body).toMatchObject({ status: 400, message: expect.stringMatching(reason) });
  expect((await server.get(`${V1}/workspaces/refused`)).status).toBe(404);
});

describe('an upload that does not finish leaves the old data', () => {
  const begin = (headers = {}) => {
    const sending = request(`${server.url}${V1}/workspaces/safe/upload`, {
      method: 'POST',
      headers,
    });
    return sending.on('error', () => undefined);
  };
  let chunks: number;

  beforeEach(async () => {
    await server.upload('safe', 'old\n');
    chunks = await count('blob_chunks');
  });
  afterEach(async () => {
    await until(async () => (await count('blob_chunks')) <= chunks);
    expect((await server.get(`${V1}/workspaces/safe/download`)).text).toBe('old\n');
  });

  test('when the client hangs up', async () => {
    const sending = begin({ 'content-length': 10 * MEBIBYTE });
    sending.write(Buffer.alloc(5 * MEBIBYTE));
    await until(async () => (await count('blob_chunks')) > chunks);
    expect((await server.execute('safe', [])).body.values).toEqual([{ safe: 'old' }]);
    sending.destroy();
  });

  test('when it is too large', async () => {
    const sending = begin({ 'transfer-encoding': 'chunked' });
    sending.write(Buffer.alloc(12 * MEBIBYTE + 1));
    const status = await new Promise((resolve) =>
      sending.on('response', ({ statusCode }) => resolve(statusCode)),
    );
    sending.destroy();
    expect(status).toBe(413);
  });

  test('when the server is killed', async () => {
    begin().write(Buffer.alloc(5 * MEBIBYTE));
    await until(async () => (await count('blob_chunks')) > chunks);
    await server.query("UPDATE blobs SET touched_at = now() - interval '1 hour'");
    await server.stop('SIGKILL');
    await server.start();
  });
});

test('a sample reads only the chunks that it needs', async () => {
  await server.upload('large', `n,text\n${`1,${'x'.repeat(97)}\n`.repeat(40_000)}`);
  await server.query(`DELETE FROM blob_chunks WHERE position > 0
    AND blob_id = (SELECT blob_id FROM workspaces WHERE id = 'large')`);

  const sample = (limit: number) => server.execute('large', PARSE_CSV, { sampling: { limit } });
  expect((await sample(1000)).body.rowCounts).toMatchObject({ read: 999, skipped: 1 });
  expect((await sample(10_000)).status).toBe(404);
});
