// Replays what each generation of CDAP's front-end sends, call by call, on CDAP's own paths.
import { Type } from 'avsc';

import { blocksOf, shell } from '../support/manual';
import { useServer } from '../support/test-server';

const DATAPREP = '/v3/namespaces/system/apps/dataprep';
const ROOT = `${DATAPREP}/services/service/methods`;
const V1 = `${ROOT}/contexts/default`;
const V2 = `${ROOT}/v2/contexts/default`;

const FILE = 'id,full name,order\n1,Ana,7\n2,,x\n3,Bo,9\n';
const STEPS = ["parse-as-csv :body ',' true", 'drop :body', 'set-type :id integer '];
const UPLOAD = { file: 'a.csv', 'X-Archive-Name': 'a.csv', recorddelimiter: '\\n' };
const SUMMARY = {
  statistics: {
    id: { general: { 'non-null': 100 } },
    full_name: { general: { 'non-null': 100, empty: 33.333336 }, types: { Text: 66.66667 } },
    order: { general: { 'non-null': 100 }, types: { Integer: 66.66667, Text: 33.333336 } },
  },
  validation: {
    id: { valid: true },
    full_name: { valid: true },
    order: { valid: false, message: "The column name 'order' is a reserved word." },
  },
};
const FIELDS = [
  { name: 'id', type: ['int', 'null'] },
  { name: 'full_name', type: ['string', 'null'] },
  { name: 'order', type: ['string', 'null'] },
];

const server = useServer();

async function ok(
  method: string,
  route: string,
  sent?: object | string,
  headers?: Record<string, string>,
) {
  const { status, body } = await server.request(method, route, sent, headers);
  expect({ route, status }).toEqual({ route, status: 200 });
  return body;
}

test('the calls at start-up', async () => {
  expect(await ok('GET', '/v3/namespaces')).toMatchObject([{ name: 'default' }]);
  expect(await ok('GET', '/v3/version')).toEqual({ version: '6.10.0' });
  expect(await ok('GET', '/v3/system/services')).toMatchObject([
    { status: 'OK' },
    { status: 'OK' },
  ]);
  const { artifact } = await ok('GET', DATAPREP);
  expect(artifact).toEqual({ name: 'wrangler-service', version: '4.10.0', scope: 'SYSTEM' });
  expect(await ok('GET', '/v3/namespaces/default/artifacts?scope=SYSTEM')).toContainEqual(artifact);
  const { configuration } = await ok('GET', '/v3/namespaces/system/apps/pipeline');
  expect(JSON.parse(configuration)).toEqual({});
  await ok('POST', `${DATAPREP}/services/service/start`);
  expect(await ok('GET', `${DATAPREP}/services/service/status`)).toEqual({ status: 'RUNNING' });
});

test.each([
  [
    '2017',
    '/v3/namespaces/default/apps/dataprep/services/service/methods',
    undefined,
    'application/octet-stream',
  ],
  ['4.0', ROOT, V1, 'application/data-prep'],
])('the old front-end of %s', async (_release, root, contexts, mediaType) => {
  const v1 = contexts ?? root;
  await ok('GET', contexts ? `${root}/health` : `${v1}/usage`);
  expect((await ok('GET', `${v1}/workspaces`)).values).toEqual([]);

  const uploaded = await ok('POST', `${v1}/workspaces`, FILE, {
    ...UPLOAD,
    'content-type': mediaType,
  });
  const [{ id }] = uploaded.values;
  const workspace = `${v1}/workspaces/${id}`;
  expect((await ok('GET', `${v1}/workspaces`)).values).toEqual([{ id, name: 'a.csv' }]);
  expect((await ok('GET', workspace)).values[0].properties.connection).toBe('upload');

  const requestOf = (directives: string[]) => ({
    version: 1,
    workspace: { name: id, results: 100 },
    recipe: { directives },
    sampling: { method: 'FIRST', limit: 1000 },
  });
  expect(await ok('POST', `${workspace}/execute`, requestOf([]))).toMatchObject({
    header: ['body'],
    count: 4,
  });
  expect(await ok('POST', `${workspace}/execute`, requestOf(STEPS))).toMatchObject({
    header: ['id', 'full_name', 'order'],
    types: { id: 'Int', full_name: 'String' },
    values: [{ id: '1', full_name: 'Ana' }, { id: '2' }, { id: '3' }],
  });
  const summary = await ok('POST', `${workspace}/summary`, requestOf(STEPS));
  expect([summary.count, summary.values]).toEqual([2, SUMMARY]);

  expect((await ok('GET', `${v1}/usage`)).values).toContainEqual(
    expect.objectContaining({
      directive: 'trim',
      usage: 'trim :column',
      description: expect.any(String),
    }),
  );
  const version = (await ok('GET', `${root}/info`)).values[0]['plugin.version'];
  expect(await ok('GET', '/v3/namespaces/default/artifacts')).toContainEqual({
    name: 'wrangler-transform',
    version,
    scope: 'SYSTEM',
  });
  expect(await ok('POST', `${workspace}/schema`, requestOf(STEPS))).toEqual(FIELDS);

  // Neither of these is stored.
  await ok('POST', `${workspace}/summary`, requestOf([]));
  await ok('POST', `${workspace}/schema`, requestOf([]));
  expect((await ok('GET', workspace)).values[0].recipe.directives).toEqual(STEPS);
  await ok('DELETE', workspace);
});

