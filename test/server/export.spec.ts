import { gzipSync } from 'node:zlib';

import { useServer, V2 } from '../support/test-server';

const server = useServer();

const EXPORT = `${V2}/workspaces/body/export`;
const PARSE = ["parse-as-csv :body ',' true", 'drop :body'];

test('the whole workspace is exported, with a column that comes last of all', async () => {
  await server.upload('body', `id,name\n${'1,Ana\n'.repeat(100_000)}2,Bo,late\n`);
  const { text, headers } = await server.post(EXPORT, { directives: PARSE });
  expect(text).toBe(`id,name,body_3\n${'1,Ana,\n'.repeat(100_000)}2,Bo,late\n`);
  expect(headers.get('content-disposition')).toContain('filename="body.csv"');
  expect(headers.get('drover-row-counts')).toContain('read=100001, added=0, written=100001');
  expect(headers.get('drover-warnings')).toBe('wide-row');
});

test('the suggested directives parse the workspace', async () => {
  await server.upload('report', 'Stock\n\nzip;count\n01234;4\n99999;12\n');
  const { body } = await server.get(`${V2}/workspaces/report/suggest`);
  expect(body).toMatchObject({
    format: 'csv',
    warnings: [{ code: 'title-skipped' }],
    errorCount: 0,
  });
  expect((await server.execute('report', body.directives)).body).toMatchObject({
    types: { zip: 'String', count: 'Int' },
    values: [{ zip: '01234' }, { count: '12' }],
  });
});

test.each([
  ['UTF-16 JSON', Buffer.from('\ufeff[{"city": "Malmö"}]', 'utf16le')],
  ['gzipped JSON Lines', gzipSync('{"city": "Malmö"}\n{"city": "Porto"}\n')],
  [
    'Latin-1 XML',
    Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><city>Malmö</city>', 'latin1'),
  ],
  ['a gzipped log', gzipSync('::1 - Malmö [10/Oct/2030:13:55:36 -0700] "GET / HTTP/1.0" 200 5\n')],
])('the suggestion for %s holds when it is uploaded as bytes', async (_, file) => {
  await server.upload('bytes', file, { 'content-type': 'application/octet-stream' });
  const { body } = await server.get(`${V2}/workspaces/bytes/suggest`);
  expect(body).toMatchObject({ warnings: [], errorCount: 0 });

  const { directives } = body;
  expect(Object.values((await server.execute('bytes', directives)).body.values[0])).toContain(
    'Malmö',
  );
  const exported = await server.post(`${V2}/workspaces/bytes/export`, { directives });
  expect(exported.text).toContain('Malmö');
});

test('an empty list of columns is refused', async () => {
  expect((await server.post(EXPORT, { columns: [] })).body).toMatchObject({
    status: 400,
    fields: [{ field: 'columns' }],
  });
});

describe('with a small workspace', () => {
  const directives = [...PARSE, "send-to-error exp:{n == '0'} 'Zero'", 'set-type :n int'];
  beforeAll(async () => {
    await server.upload('body', 'n,text\n-5,=SUM(A1)\n0,none\n');
    await server.execute('body', [], { recipe: { directives, save: true, name: 'typed' } });
  });

  test('formulas are guarded unless the caller says not to', async () => {
    expect((await server.get(EXPORT)).text).toBe('n,text\n-5,"\'=SUM(A1)"\n');
    expect((await server.get(`${EXPORT}?guardFormulas=false`)).text).toBe('n,text\n-5,=SUM(A1)\n');
  });

  test('a saved recipe can be named, and JSON keeps types', async () => {
    expect((await server.get(`${EXPORT}?recipe=typed&version=1&format=json`)).body).toEqual([
      { n: -5, text: '=SUM(A1)' },
    ]);
  });

  test('rejected rows are counted, and can be downloaded too', async () => {
    const { text, headers } = await server.get(`${EXPORT}?rows=rejected`);
    expect(headers.get('drover-row-counts')).toContain('rejected=1');
    expect(JSON.parse(text)).toMatchObject({ line: 3, step: 3, row: { n: '0', text: 'none' } });
  });

  test.each([
    ['parquet', 'PAR1'],
    ['xlsx', 'PK'],
  ])('%s is written', async (format, signature) => {
    expect((await server.get(`${EXPORT}?format=${format}`)).text).toMatch(
      new RegExp(`^${signature}`),
    );
  });

  test('a failing recipe is an error, not a file cut short', async () => {
    const { body } = await server.post(EXPORT, { directives: [...PARSE, 'set-type :text int'] });
    expect(body).toMatchObject({ status: 400, phase: 'execute' });
  });
});
