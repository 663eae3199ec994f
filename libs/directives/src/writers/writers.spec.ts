import { Double, List, LocalDate, RecordValue } from '@drover/values';
import fc from 'fast-check';

import { runRecipe } from '../../../../test/support/run-recipe';

const awkwardText = fc.string({ unit: fc.constantFrom(...Array.from('a1 ,"\r\n\t#\\é😀<')) });
const cells = fc.array(awkwardText, { minLength: 1, maxLength: 5 });

function rowOf(texts: string[]): Record<string, string> {
  return Object.fromEntries(texts.map((text, index) => [`out_${index + 1}`, text]));
}

test('parse-as-csv reads back what write-as-csv wrote', async () => {
  const recipe = ['write-as-csv :out', 'keep :out', "parse-as-csv :out ','", 'drop :out'];
  await fc.assert(
    fc.asyncProperty(cells.map(rowOf), async (row) => {
      expect((await runRecipe(recipe, [row])).rows).toEqual([row]);
    }),
  );
});

test('parse-as-json reads back what write-as-json-map wrote', async () => {
  const recipe = ['write-as-json-map :j', 'keep :j', 'parse-as-json :j', 'set-headers :a,:b,:c,:d'];
  const rows = fc.record({
    a: awkwardText,
    b: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    c: fc.double({ noNaN: true, min: -1e300, max: 1e300 }).map((value) => new Double(value)),
    d: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(rows, async (row) => {
      const [before, after] = [await runRecipe([], [row]), await runRecipe(recipe, [row])];
      expect(after.rows).toEqual(before.rows);
      expect(after.types).toEqual(before.types);
    }),
  );
});

const EVERY_KIND = {
  yes: true,
  day: new LocalDate(0),
  raw: Buffer.from('hi'),
  list: new List(['<a>', null]),
  record: new RecordValue([['n', 1]]),
};

test.each(['write-as-json-map :o', 'write-as-json-object :o :yes,:day,:raw,:list,:record'])(
  '%s loses no kind of value',
  async (recipe) => {
    const { rows } = await runRecipe(recipe, [EVERY_KIND]);
    expect(rows[0].o).toBe(
      '{"yes":true,"day":"1970-01-01","raw":"aGk=","list":["<a>",null],"record":{"n":1}}',
    );
  },
);

test('write-as-csv writes bytes as base64', async () => {
  const { rows } = await runRecipe('write-as-csv :o', [{ raw: Buffer.from('hi') }]);
  expect(rows[0].o).toBe('aGk=');
});

test('write-as-json-object takes a single column', async () => {
  const { rows } = await runRecipe('write-as-json-object :o :a', [{ a: 1 }]);
  expect(rows[0].o).toBe('{"a":1}');
});
