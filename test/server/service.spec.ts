import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { Client } from 'pg';

import { TemporaryFolder } from '../support/temporary-folder';
import { TestServer, until, useServer, V1, V2 } from '../support/test-server';

const PARSE = "parse-as-csv :body ',' true";
const SLUGIFY = path.join(__dirname, '../../examples/plugins/slugify.mjs');

const plugins = new TemporaryFolder();
const server = useServer({ DROVER_PLUGINS: plugins.root });
const second = new TestServer({ DROVER_PLUGINS: plugins.root });

const run = (id: string, request: object, on = server) =>
  on.post(`${V2}/workspaces/${id}/execute`, request);
const numbered = (count: number) =>
  `n\n${Array.from({ length: count }, (_, index) => `${index + 1}\n`).join('')}`;

beforeAll(async () => {
  await server.upload('few', 'n,name\n1,Ana Roe\n2,Bo\n3,Cy\n');
  await server.upload('many', numbered(120_000));
  await second.start({
    DATABASE_URL: server.databaseUrl,
    DROVER_MASTER_KEY: server.data.read('master.key'),
  });
});
afterAll(async () => {
  await second.dispose();
  plugins.remove();
});

describe('v2 workspaces', () => {
  test('v1 and v2 share one store', async () => {
    await run('few', { directives: [PARSE] });
    expect((await server.get(`${V1}/workspaces/few`)).body.values[0].recipe.directives).toEqual([
      PARSE,
    ]);
    await server.execute('few', [PARSE, 'drop :body']);
    expect((await server.get(`${V2}/workspaces/few`)).body.directives).toEqual([
      PARSE,
      'drop :body',
    ]);
  });

  test('an update replaces both members, runs nothing, and keeps any text', async () => {
    const sent = { directives: ['no such \0 step'], insights: { note: '\0\ud800' } };
    await server.post(`${V2}/workspaces/few`, sent);
    expect((await server.get(`${V2}/workspaces/few`)).body).toMatchObject(sent);
    await server.post(`${V2}/workspaces/few`, {});
    const { directives, insights } = (await server.get(`${V2}/workspaces/few`)).body;
    expect([directives, insights]).toEqual([[], {}]);
  });

  test('a failure names the row and the directive, and stores nothing', async () => {
    await run('few', { directives: [PARSE] });
    const { body } = await run('few', { directives: [PARSE, 'set-type :name int'] });
    expect(body).toMatchObject({ status: 400, phase: 'execute', directiveIndex: 2 });
    expect((await server.get(`${V2}/workspaces/few`)).body.directives).toEqual([PARSE]);
  });

  test('the summary can be left out', async () => {
    expect((await run('few', { directives: [PARSE], summary: false })).body).not.toHaveProperty(
      'summary',
    );
  });

  test('a large upload is cut at the default bound, and the answer says so', async () => {
    const { body } = await run('many', { directives: [PARSE] });
    expect(body).toMatchObject({
      count: 1000,
      rowCounts: { read: 99_999 },
      sampling: { method: 'first', limit: 100_000, complete: false },
      warnings: [{ code: 'sample-cut' }],
    });
    const whole = await run('many', { directives: [PARSE], sampling: { limit: 120_001 } });
    expect(whole.body).toMatchObject({
      rowCounts: { read: 120_000 },
      sampling: { complete: true },
      warnings: [],
    });
  });

  test('the sources of a sampled workspace copy the header when the recipe reads one', async () => {
    const artifact = { name: 'core-plugins', version: '2.12.0', scope: 'SYSTEM' };
    const plugin = { name: 'File', type: 'batchsource', properties: { path: '/a' }, artifact };
    await server.upload('sampled', 'a\n1\n');
    await server.query("UPDATE workspaces SET sample_spec = $1 WHERE id = 'sampled'", [
      { relatedPlugins: [{ plugin }] },
    ]);
    const propertiesAfter = async (step: string) => {
      await run('sampled', { directives: [step] });
      const { sources } = (await server.get(`${V2}/workspaces/sampled/specification`)).body;
      return sources[0].plugin.properties;
    };
    expect(await propertiesAfter(PARSE)).toEqual({ path: '/a', copyHeader: 'true' });
    expect(await propertiesAfter("parse-as-csv :body ',' false")).toEqual({ path: '/a' });
  });

  test('without rows, a specification has no schema and the schema route refuses', async () => {
    const directives = [PARSE, 'filter-row exp:{true} true'];
    await run('few', { directives });
    expect(
      (await server.get(`${V2}/workspaces/few/specification`)).body.wrangler,
    ).not.toHaveProperty('schema');
    const schema = await server.post(`${V1}/workspaces/few/schema`, {
      version: 1,
      recipe: { directives },
    });
    expect(schema.status).toBe(400);
  });

  test.each([
    ['GET', `${V2}/workspaces/absent`, 404],
    ['POST', `${V2}/workspaces/absent`, 404],
    ['POST', `${V2}/workspaces/absent/execute`, 404],
    ['POST', `${V2}/workspaces/few/applyRecipe/absent`, 404],
    ['POST', `${V2}/workspaces/upload`, 400],
    ['GET', '/api/v2/contexts/absent/workspaces', 404],
    ['GET', '/api/contexts/absent/usage', 404],
    ['GET', '/v3/namespaces/absent/artifacts', 404],
    ['GET', '/api/v2/contexts/system/workspaces', 400],
    ['POST', '/api/v2/contexts/system/workspaces/few/execute', 400],
    ['GET', '/api/contexts/system/workspaces', 200],
    ['PUT', '/v3/namespaces/system', 400],
    ['DELETE', '/v3/namespaces/system', 400],
    ['DELETE', '/v3/namespaces/absent', 404],
    ['PUT', '/v3/namespaces/a%20b', 400],
    ['POST', '/api/config', 400],
    ['GET', `${V1}/workspaces/few/execute?limit=-1`, 400],
  ])('%s %s is %i', async (method, route, status) => {
    expect((await server.request(method, route)).status).toBe(status);
  });
});

