import type { Answer, ApiCaller } from '../support/api-caller';
import { auditEntries, auditOf } from '../support/audit';
import { CONN, connectionBody } from '../support/connections';
import { actionsOn, ALL_ACTIONS, grant, revoke, tryToGrant } from '../support/privileges';
import { useSecuredServer } from '../support/secured-server';

const server = useSecuredServer({ ana: [], bo: [], cy: [], reader: [], founder: [] });
const [admin, ana, bo] = ['admin', 'ana', 'bo'].map((name) => server.as(name));

// Each test has a namespace of its own, in which ana may write and bo holds nothing.
let count = 0;
let ns: string;
const v1 = (route: string) => `/api/contexts/${ns}/${route}`;
const v2 = (route: string) => `/api/v2/contexts/${ns}/${route}`;
const connection = (route: string) => `${CONN.replace('default', ns)}/${route}`;

beforeEach(async () => {
  ns = `team${++count}`;
  await admin.put(`/v3/namespaces/${ns}`, { description: 'Private' });
  await grant(admin, 'ana', 'WRITE', `namespace:${ns}`);
});

const statusOf = async (answer: Promise<Answer>) => (await answer).status;
const upload = (user: ApiCaller, id: string, text = 'k,v\na,secret\n') =>
  user.post(v1(`workspaces/${encodeURIComponent(id)}/upload`), text, {
    'content-type': 'text/csv',
  });
const execute = (user: ApiCaller, id: string, recipe: object) =>
  user.post(v1('execute'), { version: '1.0', workspace: { name: id }, recipe });
const saveRecipe = (user: ApiCaller, name: string) =>
  user.put(v2(`recipes/name/${name}/text`), 'uppercase :body');
const describeSchema = (user: ApiCaller, id: string, description = 'd') =>
  user.put(v1(`schemas?id=${id}&name=n&description=${description}&type=avro`));
const saveConnection = (user: ApiCaller, name: string) =>
  user.put(connection(name), connectionBody('File'));

async function recipeById(name: string): Promise<string> {
  return v2(`recipes/id/${(await admin.get(v2(`recipes/name/${name}`))).body.recipeId.recipeId}`);
}

