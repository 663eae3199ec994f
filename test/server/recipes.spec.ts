import { useServer, V2 } from '../support/test-server';

const server = useServer();
const RECIPES = `${V2}/recipes`;

const bodyOf = (recipeName: string, directives = ['trim :a'], description = '') => ({
  recipeName,
  description,
  directives,
});

async function create(name: string, directives?: string[]) {
  const { body, headers } = await server.post(RECIPES, bodyOf(name, directives));
  return {
    byId: `${RECIPES}/id/${body.recipeId.recipeId}`,
    byName: `${RECIPES}/name/${encodeURIComponent(name)}`,
    tag: headers.get('etag')!,
    body,
  };
}

const statusesOf = async (answers: Promise<{ status: number }>[]) =>
  (await Promise.all(answers)).map(({ status }) => status).sort();

describe('saving recipes', () => {
  it('creates, reads, changes and deletes one', async () => {
    const { byId, byName, body } = await create('Clean 1', ['no such directive']);
    expect(body).toEqual({
      recipeId: {
        namespace: { name: 'default', description: expect.any(String), generation: 0 },
        recipeId: expect.stringMatching(/^[\da-f-]{36}$/),
      },
      ...bodyOf('Clean 1', ['no such directive']),
      version: 1,
      createdTimeMillis: expect.any(Number),
      updatedTimeMillis: body.createdTimeMillis,
      recipeStepsCount: 1,
    });
    expect((await server.get(byName)).body).toEqual(body);

    const changed = bodyOf('Clean 2', ['trim :a', 'trim :\0\ud800'], 'naïve \0 世界');
    expect(await server.put(byId, changed)).toMatchObject({ status: 200, text: '' });
    const { createdTimeMillis } = body;
    expect((await server.get(byId)).body).toMatchObject({
      ...changed,
      version: 2,
      createdTimeMillis,
    });
    expect((await server.get(byName)).status).toBe(404);

    expect(await server.delete(byId)).toMatchObject({ status: 200, text: '' });
    const again = [server.get(byId), server.put(byId, changed), server.delete(byId)];
    expect(await statusesOf(again)).toEqual([404, 404, 404]);
  });

  it('creates the namespace, and keeps namespaces apart', async () => {
    const { body } = await server.post('/api/v2/contexts/sales/recipes', bodyOf('theirs'));
    expect(body.recipeId.namespace.name).toBe('sales');
    expect((await server.delete(`${RECIPES}/id/${body.recipeId.recipeId}`)).status).toBe(404);
    expect((await server.delete(`${RECIPES}/id/not-an-id`)).status).toBe(404);
  });

  it.each([
    ['recipeName', undefined],
    ['recipeName', '  '],
    ['recipeName', 'a/b'],
    ['recipeName', 'a\0'],
    ['recipeName', '世界'],
    ['recipeName', 'x'.repeat(256)],
    ['description', undefined],
    ['directives', undefined],
    ['directives', []],
    ['directives', [1]],
  ])('refuses a bad %s (%#)', async (field, value) => {
    const { body } = await server.post(RECIPES, { ...bodyOf('bad'), [field]: value });
    expect(body).toMatchObject({ status: 400, fields: [{ field }] });
  });

  it('gives a name to one recipe only, also in a race', async () => {
    const creations = [1, 2, 3, 4].map(() => server.post(RECIPES, bodyOf('wanted')));
    expect(await statusesOf(creations)).toEqual([200, 409, 409, 409]);
    expect((await server.post(RECIPES, bodyOf('Wanted'))).status).toBe(200);

    const rivals = await Promise.all(['r1', 'r2', 'r3'].map((name) => create(name)));
    const swap = [
      server.put(rivals[0].byId, bodyOf('r2')),
      server.put(rivals[1].byId, bodyOf('r1')),
    ];
    expect(await statusesOf(swap)).toEqual([409, 409]);
    const renames = rivals.map(({ byId }) => server.put(byId, bodyOf('prize')));
    expect(await statusesOf(renames)).toEqual([200, 409, 409]);
  });
});