describe('the documented GET routes', () => {
  const parse = `directive=${encodeURIComponent(PARSE)}`;

  test('execute gives the rows under both names, and `limit` cuts the input', async () => {
    const { body } = await server.get(
      `${V1}/workspaces/few/execute?${parse}&directive=keep+n&limit=3`,
    );
    const rows = [{ n: '1' }, { n: '2' }];
    expect(body).toMatchObject({
      status: 200,
      header: ['n'],
      items: 2,
      count: 2,
      value: rows,
      values: rows,
    });
  });

  test('summary and schema take one directive too', async () => {
    const { body } = await server.get(`${V1}/workspaces/few/summary?${parse}`);
    expect(body.value.statistics.n.types).toEqual({ Integer: 100 });
    expect([body.items, body.values]).toEqual([2, body.value]);
    const schema = await server.get(`${V1}/workspaces/few/schema?${parse}`);
    expect(schema.body.map(({ name }) => name)).toEqual(['body', 'n', 'name']);
  });
});

describe('random sampling', () => {
  const draw = async (sampling: object, on = server) =>
    (await on.execute('many', [PARSE, 'keep :n'], { sampling })).body;

  test.each(['reservoir', 'BERNOULLI'])(
    '%s covers the whole file, alike on each server',
    async (method) => {
      const { values, sampling } = await draw({ method, limit: 200 });
      expect(sampling).toMatchObject({ seed: 1, totalRows: 120_000, complete: false });
      expect(values.length).toBeGreaterThan(150);
      expect(Number(values.at(-1).n)).toBeGreaterThan(110_000);
      expect((await draw({ method, limit: 200, seed: 1 }, second)).values).toEqual(values);
      expect((await draw({ method, limit: 200, seed: 2 })).values).not.toEqual(values);
    },
  );

  test('a rejected row has its line in the file', async () => {
    const directives = [PARSE, 'send-to-error exp:{true}'];
    const { errors } = (
      await run('many', { directives, sampling: { method: 'reservoir', limit: 6 } })
    ).body;
    expect(errors.map(({ line, row }) => line - Number(row.n))).toEqual([1, 1, 1, 1, 1]);
  });

  test('the rows of a Parquet file keep their types', async () => {
    const directives = [PARSE, 'keep :n', 'set-type :n decimal 2'];
    const parquet = await server.post(`${V2}/workspaces/few/export`, {
      directives,
      format: 'parquet',
    });
    await server.upload('typed', parquet.bytes);
    const { body } = await run('typed', { sampling: { method: 'reservoir', limit: 2 } });
    expect(body).toMatchObject({ count: 2, types: { n: 'Decimal' }, sampling: { totalRows: 3 } });
    expect(body.values[0].n).toMatch(/^[12]\.00$/);
  });

  test('the next step does not read the file again', async () => {
    await server.upload('once', numbered(900_000));
    const sampling = { method: 'reservoir', limit: 10 };
    const first = await run('once', { directives: [PARSE], sampling });
    await server.query(
      "DELETE FROM blob_chunks USING workspaces w WHERE w.id = 'once' AND w.blob_id = blob_chunks.blob_id",
    );
    const next = await run('once', { directives: [PARSE, 'trim :n'], sampling });
    expect([first.body.count, next.body.values]).toEqual([9, first.body.values]);
  });

  test.each([
    [{ method: 'poisson' }, 'sampling.method'],
    [{ method: 'bernoulli', fraction: 0 }, 'sampling.fraction'],
    [{ method: 'bernoulli', fraction: '0.5' }, 'sampling.fraction'],
    [{ method: 'reservoir', fraction: 0.5 }, 'sampling.fraction'],
  ])('%j is refused', async (sampling, field) => {
    expect(await draw(sampling)).toMatchObject({ status: 400, fields: [{ field }] });
  });
});

