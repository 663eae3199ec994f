import { Row } from '@drover/engine';

import { failureOf, runRecipe } from '../../../test/support/run-recipe';
import { compilePrecondition } from '.';
import { namesRead, unknownCalls } from './analysis';

const ROW = { n: 7, s: 'hat', none: null, 'a.b': ' x ' };
const recipeOf = (expression: string) => `set-column :out exp:{${expression}}`;

test.each([
  ['n-1.5 + -0.5', '5.0', 'Double'],
  ['0L + 0x1F + 010', '39', 'Long'],
  ['1.5e3 + 1d', '1501.0', 'Double'],
  ['2.50b * 4', '10', 'Int'],
  ['7h + 1', '8', 'BigInteger'],
  ['1.1f + 1', '2.1', 'Double'],
  ['6 & 3', '2', 'Long'],
  ['5--1', '6', 'Int'],
  ['2147483647 + 1', '2147483648', 'Long'],
  ['0 * -1', '0', 'Int'],
  ["'\\\\' + 'a'", '\\a', 'String'],
  ['var t = 0; for (i : 1..5) { if (i == 2) continue; t += i }; t', '13', 'Int'],
  ['n =~ 1..9000000000', 'true', 'Boolean'],
  ['var f = x -> { x < 2 ? 1 : x * f(x - 1) }; f(5)', '120', 'Int'],
  ['var y = 1; var f = function() { y }; y = 2; f()', '1', 'Int'],
  ['if (true) { var y = 2; return y; } 3', '2', 'Int'],
  ["n < 0 ? n : toInteger('3')", '3', 'Int'],
  ['n > 0 ? math:abs(-1) : 2', '1', 'Int'],
  ["s.charAt(0) === 'h' && n !== 1", 'true', 'Boolean'],
  ['a.b.trim()', 'x', 'String'],
  ["none.trim() ?: 'gap'", 'gap', 'String'],
  ['empty(s.substring(9))', 'true', 'Boolean'],
  ['math:abs(ctx.millis - ctx.millis) < 1000 && ctx.millis < 1e14', 'true', 'Boolean'],
  [
    "format('%e|%(,d|%x|%-4S|', 9.9999999, -1234, -1, s)",
    '1.000000e+01|(1,234)|ffffffff|HAT |',
    'String',
  ],
  ['decimal:divideq(1b, 0.0) == null', 'true', 'Boolean'],
  ['decimal:add(1.5b, 2L)', '3.5', 'Decimal'],
  [":s + '-' + :n", 'hat-7', 'String'],
  ['none ? :s', 'hat', 'String'],
  ["s.charAt(1) =~ ['a', 'e'] && 'h' =~ s.toCharArray()", 'true', 'Boolean'],
  ["{'h': 1}[s.charAt(0)] + s.charAt(0).compareTo('a')", '8', 'Int'],
  ["var d = datetime:GetDate('2024-02-01'); d.month < d.plusMonths(1).month", 'true', 'Boolean'],
  [
    "var d = datetime:GetDate('2024-02-01'); d.dayOfWeek.compareTo(d.plusDays(3).dayOfWeek)",
    '-3',
    'Int',
  ],
  [
    'var t = datetime:CurrentTimestamp(); t.toInstant() < t.plusDays(1).toInstant()',
    'true',
    'Boolean',
  ],
])('%s is %s', async (expression, text, type) => {
  const { rows, types, warnings } = await runRecipe(recipeOf(expression), [ROW]);
  expect([rows[0].out, types.out, warnings]).toEqual([text, type, []]);
});

test.each([
  ['s.constructor', 'unknown-member'],
  ['this.__proto__', 'unknown-member'],
  ['s.getClass()', 'unknown-method'],
  ['constructor:name(1)', 'unknown-function'],
  ['none.trim()', 'null-value'],
  ['empty(s.substring(1 / 0))', 'invalid-operand'],
  ["var d = datetime:GetDate('2024-02-01'); d.month < d.dayOfWeek", 'invalid-operand'],
  ['1e99999b.remainder(2.5b)', 'value-too-large'],
  ['while (true) {}', 'step-limit'],
  ['var f = function() { f() }; empty(f())', 'step-limit'],
  ['while (true) s = s + s', 'value-too-large'],
  ['var x = 9; while (true) x *= x', 'value-too-large'],
  ['size(1..2000000000)', 'value-too-large'],
  ["repeat('ab', 2000000000)", 'value-too-large'],
  ["var m = {:}; m['m'] = m; m", 'value-too-large'],
])('%s fails with %s', async (expression, code) => {
  const { phase, diagnostics } = await failureOf(recipeOf(expression), [ROW]);
  expect([phase, diagnostics[0].code]).toEqual(['execute', code]);
});

