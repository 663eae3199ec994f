import { useServer, V1, V2 } from '../support/test-server';

const server = useServer({
  DROVER_MAX_EXECUTION_SECONDS: '2',
  DROVER_MAX_REQUEST_MB: '1',
});

const fieldsOf = (body) => body.fields.map(({ field }) => field).sort();

beforeAll(() => server.upload('body', 'id,qty\n1,4\n2,many\n'));

test('every bad field is listed at once', async () => {
  const { status, body } = await server.post(`${V1}/execute`, {
    version: '2.0',
    workspace: { results: 1.5 },
    recipe: { directives: ['trim a', 7], save: true },
    sampling: { method: 'psychic', limit: -1, seed: 'x' },
  });
  const fields = [
    'recipe.directives',
    'recipe.name',
    'sampling.limit',
    'sampling.method',
    'sampling.seed',
    'version',
    'workspace.name',
    'workspace.results',
  ];
  expect([status, fieldsOf(body)]).toEqual([400, fields]);
  for (const field of fields) expect(body.message).toContain(`'${field}'`);
});

test.each([
  ['', /'version'.*'recipe'/],
  ['{"version": "1.0" "recipe": {}}', /malformed JSON/],
  ['[]', /JSON object/],
  ['"text"', /JSON object/],
  ['null', /'version'/],
  ['{"version": 1, "recipe": []}', /'recipe' must be an object/],
  ['{"version": 1, "recipe": {"directives": "trim a"}}', /list of texts/],
  ['{"version": 1, "recipe": {"directives": [], "save": "yes"}}', /true or false/],
  ['{"version": 1, "recipe": {"directives": [], "save": true, "name": " "}}', /'recipe.name'/],
  [
    '{"version": 1, "recipe": {"directives": [], "save": true, "name": "a\\u0000"}}',
    /'recipe.name'/,
  ],
  ['{"version": 1, "recipe": {"directives": []}, "sampling": {"limit": 1e99}}', /'sampling.limit'/],
  ['{"version": {"constructor": 1}, "recipe": {"constructor": null, "__proto__": 1}}', /'version'/],
  [`{"version": ${'['.repeat(5000)}${']'.repeat(5000)}}`, /levels deep/],
  [Buffer.from([0x7b, 0xff, 0x7d]), /UTF-8/],
])('body %# is a 400 that says why', async (sent, reason) => {
  const { status, body } = await server.post(`${V1}/workspaces/body/execute`, sent);
  expect(status).toBe(400);
  expect(body).toMatchObject({ status: 400, message: expect.stringMatching(reason), values: [] });
});

test.each([
  [`${V1}/workspaces/absent`, 404],
  ['/api/contexts/absent/workspaces', 404],
  [`${V2}/recipes/id/not-a-uuid`, 404],
  ['/api/nothing', 404],
  [`${V1}/workspaces/a%00b`, 400],
  [`${V1}/workspaces/%E0%A4%A`, 400],
  [`${V1}/workspaces/${'x'.repeat(3000)}`, 400],
  [`${V1}/workspaces?scope=a&scope=b`, 400],
  ['/api/contexts/a%20b/workspaces', 400],
  [`${V2}/recipes?pageSize=0`, 400],
  [`${V2}/recipes?sortBy=updated&pageToken=soon`, 400],
  [`${V2}/recipes/name/x/versions/99999999999`, 400],
])('path %# is refused in the envelope', async (route, status) => {
  expect((await server.get(route)).body).toMatchObject({ status, message: expect.any(String) });
});

test('an unknown workspace is a 404, and one without data a 400', async () => {
  expect((await server.execute('absent', [])).status).toBe(404);
  await server.put(`${V1}/workspaces/empty`);
  expect((await server.execute('empty', [])).body).toMatchObject({
    status: 400,
    message: expect.stringContaining('Upload'),
  });
});

test('any text may stand in directives and properties', async () => {
  const directives = ["fill-null-or-empty :body '\u0000\ud800'"];
  const properties = JSON.parse('{"__proto__": {"constructor": "\\u0000"}}');
  const recipe = { directives, save: true, name: 'odd text' };
  expect((await server.execute('body', [], { recipe, properties })).status).toBe(200);

  expect((await server.get(`${V2}/recipes/name/odd text`)).body.directives).toEqual(directives);
  const { text } = await server.get(`${V1}/workspaces/body`);
  expect(text).toContain('"__proto__":{"constructor":"\\u0000"}');
});

test('a bad recipe is told with every problem, its line and its span', async () => {
  const { status, body } = await server.execute('body', [
    'trim body',
    'uppercse :a',
    "fill-null-or-empty :a ''",
  ]);
  expect(status).toBe(400);
  expect(body).toMatchObject({
    phase: 'parse',
    rowIndex: -1,
    directiveIndex: 2,
    diagnostics: [
      {
        code: 'unknown-directive',
        line: 2,
        span: { start: 0, end: 8 },
        hint: "Did you mean 'uppercase'?",
      },
      { code: 'invalid-argument', line: 3, span: { start: 22, end: 24 } },
    ],
  });
});

test('a failure on a row names the step, the line, the column and the value', async () => {
  const { body } = await server.execute('body', ['parse-as-csv body , true', 'set-type qty int']);
  expect(body).toMatchObject({
    status: 400,
    phase: 'execute',
    rowIndex: 2,
    directiveIndex: 2,
    diagnostics: [{ step: 2, inputLine: 3, column: 'qty', value: '"many"' }],
    message: expect.stringMatching(/step 2.*line 3.*'qty'.*"many"/),
  });
});

test('a recipe is stopped at the time limit, while others are answered', async () => {
  const rows = [{ text: `${'a'.repeat(60)}!` }];
  const runaway = server.post(`${V2}/transform`, {
    directives: ["find-and-replace :text 's/^(a|aa)+\\1$//'"],
    rows,
  });
  const winner = await Promise.race([runaway, server.execute('body', [])]);
  expect(winner.status).toBe(200);
  expect((await runaway).body).toMatchObject({
    status: 400,
    diagnostics: [{ code: 'time-limit' }],
  });
  expect((await server.execute('body', [])).status).toBe(200);
});

test('a body past the limit is a 413 that names the setting', async () => {
  const { body } = await server.post(`${V2}/transform`, { rows: [{ a: 'x'.repeat(1_100_000) }] });
  expect(body).toMatchObject({
    status: 413,
    message: expect.stringContaining('DROVER_MAX_REQUEST_MB'),
  });
});

test.each(['', 'json', 'text/', 'a b/c'])('a body labelled %j is still read', async (label) => {
  const body = { directives: [], rows: [{ a: 'x' }] };
  const answer = await server.post(`${V2}/transform`, body, { 'content-type': label });
  expect(answer.body.values).toEqual([{ a: 'x' }]);
});

test('an unknown route points to the reference', async () => {
  expect((await server.get('/nowhere')).body).toMatchObject({
    status: 404,
    message: expect.stringContaining('/docs'),
  });
});