describe('the config', () => {
  const config = {
    exclusions: ['set-headers', 'hash'],
    aliases: { shout: 'uppercase', digest: 'hash' },
  };
  const codeOf = ({ body }) => body.diagnostics[0].code;

  beforeAll(async () => {
    // A recipe that is already cached must not slip through.
    await run('few', { directives: ['set-headers :a'] }, second);
    await server.post('/api/config', config);
  });
  afterAll(() => server.post('/api/config', {}));

  test('every server gives it back, and obeys its aliases', async () => {
    expect((await second.get('/api/config')).body.values).toEqual([config]);
    const { body } = await run('few', { directives: [PARSE, 'shout name'] }, second);
    expect(body.values[0].name).toBe('ANA ROE');
  });

  test.each(['set-headers :a', 'set columns a', 'set-columns a', "digest :body 'MD5'"])(
    '%s is refused on every route',
    async (step) => {
      const directives = [step];
      const request = { version: 1, recipe: { directives } };
      await server.post(`${V2}/workspaces/few`, { directives });
      const answers = await Promise.all([
        run('few', { directives }, second),
        ...['execute', 'summary', 'schema'].map((route) =>
          server.post(`${V1}/workspaces/few/${route}`, request),
        ),
        ...['specification', 'export'].map((route) => server.get(`${V2}/workspaces/few/${route}`)),
        server.post(`${V2}/transform`, { directives, rows: [] }),
        server.post(`${V2}/check`, { directives }),
      ]);
      expect(answers.map(codeOf)).toEqual(answers.map(() => 'excluded-directive'));
    },
  );

  test('usage shows it, and the v2 list does not', async () => {
    const { values } = (await server.get(`${V1}/usage`)).body;
    const marked = values.filter(({ excluded, alias }) => excluded || alias);
    expect(marked.map(({ directive, excluded, alias }) => [directive, excluded, alias])).toEqual([
      ['hash', true, false],
      ['set-headers', true, false],
      ['digest', true, true],
      ['shout', false, true],
    ]);
    const listed = (await server.get(`${V2}/directives`)).body.values;
    expect(listed).toHaveLength(values.length - 2);
    expect(listed.find(({ directive }) => directive === 'trim')).toEqual({
      directive: 'trim',
      usage: 'trim :column',
      description: expect.any(String),
      scope: 'SYSTEM',
      categories: ['text'],
      arguments: {
        directive: 'trim',
        tokens: [{ ordinal: 0, optional: false, name: 'column', type: 'COLUMN_NAME' }],
      },
    });
  });

  test.each([{ trim: 'uppercase' }, { set: 'trim' }, { 'a b': 'trim' }, { a: 1 }, ['a']])(
    'the aliases %j are refused',
    async (aliases) => {
      expect((await server.post('/api/config', { aliases })).status).toBe(400);
    },
  );

  test('a name that means nothing is pointed out', async () => {
    const { body } = await server.post('/api/config', { exclusions: ['invoke-htp'] });
    expect(body.message).toBe('Updated the config. No directive has these names: invoke-htp.');
  });
});

