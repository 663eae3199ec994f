import { useServer, V2 } from '../support/test-server';

const server = useServer();
const PARSE = ["parse-as-csv :body ',' true", 'drop :body'];

const trace = (request: object) => server.post(`${V2}/workspaces/people/trace`, request);
const profile = (id: string, request: object) =>
  server.post(`${V2}/workspaces/${id}/profile`, request);

beforeAll(() => server.upload('people', 'name,age,tags\n Ana,31,a|b\nBo,x,c\nCy,47,\nDi,31,d\n'));

describe('a trace', () => {
  const directives = [
    ...PARSE,
    '// Comments are no steps.',
    'trim :name',
    "filter-rows-on condition-true name == 'Cy'",
    "send-to-error age == 'x'",
    "split-to-rows :tags '\\|'",
    'rename :tags :tag',
    'set-type :age int',
    'copy :age :years',
    'trim :nmae',
  ];
  const detailOf = async (step: number, options = {}) =>
    (await trace({ directives, step, ...options })).body.detail;

  test('accounts for the rows and columns of each step, and stores nothing', async () => {
    const { steps, rowCounts, detail } = (await trace({ directives })).body;
    expect(steps).toMatchObject([
      { step: 1, directive: 'parse-as-csv', columns: { added: ['name', 'age', 'tags'] } },
      { rows: { in: 4, out: 4 }, columns: { added: [], removed: ['body'] } },
      { step: 3, line: 4, columns: { added: [], removed: [], renamed: [] } },
      { rows: { in: 4, out: 3, filtered: 1, rejected: 0 } },
      { rows: { in: 3, out: 2, filtered: 0, rejected: 1 } },
      { rows: { in: 2, out: 3, added: 1 }, columns: { added: [], removed: [], renamed: [] } },
      { columns: { added: [], removed: [], renamed: [{ from: 'tags', to: 'tag' }] } },
      { warnings: [] },
      { columns: { added: ['years'] } },
      { warnings: [{ code: 'unknown-column' }] },
    ]);
    expect(rowCounts).toMatchObject({ read: 4, added: 1, written: 3, filtered: 1, rejected: 1 });
    expect(detail).toBeUndefined();
    expect((await server.get(`${V2}/workspaces/people`)).body.directives).toEqual([]);
  });

  test('shows the cells that a step changed', async () => {
    const text = (value: string) => ({ value, type: 'String' });
    expect(await detailOf(3, { changedOnly: true })).toEqual({
      step: 3,
      headers: ['name', 'age', 'tags'],
      rows: [
        {
          line: 2,
          values: { name: 'Ana', age: '31', tags: 'a|b' },
          changes: [{ column: 'name', before: text(' Ana'), after: text('Ana') }],
        },
      ],
      removedRows: [],
      changedRowCount: 1,
      changedCellCount: 1,
    });
    expect((await detailOf(6)).rows[1].changes).toEqual([
      { column: 'tags', before: text('a|b'), after: text('b') },
    ]);
    expect((await detailOf(7)).changedCellCount).toBe(0);
    const typed = { value: '31', type: 'Int' };
    expect(await detailOf(8, { limit: 1 })).toMatchObject({
      rows: [{ changes: [{ before: text('31'), after: typed }] }],
      changedRowCount: 3,
    });
    expect((await detailOf(9)).rows[0].changes).toEqual([{ column: 'years', after: typed }]);
  });

  test('shows the rows that a step removed', async () => {
    expect((await detailOf(4)).removedRows).toEqual([
      { line: 4, values: { name: 'Cy', age: '47', tags: '' }, reason: 'filtered' },
    ]);
    expect((await detailOf(5)).removedRows).toMatchObject([
      { line: 3, reason: 'rejected', code: 1 },
    ]);
  });

  test.each([
    ['set-type :age int', 'execute'],
    ['uppercse :name', 'parse'],
  ])('has all rows in the steps before a failing %s', async (failing, phase) => {
    const { status, body } = await trace({
      directives: [...PARSE, failing, 'trim :name'],
      step: 3,
    });
    expect([status, body.detail]).toEqual([200, undefined]);
    expect(body.steps).toMatchObject([{ rows: { in: 4, out: 4 } }, { rows: { in: 4, out: 4 } }]);
    expect(body.failure).toMatchObject({ phase, directiveIndex: 3 });
  });

  test('reads the sample that is asked for, and refuses a step that is not there', async () => {
    const sampling = { method: 'reservoir', limit: 3 };
    expect((await trace({ directives, sampling })).body.steps[0].rows.in).toBe(2);
    expect((await trace({ directives, step: 11 })).body.message).toMatch(
      /'step' must be at most 10/,
    );
    expect((await server.post(`${V2}/workspaces/none/trace`, {})).status).toBe(404);
  });
});

describe('a profile', () => {
  test('describes each column after the directives', async () => {
    const { body } = await profile('people', { directives: PARSE, bins: 2, topValues: 1 });
    expect(body).toMatchObject({ rowCount: 4, exactUpTo: 100_000, sampling: { complete: true } });
    expect(body.columns[1]).toEqual({
      name: 'age',
      types: { String: 4 },
      nullCount: 0,
      emptyCount: 0,
      absentCount: 0,
      distinctCount: 3,
      estimated: false,
      topValues: [{ value: '31', count: 2 }],
      range: { scale: 'number', count: 3, min: '31', max: '47' },
      histogram: [
        { from: '30', to: '40', count: 2 },
        { from: '40', to: '50', count: 1 },
      ],
    });
    expect(body.columns[2]).toMatchObject({ emptyCount: 1, range: { scale: 'length', max: '3' } });
  });

  test('covers the whole workspace when asked, and marks an estimate', async () => {
    const lines = Array.from({ length: 150_000 }, (_, index) => `${index},${index % 3}\n`);
    await server.upload('big', `id,kind\n${lines.join('')}`);
    const sampled = await profile('big', { directives: PARSE, sampling: { limit: 11 } });
    expect(sampled.body).toMatchObject({ rowCount: 10, sampling: { complete: false } });

    const { rowCount, columns } = (await profile('big', { directives: PARSE, whole: true })).body;
    expect([rowCount, columns]).toMatchObject([
      150_000,
      [
        { estimated: true, range: { min: '0', max: '149999' } },
        { estimated: false, distinctCount: 3 },
      ],
    ]);
    expect(Math.abs(columns[0].distinctCount - 150_000)).toBeLessThan(4500);
  });

  test('refuses a bad recipe, and a sample of the whole', async () => {
    expect((await profile('people', { directives: ['uppercse :a'] })).body.phase).toBe('parse');
    expect((await profile('people', { whole: true, sampling: {} })).status).toBe(400);
  });
});
