import { failureOf, runRecipe } from '../../../../test/support/run-recipe';

test.each([
  'set-type :v number',
  "set-type :v decimal 2 'half_up'",
  "set-type :v decimal 'UP'",
  'set-type :v decimal prop:{precision=0}',
  "set-type :v double prop:{locale='nowhere'}",
])('%s is refused before any row', async (recipe) => {
  expect((await failureOf(recipe)).phase).toBe('parse');
});

test('i32 and i64 have the widths that they name', async () => {
  const input = [{ a: '70000', b: '9000000000' }];
  const { types } = await runRecipe(['set-type :a i32', 'set-type :b I64'], input);
  expect(types).toEqual({ a: 'Int', b: 'Long' });
});

test.each([
  ['short', 40000],
  ['int', 3e10 + 0.5],
  ['long', 1e19],
])('a number too large for %s fails', async (type, v) => {
  const { diagnostics } = await failureOf(`set-type :v ${type}`, [{ v }]);
  expect(diagnostics[0].code).toBe('out-of-range');
});

test.each([
  ['boolean', '1', 'turned-false'],
  ['boolean', ' true', 'turned-false'],
  ['boolean', -1, 'turned-false'],
  ['double', '9007199254740993', 'digits-lost'],
  ['float', '1e40', 'digits-lost'],
  ['string', Buffer.from([0xe9]), 'undecodable-bytes'],
  ['short', Buffer.from([0, 1, 2]), 'bytes-ignored'],
])('set-type %s warns of %j', async (type, v, code) => {
  const { warnings } = await runRecipe(`set-type :v ${type}`, [{ v }]);
  expect(warnings).toMatchObject([{ code, count: 1 }]);
});

test.each([
  ['int', '007'],
  ['boolean', 'No'],
  ['float', '0.1'],
  ['double', '1e300'],
  ['decimal 1', '0.25'],
])('set-type %s does not warn of %j', async (type, v) => {
  expect((await runRecipe(`set-type :v ${type}`, [{ v }])).warnings).toEqual([]);
});

test.each([
  ['short', '1200'],
  ['int', '1200'],
  ['long', '1200'],
  ['float', '1200.0'],
  ['double', '1200.0'],
  ['decimal', '1200.00'],
])('a locale works for %s', async (type, v) => {
  const recipe = `set-type :v ${type} prop:{locale='de-DE'}`;
  expect((await runRecipe(recipe, [{ v: '1.200,00 €' }])).rows).toEqual([{ v }]);
});

test('a locale does not let text lose its fraction', async () => {
  const failure = await failureOf("set-type :v int prop:{locale='de-DE'}", [{ v: '1,5' }]);
  expect(failure.phase).toBe('execute');
});

test.each([
  ['double', '1.234,5', "prop:{locale='de-DE'}"],
  ['decimal', '$1,200.50', "prop:{locale='en-US'}"],
  ['int', '1.234', "prop:{locale='de-DE'}"],
  ["double prop:{locale='de-DE'}", '1,234.5', "prop:{locale='en-US'}"],
  ['int', '1.5', 'double or decimal'],
])('the refusal by %s of %j names the cure', async (type, v, cure) => {
  const { diagnostics } = await failureOf(`set-type :v ${type}`, [{ v }]);
  expect(diagnostics[0].hint).toContain(cure);
});

test.each(["'HALF_UP'", "0 'SIDEWAYS'", 'prop:{precision=0}'])(
  'only a decimal heeds %s',
  async (rest) => {
    expect((await runRecipe(`set-type :v double ${rest}`, [{ v: '1.25' }])).rows).toEqual([
      { v: '1.25' },
    ]);
    expect((await failureOf(`set-type :v decimal ${rest}`)).phase).toBe('parse');
  },
);