test('a reload brings new, changed and removed plugins to every server', async () => {
  const file = path.join(plugins.root, 'slugify.mjs');
  const reload = async () => (await server.get(`${V1}/directives/reload`)).body.message;
  const slug = () => run('few', { directives: [PARSE, 'slugify :name'] }, second);
  expect((await slug()).status).toBe(400);

  copyFileSync(SLUGIFY, file);
  expect(await reload()).toContain('found: 1.');
  expect((await slug()).body.values[0].name).toBe('ana-roe');
  const { directives } = (await server.get(`${V2}/workspaces/few`)).body;
  expect(directives).toEqual(['#pragma load-directives slugify;', PARSE, 'slugify :name']);
  const [{ name, artifact }] = (await server.get(`${V1}/directives`)).body.values;
  expect(name).toBe('slugify');
  expect((await server.get(`${V1}/artifacts`)).body.values).toEqual([
    { ...artifact, properties: {} },
  ]);

  writeFileSync(file, readFileSync(file, 'utf8').replace("orElse('-')", "orElse('+')"));
  await reload();
  expect((await slug()).body.values[0].name).toBe('ana+roe');
  await run('few', { directives: directives.slice(0, 2) });
  expect((await server.get(`${V2}/workspaces/few`)).body.directives).toEqual([PARSE]);

  rmSync(file);
  await reload();
  expect((await slug()).status).toBe(400);
  expect((await server.get(`${V1}/artifacts`)).body.values).toEqual([]);
});

test('the charsets are listed', async () => {
  expect((await server.get('/api/charsets')).body.values).toContain('UTF-8');
});

describe('namespaces', () => {
  const countOf = async (table: string) =>
    Number((await server.query(`SELECT count(*) FROM ${table}`))[0].count);

  test('one is created, described, and deleted with all that it holds', async () => {
    const blobs = await countOf('blobs');
    await server.put('/v3/namespaces/sales', { description: 'Vendas \0' });
    await server.put('/v3/namespaces/sales');
    expect((await server.get('/v3/namespaces')).body).toMatchObject([
      { name: 'default' },
      { name: 'sales', description: 'Vendas \0' },
    ]);
    await server.post('/api/contexts/sales/workspaces/a/upload', 'x');
    const recipe = { recipeName: 'r', description: '', directives: ['trim :a'] };
    await server.post('/api/v2/contexts/sales/recipes', recipe);
    expect([await countOf('blobs'), await countOf('recipes')]).toEqual([blobs + 1, 1]);

    expect((await server.delete('/v3/namespaces/sales')).status).toBe(200);
    expect((await server.get('/v3/namespaces/sales')).status).toBe(404);
    expect([await countOf('blobs'), await countOf('recipes')]).toEqual([blobs, 0]);
  });

  test('writes that race with a delete never fail', async () => {
    const answers = await Promise.all(
      Array.from({ length: 12 }, (_, index) => [
        server.post(`/api/contexts/busy/workspaces/w${index}/upload`, 'x'),
        server.put(`/api/contexts/busy/workspaces/p${index}`),
        second.delete('/v3/namespaces/busy'),
      ]).flat(),
    );
    expect(answers.filter(({ status }) => status !== 200 && status !== 404)).toEqual([]);
    await server.delete('/v3/namespaces/busy');
  });

  test('an execute that saves waits for a delete, and holds nothing that it needs', async () => {
    await server.post('/api/contexts/doomed/workspaces/w/upload', 'x');
    const deleter = new Client(server.databaseUrl);
    await deleter.connect();
    try {
      await deleter.query("BEGIN; SELECT FROM namespaces WHERE name = 'doomed' FOR UPDATE");
      const recipe = { directives: ['trim :w'], save: true, name: 'r' };
      const saving = server.post('/api/contexts/doomed/workspaces/w/execute', {
        version: 1,
        recipe,
      });
      await until(async () => (await countOf('pg_locks WHERE NOT granted')) > 0);
      await deleter.query("SELECT FROM workspaces WHERE namespace = 'doomed' FOR UPDATE NOWAIT");
      await deleter.query('COMMIT');
      expect((await saving).status).toBe(200);
    } finally {
      await deleter.end();
      await server.delete('/v3/namespaces/doomed');
    }
  });

  test('default is emptied, and stays', async () => {
    expect((await server.delete('/v3/namespaces/default')).status).toBe(200);
    expect((await server.get(`${V2}/workspaces`)).body.values).toEqual([]);
    expect(await countOf('blobs')).toBe(0);
  });
});
