import { failureOf, runRecipe } from '../../../../test/support/run-recipe';

test('passes on rows that hold no JSON', async () => {
  const input = [{ other: 'x' }, { body: null }, { body: '' }, { body: ' \n' }];
  expect((await runRecipe('parse-as-json :body', input)).rows).toEqual(input);
});

test('appends a scalar or null under the name of the column', async () => {
  const input = ['7', '"x"', 'null'].map((body) => ({ body, key: 'k' }));
  const { rows } = await runRecipe('parse-as-json :body', input);
  expect(rows.map((row) => row.body)).toEqual(['7', 'x', null]);
  expect(Object.keys(rows[0])).toEqual(['key', 'body']);
});

test('leaves one row without the column for an empty array', async () => {
  const { rows } = await runRecipe('parse-as-json :body', [{ body: '[]', key: 'k' }]);
  expect(rows).toEqual([{ key: 'k' }]);
});

test('keeps a huge integer, and types an object of nulls as a record', async () => {
  const body = '{"n": 123456789012345678901234567890, "o": {"a": null}, "e": {}}';
  const { rows, types } = await runRecipe('parse-as-json :body 1', [{ body }]);
  expect(rows).toEqual([
    { body_n: '123456789012345678901234567890', body_o: '{"a":null}', body_e: '{}' },
  ]);
  expect(types).toEqual({ body_n: 'Decimal', body_o: 'Record', body_e: 'Record' });
});

test('rejects a malformed row as it stood', async () => {
  const { rejected } = await runRecipe('parse-as-json :body', [{ body: '[1' }]);
  expect(rejected).toMatchObject([{ code: 1, row: [['body', '[1']] }]);
  expect(rejected[0].message).toContain(`Column 'body' holds "[1"`);
});

test('fails on another type', async () => {
  const { diagnostics } = await failureOf('parse-as-json :body', [{ body: 7 }]);
  expect(diagnostics[0].code).toBe('wrong-type');
});
