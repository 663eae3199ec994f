import { drover } from '../support/command';
import { useTemporaryFolder } from '../support/temporary-folder';

const folder = useTemporaryFolder();

function check(recipe: string, ...args: string[]) {
  folder.write('r.recipe', recipe);
  return drover(['check', 'r.recipe', ...args], { cwd: folder.root });
}

test('every problem is shown with its line, and the span marked', async () => {
  const { status, stderr } = await check(
    'uppercse :a\n\nset-column :b exp:{\n  a +* 2\n}\nmerge :a :b',
  );
  expect(status).toBe(2);
  expect(stderr.split('\n').slice(0, 4)).toEqual([
    "r.recipe:1:1: error[unknown-directive]: There is no directive 'uppercse'.",
    '  1 | uppercse :a',
    '    | ^^^^^^^^',
    "    = Did you mean 'uppercase'?",
  ]);
  expect(stderr).toMatch(/r.recipe:4:6: error.*\n {2}4 \| {3}a \+\* 2\n {4}\| {6}\^\n/);
  expect(stderr).toMatch(/r.recipe:6:1: error\[missing-argument][^]*3 errors, 0 warnings/);
});

test('a good recipe gives its inputs and its lineage', async () => {
  expect(
    await check('set-column :total exp:{price * qty}\nrename :total :sum\nkeep :id, :sum'),
  ).toEqual({
    status: 0,
    stdout:
      'Input columns needed: price, qty, id\nOutput columns:\n' +
      '  id   from id\n  sum  from price, qty (steps 1, 2)\n',
    stderr: 'No problems.\n',
  });
});

test("--columns may be a CSV file's header, and --strict fails on a warning", async () => {
  const recipe = "parse-as-csv :body ',' true\ntrim :citty";
  const { status, stdout } = await check(recipe, '--columns', 'city,zip', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    inputs: ['body'],
    diagnostics: [{ code: 'unknown-column', line: 2, span: { start: 5, end: 11 } }],
  });
  expect((await check(recipe, '--columns', 'city,zip', '--strict')).status).toBe(2);
});

test('an unknown function is told before any row reaches it', async () => {
  const { stderr } = await check('set-column :a exp:{math:sqr(b)}');
  expect(stderr).toMatch(/warning.*sqr[^]*Did you mean.*sqrt/);
});