describe('versions', () => {
  it('adds one for each save that changes something, and takes no author from the client', async () => {
    const { byId, byName } = await create('history');
    await server.put(byId, bodyOf('history'));
    await server.put(byId, { ...bodyOf('history', ['trim :b']), author: 'eve' }, { author: 'eve' });
    const { values } = (await server.get(`${byName}/versions`)).body;
    expect(values).toMatchObject([
      { version: 1, directives: ['trim :a'] },
      { version: 2, directives: ['trim :b'] },
    ]);
    expect(values[1]).not.toHaveProperty('author');
  });

  it('shows the author that is stored', async () => {
    const { byName, body } = await create('signed');
    const sql = "UPDATE recipe_versions SET author = 'ana' WHERE recipe_id = $1";
    await server.query(sql, [body.recipeId.recipeId]);
    expect((await server.get(`${byName}/versions/1`)).body.author).toBe('ana');
  });

  it('compares two, and restores the older as a third', async () => {
    const { byId, byName } = await create('compared', ['a', 'b']);
    await server.put(byId, bodyOf('compared', ['b', 'c'], 'newer'));
    const diff = {
      from: 1,
      to: 2,
      description: { from: '', to: 'newer' },
      entries: [
        { change: 'removed', directive: 'a', fromLine: 1 },
        { change: 'kept', directive: 'b', fromLine: 2, toLine: 1 },
        { change: 'added', directive: 'c', toLine: 2 },
      ],
    };
    expect((await server.get(`${byName}/diff`)).body).toEqual(diff);

    const { body } = await server.post(`${byName}/versions/1/restore`);
    expect(body).toMatchObject({ version: 3, directives: ['a', 'b'], description: '' });
    expect((await server.get(`${byName}/diff?from=1&to=2`)).body).toEqual(diff);
    const unknown = [
      server.get(`${byName}/diff?from=9`),
      server.post(`${byName}/versions/9/restore`),
    ];
    expect(await statusesOf(unknown)).toEqual([404, 404]);
  });
});

describe('If-Match', () => {
  it('lets one of several saves from the same state through', async () => {
    const { byId, tag } = await create('shared');
    const saves = ['w', 'x', 'y', 'z'].map((entry) =>
      server.put(byId, bodyOf('shared', [entry]), { 'if-match': tag }),
    );
    expect(await statusesOf(saves)).toEqual([200, 412, 412, 412]);
  });

  it('guards every change, after a rename too', async () => {
    const { byId, tag } = await create('guarded');
    const renamed = await server.put(byId, bodyOf('renamed'));
    const byName = `${RECIPES}/name/renamed`;
    const stale = { 'if-match': tag };
    const changes = [
      server.put(byId, bodyOf('renamed', ['x']), stale),
      server.delete(byId, stale),
      server.post(`${byName}/versions/1/restore`, undefined, stale),
      server.put(`${byName}/text`, 'x', stale),
    ];
    expect(await statusesOf(changes)).toEqual([412, 412, 412, 412]);
    for (const route of [byId, byName, `${byName}/text`, `${byName}/versions/2`]) {
      expect((await server.get(route)).headers.get('etag')).toBe(renamed.headers.get('etag'));
    }
  });

  it('takes * and lists, but no weak or unquoted tag', async () => {
    const { byId, tag } = await create('tags');
    const save = async (ifMatch: string) =>
      (await server.put(byId, bodyOf('tags'), { 'if-match': ifMatch })).status;
    for (const good of ['*', `"a,b", W/"c" ,${tag}`]) expect(await save(good)).toBe(200);
    for (const bad of [`W/${tag}`, tag.slice(1, -1), '"*"', '']) expect(await save(bad)).toBe(412);
  });

  it('matches neither a deleted recipe nor its successor', async () => {
    const { byId, byName, tag } = await create('reborn');
    await server.delete(byId, { 'if-match': tag });
    expect((await server.put(`${byName}/text`, 'x', { 'if-match': '*' })).status).toBe(412);
    expect((await create('reborn')).tag).not.toBe(tag);
  });
});

describe('plain text', () => {
  const importText = (name: string, text: string | Buffer, query = '') =>
    server.put(`${RECIPES}/name/${name}/text${query}`, text);

  it('round-trips entries of several lines', async () => {
    const directives = ['set-column :b exp:{\n  a + 1\n}', '', "fill-null-or-empty :a 'x\r\ny'"];
    const { byName } = await create('exported', directives);
    const { bytes, headers } = await server.get(`${byName}/text`);
    expect(headers.get('content-disposition')).toContain('filename="exported.recipe"');
    expect((await importText('imported', bytes)).body.directives).toEqual(directives);
  });

  it.each(['utf8', 'utf16le'] as const)('reads a BOM and CRLF in %s', async (encoding) => {
    const file = Buffer.from('\ufefftrim :é\r\ndrop :b\r\n', encoding);
    expect((await importText(encoding, file)).body.directives).toEqual(['trim :é', 'drop :b']);
  });

  it('adds versions, and keeps the description unless one is given', async () => {
    await importText('kept', 'one', '?description=Mine');
    expect((await importText('kept', 'two')).body).toMatchObject({
      version: 2,
      description: 'Mine',
    });
    expect((await server.get(`${RECIPES}/name/kept/text?version=1`)).text).toBe('one\n');
  });

  it('refuses an empty file, another encoding, a bad name and an endless file', async () => {
    const answers = [
      importText('a', '\n'),
      importText('a', Buffer.from('trim :é', 'latin1')),
      importText('a%40b', 'trim :a'),
      importText('a', 'set-column :a exp:{\n'.repeat(200_000)),
    ];
    expect(await statusesOf(answers)).toEqual([400, 400, 400, 400]);
  });
});