test('the current front-end', async () => {
  await ok('GET', `${ROOT}/health`);
  await ok('GET', DATAPREP);
  expect(await ok('GET', `${V2}/workspaces`)).toEqual({ message: 'Success', count: 0, values: [] });

  const headers = { ...UPLOAD, 'content-type': 'application/data-prep' };
  const id = await ok('POST', `${V2}/workspaces/upload`, FILE, headers);
  const workspace = `${V2}/workspaces/${id}`;
  const opened = await ok('GET', workspace);
  expect(opened).toEqual({
    workspaceId: expect.stringMatching(/^[\da-f-]{36}$/),
    workspaceName: 'a.csv',
    directives: [],
    insights: {},
    createdTimeMillis: expect.any(Number),
    updatedTimeMillis: expect.any(Number),
  });
  expect((await ok('GET', `${V2}/workspaces`)).values).toEqual([opened]);

  const insights = { name: 'a.csv', workspaceName: 'a.csv', path: '', visualization: { x: 'id' } };
  const request = { directives: STEPS, limit: 1000, insights };
  const executed = await ok('POST', `${workspace}/execute`, request);
  expect(executed).toMatchObject({
    count: 3,
    headers: ['id', 'full_name', 'order'],
    types: { id: 'Int' },
  });
  expect(executed.summary).toEqual(SUMMARY);
  const afterRun = await ok('GET', workspace);
  expect([afterRun.directives, afterRun.insights]).toEqual([STEPS, {}]);
  expect(afterRun.updatedTimeMillis).toBeGreaterThan(opened.updatedTimeMillis);

  expect(await ok('POST', workspace, request)).toBeUndefined();
  expect((await ok('GET', workspace)).insights).toEqual(insights);
  expect((await ok('GET', `${V1}/usage`)).count).toBeGreaterThan(80);

  expect((await server.get(`${V2}/recipes/name/Shout%201`)).status).toBe(404);
  const shout = ['uppercase :full_name'];
  await ok('POST', `${V2}/recipes`, { recipeName: 'Shout 1', description: '', directives: shout });
  const page = await ok('GET', `${V2}/recipes?sortBy=updated&sortOrder=desc&pageSize=6`);
  expect(page.nextPageToken).toBe('');
  const { recipeId } = page.values[0].recipeId;
  const applied = await ok('POST', `${workspace}/applyRecipe/${recipeId}`, {
    directives: STEPS,
    limit: 1,
  });
  expect(applied.values).toEqual([{ id: '1', full_name: 'ANA', order: '7' }]);
  expect(applied.summary).toEqual(SUMMARY);

  const { sources, wrangler } = await ok('GET', `${workspace}/specification`);
  expect(sources).toEqual([]);
  expect(wrangler).toEqual({
    schema: { type: 'record', name: 'record', fields: FIELDS },
    plugin: {
      name: 'Wrangler',
      type: 'transform',
      artifact: { name: 'wrangler-transform', version: '4.10.0', scope: 'system' },
      properties: {
        directives: [...STEPS, ...shout].join('\n'),
        field: '*',
        precondition: 'false',
        workspaceId: id,
      },
    },
  });
  expect(Type.forSchema(wrangler.schema).name).toBe('record');

  expect(await ok('DELETE', workspace)).toBeUndefined();
  expect((await server.delete(workspace)).status).toBe(404);
});

test('a JSON file sent without a delimiter is one row', async () => {
  const headers = { file: 'a.json', 'content-type': 'application/data-prep' };
  const id = await ok('POST', `${V2}/workspaces/upload`, '[{"a":1},\n{"a":2}]', headers);
  expect((await ok('POST', `${V2}/workspaces/${id}/execute`, { directives: [] })).count).toBe(1);
});

test('the requests of the manual succeed as they are written', async () => {
  const script = blocksOf('docs/http-api.md', 'sh').join('\n');
  const { status, stdout } = await shell(script.replaceAll('http://127.0.0.1:11015', server.url));
  expect([status, stdout]).toEqual([0, expect.stringContaining('{"name":"Ana","age":"41"}\n')]);
});