describe('a namespace', () => {
  it('is created by an administrator of the instance, who becomes its ADMIN', async () => {
    await grant(admin, 'founder', 'ADMIN', 'namespace:fresh');
    expect(await statusOf(server.as('founder').put('/v3/namespaces/fresh'))).toBe(403);
    expect(await statusOf(admin.get('/v3/namespaces/fresh'))).toBe(404);

    await grant(admin, 'founder', 'ADMIN', 'instance');
    expect(await statusOf(server.as('founder').put('/v3/namespaces/founded'))).toBe(200);
    await revoke(admin, 'founder', 'ADMIN', 'instance');
    expect(await actionsOn(server.as('founder'), 'namespace:founded')).toBe(ALL_ACTIONS);
  });

  it('is not created by a write', async () => {
    const answer = await admin.post('/api/contexts/unknown/workspaces/a/upload', 'a');
    expect([answer.status, await statusOf(admin.get('/v3/namespaces/unknown'))]).toEqual([
      404, 404,
    ]);
  });

  it('needs READ to get, and ADMIN to update or delete', async () => {
    const route = `/v3/namespaces/${ns}`;
    const statuses = async () => [
      await statusOf(ana.get(route)),
      await statusOf(ana.put(route, { description: 'New' })),
      await statusOf(ana.delete(route)),
    ];
    expect(await statuses()).toEqual([403, 403, 403]);
    await grant(admin, 'ana', 'READ', `namespace:${ns}`);
    expect(await statuses()).toEqual([200, 403, 403]);
    await grant(admin, 'ana', 'ADMIN', `namespace:${ns}`);
    expect(await statuses()).toEqual([200, 200, 200]);
  });

  it('is listed to those who hold something in it, and to readers of the instance', async () => {
    await grant(admin, 'cy', 'READ', `dataset:${ns}.a`);
    const { body } = await server.as('cy').get('/v3/namespaces');
    expect(body).toMatchObject([{ name: ns, description: '' }]);
    await grant(admin, 'reader', 'READ', 'instance');
    expect((await server.as('reader').get('/v3/namespaces')).body).toEqual(
      (await admin.get('/v3/namespaces')).body,
    );
  });

  it('takes the grants on it and beneath it when it is deleted', async () => {
    await upload(ana, 'a');
    await grant(admin, 'bo', 'READ', `recipe:${ns}.*`);
    await grant(admin, 'bo', 'READ', `namespace:${ns}x`);
    await admin.delete(`/v3/namespaces/${ns}`);
    await admin.put(`/v3/namespaces/${ns}`);
    expect([
      await actionsOn(ana, `dataset:${ns}.a`),
      await actionsOn(bo, `recipe:${ns}.a`),
      await actionsOn(bo, `namespace:${ns}x`),
    ]).toEqual(['', '', 'READ']);
  });

  it('shares nothing with another, by name or by id', async () => {
    await upload(ana, 'theirs');
    await saveRecipe(ana, 'theirs');
    const foreign = await recipeById('theirs');
    const id = foreign.split('/').at(-1);
    const home = ns;
    ns = `${home}-next`;
    await admin.put(`/v3/namespaces/${ns}`);
    await grant(admin, 'bo', 'ADMIN', `namespace:${ns}`);
    await upload(bo, 'own');

    const answers = await Promise.all([
      bo.get(foreign),
      bo.get(v2(`recipes/id/${id}`)),
      bo.delete(v2(`recipes/id/${id}`)),
      bo.post(v2(`workspaces/own/applyRecipe/${id}`), {}),
      bo.get(v2('workspaces/theirs')),
      bo.post(v2('transform'), { recipe: { name: 'theirs' }, rows: [] }),
      execute(bo, 'own', { directives: ["table-lookup :body 'theirs'"] }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([403, 404, 404, 404, 404, 404, 400]);
  });
});

const KINDS = {
  dataset: {
    save: upload,
    read: (user: ApiCaller) => user.get(v1('workspaces/a/download')),
    change: (user: ApiCaller) => upload(user, 'a'),
    remove: (user: ApiCaller) => user.delete(v2('workspaces/a')),
  },
  recipe: {
    save: saveRecipe,
    read: async (user: ApiCaller) => user.get(await recipeById('a')),
    change: (user: ApiCaller) => saveRecipe(user, 'a'),
    remove: async (user: ApiCaller) => user.delete(await recipeById('a')),
  },
  connection: {
    save: saveConnection,
    read: (user: ApiCaller) => user.get(connection('a')),
    change: (user: ApiCaller) => saveConnection(user, 'a'),
    remove: (user: ApiCaller) => user.delete(connection('a')),
  },
  schema: {
    save: describeSchema,
    read: (user: ApiCaller) => user.get(v1('schemas/a')),
    change: (user: ApiCaller) => user.post(v1('schemas/a'), '"int"'),
    remove: (user: ApiCaller) => user.delete(v1('schemas/a')),
  },
};

describe.each(Object.entries(KINDS))('a %s', (type, { save, read, change, remove }) => {
  const entity = () => `${type}:${ns}.a`;

  it('needs WRITE on the namespace to create, and its creator becomes ADMIN of it alone', async () => {
    await grant(admin, 'bo', 'WRITE', entity());
    expect(await statusOf(save(bo, 'a'))).toBe(403);
    expect(await actionsOn(bo, entity())).toBe('WRITE');

    expect(await statusOf(save(ana, 'a'))).toBe(200);
    const held = Object.keys(KINDS).map((kind) => actionsOn(ana, `${kind}:${ns}.a`));
    expect(await Promise.all(held)).toEqual(
      Object.keys(KINDS).map((kind) => (kind === type ? ALL_ACTIONS : 'WRITE')),
    );
  });

  it('needs READ to get, WRITE to change and ADMIN to delete, which removes its grants', async () => {
    await save(ana, 'a');
    const statusesWith = async (action: string) => {
      await revoke(ana, 'bo', ALL_ACTIONS, entity());
      await grant(ana, 'bo', action, entity());
      return [await statusOf(read(bo)), await statusOf(change(bo)), await statusOf(remove(bo))];
    };
    expect(await statusesWith('EXECUTE')).toEqual([403, 403, 403]);
    expect(await statusesWith('READ')).toEqual([200, 403, 403]);
    expect(await statusesWith('WRITE')).toEqual([403, 200, 403]);
    expect(await statusesWith('ADMIN')).toEqual([200, 200, 200]);
    expect([await actionsOn(ana, entity()), await actionsOn(bo, entity())]).toEqual(['WRITE', '']);
  });

  it('gets one ADMIN when two users race to create it, and none by being saved again', async () => {
    await grant(admin, 'bo', 'WRITE', `namespace:${ns}`);
    const answers = await Promise.all([ana, bo, ana, bo].map((user) => statusOf(save(user, 'a'))));
    expect(answers).toEqual([200, 200, 200, 200]);
    const held = [await actionsOn(ana, entity()), await actionsOn(bo, entity())];
    expect(held.sort()).toEqual([ALL_ACTIONS, 'WRITE']);
  });
});

describe("a creator's grant", () => {
  it('is literal when the name has a wildcard', async () => {
    await upload(admin, 'payroll');
    await upload(ana, '*');
    expect(await actionsOn(ana, `dataset:${ns}.*`)).toBe(ALL_ACTIONS);
    expect(await actionsOn(ana, `dataset:${ns}.payroll`)).toBe('WRITE');
    expect(await statusOf(tryToGrant(ana, 'ana', 'READ', `dataset:${ns}.*`))).toBe(403);
    await grant(ana, 'bo', 'READ', `dataset:${ns}.\\*`);
    expect((await bo.get(v1('workspaces'))).body.values).toEqual([{ id: '*', name: '*' }]);
  });

  it('is not made by a create that fails', async () => {
    expect(await statusOf(upload(ana, 'empty', ''))).toBe(400);
    const stale = ana.put(v2('recipes/name/stale/text'), 'trim :a', { 'if-match': '"1"' });
    expect(await statusOf(stale)).toBe(412);
    await saveRecipe(admin, 'taken');
    const again = { recipeName: 'taken', description: '', directives: ['trim :a'] };
    expect(await statusOf(ana.post(v2('recipes'), again))).toBe(409);
    for (const entity of [`dataset:${ns}.empty`, `recipe:${ns}.stale`, `recipe:${ns}.taken`])
      expect(await actionsOn(ana, entity)).toBe('WRITE');
  });

  it('cannot be kept past a deletion by granting at the same time', async () => {
    for (const id of ['a', 'b', 'c', 'd']) {
      await upload(ana, id);
      const regrant = () => tryToGrant(ana, 'bo', 'ADMIN', `dataset:${ns}.${id}`);
      await Promise.all([regrant(), ana.delete(v2(`workspaces/${id}`)), regrant(), regrant()]);
      expect(await actionsOn(bo, `dataset:${ns}.${id}`)).toBe('');
    }
  });
});

test('changing the labels of a workspace or a schema needs ADMIN', async () => {
  await upload(admin, 'a');
  await describeSchema(admin, 'a');
  const answers = [
    ana.put(v1('workspaces/a?name=other')),
    describeSchema(ana, 'a', 'other'),
    ana.put(v1('workspaces/a')),
  ];
  expect(await Promise.all(answers.map(statusOf))).toEqual([403, 403, 200]);
});

test('deleting a scope takes all that the caller can see, or nothing', async () => {
  await upload(admin, 'hidden');
  await upload(admin, 'shared');
  await upload(ana, 'own');
  await grant(admin, 'ana', 'READ', `dataset:${ns}.shared`);
  expect(await statusOf(ana.delete(v1('workspaces?group=default')))).toBe(403);
  await revoke(admin, 'ana', 'READ', `dataset:${ns}.shared`);
  expect((await ana.delete(v1('workspaces?group=default'))).body.message).toMatch(/^Deleted 1 /);
  expect((await admin.get(v1('workspaces'))).body.count).toBe(2);
});

describe('renaming a recipe', () => {
  const rename = async (user: ApiCaller, from: string, recipeName: string) =>
    statusOf(
      user.put(await recipeById(from), { recipeName, description: '', directives: ['trim :a'] }),
    );

  it('needs ADMIN, and moves the grants', async () => {
    await saveRecipe(ana, 'old');
    await grant(ana, 'bo', 'WRITE', `recipe:${ns}.old`);
    expect([await rename(bo, 'old', 'old'), await rename(bo, 'old', 'new')]).toEqual([200, 403]);
    expect(await rename(ana, 'old', 'new')).toBe(200);
    expect([
      await actionsOn(bo, `recipe:${ns}.old`),
      await actionsOn(bo, `recipe:${ns}.new`),
    ]).toEqual(['', 'WRITE']);
  });

  it('to a name that is taken gives no right over that recipe', async () => {
    await saveRecipe(ana, 'own');
    await saveRecipe(admin, 'taken');
    expect(await rename(ana, 'own', 'taken')).toBe(409);
    expect(await actionsOn(ana, `recipe:${ns}.taken`)).toBe('WRITE');
    expect(await actionsOn(ana, `recipe:${ns}.own`)).toBe(ALL_ACTIONS);
  });
});

test("a refusal by a recipe's id tells neither its name nor that it exists", async () => {
  await saveRecipe(ana, 'layoffs');
  const route = await recipeById('layoffs');
  const refused = await bo.get(route);
  await ana.delete(route);
  expect([refused.status, refused.text]).toEqual([403, (await bo.get(route)).text]);
});

describe('a list', () => {
  it('shows a user with a grant on one entity just that one', async () => {
    for (const [type, { save }] of Object.entries(KINDS)) {
      for (const name of ['a', 'b']) await save(ana, name);
      await grant(ana, 'bo', 'READ', `${type}:${ns}.b`);
    }
    expect((await bo.get(v1('workspaces'))).body).toMatchObject({
      count: 1,
      values: [{ id: 'b' }],
    });
    expect((await bo.get(v2('workspaces'))).body.values).toMatchObject([{ workspaceId: 'b' }]);
    expect((await bo.get(v2('recipes'))).body.values).toMatchObject([{ recipeName: 'b' }]);
    expect((await bo.get(connection(''))).body).toMatchObject([{ name: 'b' }]);

    await grant(admin, 'bo', 'READ', `namespace:${ns}`);
    expect((await bo.get(v1('workspaces'))).body.count).toBe(2);
  });

  it.each(['name', 'updated'])(
    'fills each page by %s with what the caller may see',
    async (sortBy) => {
      for (const name of ['a', 'b', 'c', 'd', 'e-x', 'f', 'g-x', 'h', 'i-x', 'j'])
        await saveRecipe(ana, name);
      await grant(admin, 'bo', 'READ', `recipe:${ns}.?-x`);
      const pageAt = async (token: string) =>
        (await bo.get(v2(`recipes?pageSize=2&sortBy=${sortBy}&pageToken=${token}`))).body;
      const first = await pageAt('');
      expect(first.values).toMatchObject([{ recipeName: 'e-x' }, { recipeName: 'g-x' }]);
      expect(first.nextPageToken).not.toBe('h');
      expect(await pageAt(first.nextPageToken)).toMatchObject({
        values: [{ recipeName: 'i-x' }],
        nextPageToken: '',
      });
    },
  );
});

describe('execute', () => {
  const directives = ['uppercase :body'];
  beforeEach(async () => {
    await upload(ana, 'a');
    await grant(ana, 'bo', 'READ', `dataset:${ns}.a`);
  });

  it('stores nothing with READ alone, or when it is told not to', async () => {
    const before = (await ana.get(v2('workspaces/a'))).body;
    expect((await execute(bo, 'a', { directives })).body.values[0]).toEqual({ body: 'K,V' });
    expect(await statusOf(bo.post(v2('workspaces/a/execute'), { directives }))).toBe(200);
    expect(await statusOf(ana.post(v2('workspaces/a/execute'), { directives, store: false }))).toBe(
      200,
    );
    expect((await ana.get(v2('workspaces/a'))).body).toEqual(before);

    await execute(ana, 'a', { directives });
    expect((await ana.get(v2('workspaces/a'))).body.directives).toEqual(directives);
  });

  it('saves only with WRITE, and the caller is the author', async () => {
    const save = (user: ApiCaller, entries: string[]) =>
      statusOf(execute(user, 'a', { directives: entries, save: true, name: 'r' }));
    expect(await save(bo, directives)).toBe(403);
    expect(auditOf(server, `recipe:${ns}.r`)).toEqual([
      expect.stringMatching(/^bo POST .*execute refused 1$/),
    ]);
    expect(await statusOf(admin.get(v2('recipes/name/r')))).toBe(404);

    await save(ana, []);
    await grant(ana, 'bo', 'WRITE', `recipe:${ns}.r`);
    expect(await save(bo, directives)).toBe(200);
    await admin.put(v2('recipes/name/r/text'), 'trim :body');
    const { values } = (await ana.get(v2('recipes/name/r/versions'))).body;
    expect(values).toMatchObject([{ author: 'ana' }, { author: 'bo' }, { author: 'admin' }]);
    expect((await ana.get(v2('workspaces/a'))).body.directives).toEqual([]);
  });
});

describe('reading through something else', () => {
  /** The statuses before a grant of READ on the entity, with it, and once it is revoked. */
  async function expectToNeedRead(entity: string, ...requests: (() => Promise<Answer>)[]) {
    const statuses = async () =>
      new Set(await Promise.all(requests.map((each) => statusOf(each()))));
    const refusals = () => auditEntries(server).filter(({ outcome }) => outcome === 'refused');
    const earlier = refusals().length;
    const before = await statuses();
    expect(refusals().slice(earlier)).toMatchObject(requests.map(() => ({ user: 'bo' })));
    await grant(admin, 'bo', 'READ', entity);
    const during = await statuses();
    await revoke(admin, 'bo', 'READ', entity);
    expect([before, during, await statuses()]).toEqual([
      new Set([403]),
      new Set([200]),
      new Set([403]),
    ]);
  }

  beforeEach(async () => {
    await grant(admin, 'bo', 'WRITE', `namespace:${ns}`);
    await upload(bo, 'own', 'a\n');
  });

  it('needs READ on a table, also once a worker has read it', async () => {
    await upload(ana, 'table');
    const byId = { directives: ["table-lookup :body 'table'"] };
    await expectToNeedRead(`dataset:${ns}.table`, () => execute(bo, 'own', byId));

    await ana.put(v1('workspaces/table?name=shown'));
    const directives = ["table-lookup :body 'shown'"];
    expect(await statusOf(execute(bo, 'own', { directives }))).toBe(403);
    await grant(ana, 'bo', 'READ', `dataset:${ns}.table`);
    for (const route of ['execute', 'export', 'trace', 'profile'])
      expect(await statusOf(bo.post(v2(`workspaces/own/${route}`), { directives }))).toBe(200);
    const { body } = await bo.post(v2('transform'), { directives, rows: [{ body: 'a' }] });
    expect(body.values).toEqual([{ body: 'a', body_v: 'secret' }]);
  });

  it('needs READ on a schema', async () => {
    await describeSchema(ana, 's');
    await ana.post(v1('schemas/s'), {
      type: 'record',
      name: 'R',
      fields: [{ name: 'n', type: 'int' }],
    });
    const request = { directives: ['parse-as-avro :body s json'], rows: [{ body: '{"n": 1}' }] };
    await expectToNeedRead(`schema:${ns}.s`, () => bo.post(v2('transform'), request));
  });

  it('needs READ on a recipe', async () => {
    await saveRecipe(ana, 'r');
    const id = (await recipeById('r')).split('/').at(-1);
    const recipe = { name: 'r', version: 1 };
    await expectToNeedRead(
      `recipe:${ns}.r`,
      () => bo.post(v2('transform'), { recipe, rows: [] }),
      () => bo.post(v2('check'), { recipe }),
      () => bo.get(v2('workspaces/own/export?recipe=r')),
      () => bo.post(v2('workspaces/own/trace'), { recipe }),
      () => bo.post(v2('workspaces/own/profile'), { recipe }),
      () => bo.post(v2(`workspaces/own/applyRecipe/${id}`), {}),
      () => bo.post(v2('recipes/name/r/versions/1/restore')),
    );
  });

  it('needs READ on a connection, under any spelling of its name', async () => {
    server.data.write('files/a.csv', 'a,b\n');
    await saveConnection(ana, 'my.files');
    const sampleRequest = { path: '/a.csv' };
    const sample = (user: ApiCaller) =>
      user.post(v2('workspaces'), { connection: 'my files', sampleRequest });
    const sampled = (await sample(ana)).body;
    await expectToNeedRead(
      `connection:${ns}.my_files`,
      () => bo.post(connection('my.files/browse'), {}),
      () => bo.post(connection('my_files/sample'), sampleRequest),
      () => sample(bo),
      () => bo.post(v2(`workspaces/${sampled}/resample`), { sampleRequest }),
    );
  });
});

test('the config needs ADMIN on the instance, and reloading plugins WRITE on it', async () => {
  await grant(admin, 'ana', 'ADMIN', `namespace:${ns}`);
  const statusesOf = async (user: ApiCaller) => [
    await statusOf(user.get('/api/config')),
    await statusOf(user.post('/api/config', {})),
    await statusOf(user.get(v1('directives/reload'))),
  ];
  expect([await statusesOf(ana), await statusesOf(admin)]).toEqual([
    [200, 403, 403],
    [200, 200, 200],
  ]);
});