test.each(['a == b', "'' + a", 'a - 1', 'a.get(9)', 's[a]', 'arrays:hashCode(a)'])(
  '%s fails for an array that has doubled forty times',
  async (use) => {
    const doubled = 'var a = [1]; var b = [1]; for (i : 1..40) { a = [a, a]; b = [b, b] }';
    const { diagnostics } = await failureOf(recipeOf(`${doubled} ${use}`), [ROW]);
    expect(diagnostics[0].code).toBe('value-too-large');
  },
);

test.each([
  ["datetime:GetDate('2023-02-30')", '2023-02-28', 'date-clamped'],
  ["datetime:GetDateTime('2023-04-31 10:00:00')", '2023-04-30T10:00', 'date-clamped'],
  ["bytes:toString(bytes:fromHexString('61ff'))", 'a\ufffd', 'undecodable-bytes'],
  ["bytes:toString(toBytes('é'), 0, 1)", '\ufffd', 'undecodable-bytes'],
])('%s gives %s and warns', async (expression, text, code) => {
  const { rows, warnings } = await runRecipe(recipeOf(expression), [ROW]);
  expect([rows[0].out, warnings]).toMatchObject([text, [{ code }]]);

  const strict = { strict: true };
  const { diagnostics } = await failureOf(recipeOf(expression), [ROW], strict);
  expect(diagnostics[0].code).toBe(code);
  expect((await runRecipe(recipeOf(`empty(${expression})`), [ROW], strict)).rows[0].out).toBe(
    'false',
  );
});

test.each([
  ['1 < 2 <= 3', '<='],
  ['n s', 's'],
  ["new('java.io.File')", 'new'],
  ['break', 'break'],
  ['n + 09', '09'],
  ['n + 1 = 2', 'n + 1'],
])('%s is refused at %s', async (expression, marked) => {
  const recipe = recipeOf(expression);
  const { phase, diagnostics } = await failureOf(recipe);
  const { start, end } = diagnostics[0].span!;
  expect([phase, recipe.slice(start, end)]).toEqual(['parse', marked]);
});

test.each(['(', '[', '-', '1+', 'if (n) ', 'n ? 1 : ', 'f('])(
  'endless %s is refused',
  async (part) => {
    const { diagnostics } = await failureOf(recipeOf(`${part.repeat(20_000)}1`));
    expect(diagnostics[0].message).toBe('The expression is nested too deeply.');
  },
);

test('a changed collection is not shared with other rows or columns', async () => {
  const { rows } = await runRecipe(
    [
      'set-variable seen exp:{seen ?: {0}}',
      'set-column :before exp:{seen}',
      'set-column :list exp:{[0]}',
      'copy :list :original',
      'set-column :isNew exp:{list[0] += n; seen.add(n)}',
    ],
    [{ n: 1 }, { n: 2 }],
  );
  expect(rows).toEqual([
    { n: '1', before: '[0]', list: '[1]', original: '[0]', isNew: 'true' },
    { n: '2', before: '[0,1]', list: '[2]', original: '[0]', isNew: 'true' },
  ]);
});

test.each([
  ['total = 1; total', 0],
  ["optional ?: 'none'", 0],
  ['empty(nonee)', 1],
  ['missing', 1],
])('%s gives %d warnings of an unknown column', async (expression, count) => {
  expect((await runRecipe(recipeOf(expression), [ROW])).warnings).toHaveLength(count);
});

test('an int variable can be incremented, with ctx in the condition', async () => {
  const { rows, types } = await runRecipe(
    ['set-variable v exp:{1}', 'increment-variable v 2 exp:{ctx.millis > 0}', recipeOf('v')],
    [ROW],
  );
  expect([rows[0].out, types.out]).toEqual(['3', 'Long']);
});

test('the names that an expression reads leave out its own', () => {
  const text = "var v = a; t = b; if (c) d = 1; v + t + d + this.getValue('e f')";
  expect(namesRead({ text, offset: 0 })).toEqual(['a', 'b', 'c', 'd', 'e f']);
});

test('unknown calls are found without data', () => {
  expect(unknownCalls({ text: 'math:flor(1) + mth:abs(2)', offset: 10 })).toMatchObject([
    { span: { start: 10, end: 19 }, hint: "Did you mean 'floor'?" },
    { span: { start: 25, end: 32 }, hint: "Did you mean 'math'?" },
  ]);
});

test('a precondition sees only columns, in their exact case', () => {
  const test = (text: string) => compilePrecondition(text)(Row.of([['age', 3]]));
  expect(test('age < 18 && empty(other)')).toBe(true);
  expect(() => test('AGE < 18')).toThrow("no field 'AGE'");
  expect(() => test('IsNull(age)')).toThrow('cannot call functions');
  expect(() => test("'true'")).toThrow('not true or false');
});
