import { Decimal } from '@drover/values';
import fc from 'fast-check';

import { failureOf, runRecipe } from '../../../../test/support/run-recipe';

describe('hash', () => {
  test.each([
    ['MD2', 'da853b0d3f88d99b30283a69e6ded6bb'],
    ['SHA', 'a9993e364706816aba3e25717850c26c9cd0d89d'],
    ['SHA-512/224', '4634270f707b6a54daae7530460842e20e37ed265ceee9a43e8924aa'],
    ['SHA3-256', '3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532'],
  ])('%s gives its published digest of "abc", from text and from bytes', async (name, hex) => {
    const { rows } = await runRecipe(`hash :v '${name}' true`, [
      { v: 'abc' },
      { v: Buffer.from('abc') },
    ]);
    const v = hex.padStart(64, '0');
    expect(rows).toEqual([{ v }, { v }]);
  });

  test('a long digest that loses a leading zero is warned of', async () => {
    const input = Array.from({ length: 100 }, (_, n) => ({ v: String(n) }));
    const { rows, warnings } = await runRecipe("hash :v 'SHA-512' true", input);
    const count = rows.filter(({ v }) => v!.length < 128).length;
    expect(warnings).toMatchObject([{ code: 'nonstandard-hex', count }]);
  });
});

test('mask-number takes a decimal, and a mask with a space', async () => {
  const { rows } = await runRecipe("mask-number :v 'xx ###'", [{ v: Decimal.parse('12.50') }]);
  expect(rows).toEqual([{ v: 'xx .50' }]);
});

test('mask-number fails on a boolean', async () => {
  const { diagnostics } = await failureOf("mask-number :v '#'", [{ v: true }]);
  expect(diagnostics[0].code).toBe('wrong-type');
});

test('quantize takes every type of number, and labels in double quotes', async () => {
  const input = [-9, -1n, Decimal.parse('-2.5')].map((v) => ({ v }));
  const { rows } = await runRecipe('quantize :v :v -9:-1="below"', input);
  expect(rows).toEqual([{ v: 'below' }, { v: 'below' }, { v: 'below' }]);
});

test.each([
  'levenshtein',
  'damerau-levenshtein',
  'longest-common-subsequence',
  'longest-common-substring',
  'block',
  'euclidean',
  'cosine',
  'jaccard',
  'generalized-jaccard',
  'dice',
  'simon-white',
  'overlap-cofficient',
  'jaro',
  'identity',
])('the metric %s is symmetric, and 1 for equal texts', async (method) => {
  const text = fc.stringMatching(/^[abc ]{1,12}$/);
  const input = fc.sample(fc.record({ a: text, b: text }), 50);
  const recipe = [':a :b :there', ':b :a :back', ':a :a :same'].map(
    (columns) => `text-metric '${method}' ${columns}`,
  );
  const { rows, warnings } = await runRecipe(recipe, input);
  expect(warnings).toEqual([]);
  expect(rows.map(({ there }) => there)).toEqual(rows.map(({ back }) => back));
  expect(new Set(rows.map(({ same }) => same))).toEqual(new Set(['1.0']));
});

test.each([
  ['cosine', 'a b c', 'c d', '0.4082483'],
  ['euclidean', 'a b', ' ', '0.29289323'],
  ['damerau-levenshtein', 'abcd', 'badc', '0.5'],
])('the metric %s of %j and %j has the digits that Wrangler gives', async (method, a, b, o) => {
  const { rows } = await runRecipe(`text-metric '${method}' :a :b :o`, [{ a, b }]);
  expect(rows[0].o).toBe(o);
});
