import { LocalDate } from '@drover/values';

import { failureOf, runRecipe } from '../../../../test/support/run-recipe';

test.each([
  ["parse-as-simple-date :v 'yyyy-MM-dd'", '2023-02-30', 'date-rolled-over'],
  ["parse-as-simple-date :v 'yyyy-MM-dd'", '2023-02-03 10:00', 'trailing-text'],
  ["parse-as-simple-date :v 'd/M/yyyy'", '1/2/31', 'short-year'],
  ["parse-as-simple-date :v 'hh:mm'", '12:30', 'twelve-as-midnight'],
  ["parse-as-datetime :v 'yyyy-MM-dd HH'", '2023-02-30 10', 'date-clamped'],
  ["parse-as-datetime :v 'yyyy-MM-dd HH VV'", '2023-02-03 10 Europe/Oslo', 'offset-discarded'],
  ['parse-as-currency :v :v', '$5.25 each', 'trailing-text'],
])('%s warns of %s, and shows it', async (recipe, v, code) => {
  const { warnings } = await runRecipe(recipe, [{ v }]);
  expect(warnings).toMatchObject([{ code, message: expect.stringContaining(v) }]);
});

test.each([
  ["parse-as-simple-date :v 'yyyy-MM-dd'", '0001-01-01 '],
  ["parse-as-simple-date :v 'EEE, d MMM yy h:mm a'", 'Wed, 9 Apr 31 12:05 am'],
  ["parse-as-datetime :v 'yyyy-MM-dd HHX'", '2023-02-03 24Z'],
])('%s does not warn of %s', async (recipe, v) => {
  expect(await runRecipe(recipe, [{ v }])).toMatchObject({ warnings: [], rejected: [] });
});

test.each([
  ['seconds', 60, '1970-01-01T00:01Z[UTC]'],
  ['milliseconds', '-1', '1969-12-31T23:59:59.999Z[UTC]'],
  ['microseconds', 9_007_199_254_740_993n, '2255-06-05T23:47:34.740993Z[UTC]'],
])('parse-timestamp counts %s exactly', async (unit, v, expected) => {
  expect((await runRecipe(`parse-timestamp :v '${unit}'`, [{ v }])).rows).toEqual([
    { v: expected },
  ]);
});

test.each(['', ' 1', '1.5', '9223372036854775807', '9223372036854775808'])(
  'parse-timestamp rejects "%s"',
  async (v) => {
    expect((await runRecipe("parse-timestamp :v 'seconds'", [{ v }])).rejected).toMatchObject([
      { code: 2 },
    ]);
  },
);

test.each([
  'parse-timestamp :v seconds',
  "parse-timestamp :v 'days'",
  "current-datetime :v 'PST'",
  "format-as-currency :v :v 'en-US'",
])('refuses %s', async (recipe) => {
  expect((await failureOf(recipe)).phase).toBe('parse');
});

test('format-date takes a date as midnight in UTC, and fails on a datetime', async () => {
  const { rows } = await runRecipe("format-date :v 'yyyy-MM-dd HH z'", [{ v: new LocalDate(1) }]);
  expect(rows).toEqual([{ v: '1970-01-02 00 UTC' }]);
  const recipe = ['current-datetime :v', "format-date :v 'yyyy'"];
  expect((await failureOf(recipe, [{}])).phase).toBe('execute');
});

test('diff-date takes now for the start of the run', async () => {
  const recipe = ['parse-timestamp :v', 'diff-date NOW v v'];
  const result = await runRecipe(recipe, [{ v: '1000' }], { startedAt: 3500 });
  expect(result).toMatchObject({ rows: [{ v: '2500' }], warnings: [] });
});
