import { builtInCatalog } from '@drover/directives';
import fc from 'fast-check';

import { failureOf, runRecipe } from '../../../../test/support/run-recipe';
import { type Catalog, defineDirective, Row } from '..';

const SPLIT = "split-to-rows :v ','";

test('each step sees all the rows made from one before the next step starts', async () => {
  const recipe = [
    SPLIT,
    'set-column :before exp:{n}',
    'increment-variable n 1 true',
    'set-column :after exp:{n}',
  ];
  expect((await runRecipe(recipe, [{ v: 'a,b' }, { v: 'c' }])).rows).toEqual([
    { v: 'a', before: null, after: '2' },
    { v: 'b', before: null, after: '2' },
    { v: 'c', before: '2', after: '3' },
  ]);
});

test('of several rows made from one, only the offending one goes, as it stood', async () => {
  const recipe = [SPLIT, 'uppercase :v', "send-to-error exp:{v == 'B'}", 'lowercase :v'];
  const { rows, rejected } = await runRecipe(recipe, [{ v: 'a,b,c' }]);
  expect(rows).toEqual([{ v: 'a' }, { v: 'c' }]);
  expect(rejected).toMatchObject([{ line: 1, step: 3, row: [['v', 'B']] }]);
});

test('a step that waits keeps rows in order, with or without variables after it', async () => {
  const pause = defineDirective({
    name: 'pause',
    summary: '',
    args: {},
    examples: [],
    lineage: () => undefined,
    compile: () => (row) =>
      new Promise((resolve) => setTimeout(resolve, row.get('v') === 'a' ? 20 : 0)),
  });
  const catalog: Catalog = { names: () => [], find: (name) => builtInCatalog.find(name) ?? pause };
  for (const last of ['trim :v', 'increment-variable n 1 true']) {
    const { rows } = await runRecipe([SPLIT, 'pause', last], [{ v: 'a,b' }, { v: 'c' }], {
      catalog,
    });
    expect(rows).toEqual([{ v: 'a' }, { v: 'b' }, { v: 'c' }]);
  }
});

test('every row is accounted for', async () => {
  const step = fc.constantFrom(
    SPLIT,
    "filter-row exp:{v == 'a'}",
    "send-to-error exp:{v == 'b'}",
    'increment-variable n 1 true',
    "parse-as-csv :v ';' true",
    'parse-as-fixed-length :v 2',
  );
  const value = fc.string({ unit: fc.constantFrom(...'ab,"\n'), maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 4 }), fc.array(value), async (recipe, values) => {
      const { rows, rejected, report } = await runRecipe(
        recipe,
        values.map((v) => ({ v })),
      );
      const { read, added, written, filtered } = report.rows;
      expect([written, report.rows.rejected]).toEqual([rows.length, rejected.length]);
      expect(read + added).toBe(written + filtered + rejected.length);
      expect(read).toBeGreaterThanOrEqual(0);
    }),
    { numRuns: 300 },
  );
});

describe('warnings', () => {
  test('are counted by step and kind, with the first example', async () => {
    const lines = ['a,b', '1', '1,2,3', '1,2,3,4'].map((body) => ({ body }));
    expect((await runRecipe('parse-as-csv :body true', lines)).warnings).toMatchObject([
      { code: 'narrow-row', count: 1, step: 1, line: 2 },
      { code: 'wide-row', count: 2, line: 3, message: expect.stringContaining('it has 3') },
    ]);
  });

  test('tell of a column only if no row had it', async () => {
    const { warnings } = await runRecipe(
      ['trim :city', 'trim :zipp'],
      [{ zip: '1' }, { city: 'x' }],
    );
    expect(warnings).toMatchObject([
      { step: 2, code: 'unknown-column', hint: "Did you mean 'zip'?" },
    ]);
  });

  test('tell of a cell that a repeated name hides', async () => {
    const { warnings } = await runRecipe("merge :a :b :a '-'", [{ a: '1', b: '2' }]);
    expect(warnings).toMatchObject([
      { code: 'repeated-column', message: expect.stringContaining("'a'") },
    ]);
  });

  test.each([
    ['set-type :v boolean', 1],
    ['trim :absent', 1],
    ["merge :v :v :v '-'", 0],
  ])('fail a strict run of %s', async (recipe, step) => {
    const error = await failureOf(recipe, [{ v: 'yes' }], { strict: true });
    expect(error).toMatchObject({ phase: 'execute', diagnostics: [{ severity: 'error', step }] });
  });
});

test('a missing column that fails a row comes with the nearest name', async () => {
  const { diagnostics, rowIndex } = await failureOf('copy :nmae :b', [{ nmae: 1 }, { name: 2 }]);
  expect(rowIndex).toBe(1);
  expect(diagnostics).toMatchObject([
    { column: 'nmae', inputLine: 2, hint: "Did you mean 'name'?" },
  ]);
});

test('rows keep their columns after the cache of shapes has been emptied', () => {
  const first = Row.of([
    ['a', 1],
    ['b', 2],
  ]);
  for (let index = 0; index < 50_000; index++) Row.of([[`name${index}`, index]]);
  first.append('c', 3);
  expect(first.entries()).toEqual(
    Row.of([
      ['a', 1],
      ['b', 2],
      ['c', 3],
    ]).entries(),
  );
});
