import { useServer, V1, V2 } from '../support/test-server';

const FOUNDING_REQUEST =
  '{ "version": "1.0", "workspace": { "name": "body", "results": 100 }, "recipe": { "directives": [ "parse-as-csv body ,", "drop body", "set-columns a,b,c,d" ], "save": true, "name": "my-recipe" }, "sampling": { "method": "first", "seed": 1, "limit": 1000 } }';
const { directives } = JSON.parse(FOUNDING_REQUEST).recipe;
const serviceIn = (namespace: string) =>
  `/v3/namespaces/${namespace}/apps/dataprep/services/service/methods`;

const server = useServer();

const save = (name: string, steps: string[]) =>
  server.execute('body', steps, { recipe: { directives: steps, save: true, name } });

beforeAll(async () => {
  const lines = Array.from({ length: 1500 }, (_, index) => `${index},Ana,"Porto, PT",4\n`);
  await server.upload('body', lines.join(''));
});

test('the founding request gives columns a, b, c and d', async () => {
  const { status, body } = await server.post(`${V1}/execute`, FOUNDING_REQUEST);
  expect(status).toBe(200);
  expect(body).toMatchObject({
    status: 200,
    message: 'Success',
    count: 100,
    truncated: 'false',
    header: ['a', 'b', 'c', 'd'],
    headers: ['a', 'b', 'c', 'd'],
    types: { a: 'String', b: 'String', c: 'String', d: 'String' },
    directives,
    errors: [],
    warnings: [],
    rowCounts: { read: 1000, written: 1000 },
    recipe: { name: 'my-recipe', version: 1 },
  });
  expect(body.values).toHaveLength(100);
  expect(body.values[99]).toEqual({ a: '99', b: 'Ana', c: 'Porto, PT', d: '4' });
});

test.each([
  [{ workspace: { results: 5000 }, sampling: { limit: 7 } }, 7, 7],
  [{ workspace: { results: 3 }, sampling: { method: 'FIRST', limit: 7 } }, 3, 7],
  [{ workspace: { results: 0 }, sampling: { method: 'none' } }, 0, 100],
  [{ sampling: { limit: 0 } }, 0, 0],
  [{ sampling: { limit: 9000 } }, 1000, 1500],
  [{ workspace: null, sampling: null }, 100, 100],
])('%j returns %i of %i rows', async (sections, count, read) => {
  const { body } = await server.execute('body', directives, sections);
  expect([body.values.length, body.count, body.rowCounts.read]).toEqual([count, count, read]);
});

test.each([1, '1', '1.0'])('version %j is understood', async (version) => {
  expect((await server.execute('body', [], { version })).status).toBe(200);
});

test.each([
  `${serviceIn('default')}/workspaces/body/execute`,
  `${serviceIn('system')}/contexts/default/workspaces/body/execute`,
  `${serviceIn('system')}/contexts/default/execute`,
])("CDAP's path %s reaches the same workspace", async (route) => {
  const { body } = await server.post(route, FOUNDING_REQUEST, { 'content-type': 'text/plain' });
  expect(body.header).toEqual(['a', 'b', 'c', 'd']);
});

test('a save makes a version only when the recipe changed', async () => {
  const versions = [];
  for (const steps of [['trim body'], ['trim body'], ['uppercase body'], ['trim body']]) {
    versions.push((await save('changing', steps)).body.recipe.version);
  }
  expect(versions).toEqual([1, 1, 2, 3]);

  const second = await server.get(`${V2}/recipes/name/changing/versions/2`);
  expect(second.body).toMatchObject({ version: 2, directives: ['uppercase body'] });
  const byId = await server.get(`${V2}/recipes/id/${second.body.recipeId.recipeId}`);
  expect(byId.body).toMatchObject({ recipeName: 'changing', version: 3, recipeStepsCount: 1 });
  expect((await server.get(`${V2}/recipes/name/changing/versions/4`)).status).toBe(404);
});

test.each([
  ['parse', 'frobnicate body'],
  ['execute', 'copy :absent :b'],
])('a failure to %s saves nothing', async (phase, step) => {
  await server.execute('body', ['trim body']);
  expect((await save('failing', [step])).body).toMatchObject({ status: 400, phase });

  expect((await server.get(`${V2}/recipes/name/failing`)).status).toBe(404);
  const { body } = await server.get(`${V1}/workspaces/body`);
  expect(body.values[0].recipe).toEqual({ directives: ['trim body'] });
});

test('a name without save stores no recipe', async () => {
  await server.execute('body', [], { recipe: { directives, name: 'unsaved' } });
  expect((await server.get(`${V2}/recipes/name/unsaved`)).status).toBe(404);
});

test('twenty concurrent saves of one name lose no version', async () => {
  const recipes = Array.from({ length: 20 }, (_, index) => [`rename body c${index}`]);
  const answers = await Promise.all(recipes.map((steps) => save('contended', steps)));

  const { values } = (await server.get(`${V2}/recipes/name/contended/versions`)).body;
  expect(values.map(({ version }) => version)).toEqual(recipes.map((_, index) => index + 1));
  expect(answers.map(({ body }) => values[body.recipe.version - 1].directives)).toEqual(recipes);
});

test.each(['name', 'updated'].flatMap((by) => [`${by}&sortOrder=asc`, `${by}&sortOrder=desc`]))(
  'pages sorted by %s give each recipe once, also when times are equal',
  async (order) => {
    for (const name of ['p1', 'p2', 'p3', 'p4', 'p5']) await save(name, ['trim body']);
    await server.query("UPDATE recipes SET updated_at = '2030-01-01' WHERE name LIKE 'p_'");
    const list = async (query: string) =>
      (await server.get(`${V2}/recipes?sortBy=${order}&${query}`)).body;

    const paged = [];
    let token = '';
    do {
      const page = await list(`pageSize=2&pageToken=${encodeURIComponent(token)}`);
      paged.push(...page.values);
      token = page.nextPageToken;
    } while (token !== '');
    expect(paged.length).toBeGreaterThanOrEqual(5);
    expect(paged).toEqual((await list('pageSize=100')).values);
  },
);

test('the recipe and the data are still there after kill -9 and a restart', async () => {
  await server.post(`${V1}/execute`, FOUNDING_REQUEST);
  await server.stop('SIGKILL');
  await server.start();

  const saved = await server.get(`${V2}/recipes/name/my-recipe`);
  expect(saved.body).toMatchObject({ recipeName: 'my-recipe', directives, version: 1 });
  expect((await server.post(`${V1}/execute`, FOUNDING_REQUEST)).body.count).toBe(100);
});
