import { cpSync } from 'node:fs';
import path from 'node:path';

import { drover, PROJECT_ROOT } from '../support/command';
import { useTemporaryFolder } from '../support/temporary-folder';

const folder = useTemporaryFolder();

function pluginOf(name: string, compatibility: string): string {
  return `exports.compatibility = ['${compatibility}'];
    exports.directives = ({ defineDirective }) => [defineDirective({
      name: '${name}', args: {}, lineage() {}, compile: () => (row) => row.missing.member,
    })];`;
}

function run(recipe: string) {
  const env = { DROVER_PLUGINS: folder.path('plugins') };
  return drover(['run', folder.write('recipe', recipe)], { env, input: 'Crème Brûlée!\n' });
}

beforeAll(() => {
  cpSync(path.join(PROJECT_ROOT, 'examples/plugins'), folder.path('plugins'), { recursive: true });
  folder.write('plugins/future.js', pluginOf('foresee', '[99.0,)'));
  folder.write('plugins/old-node.js', pluginOf('recall', '0.1/[8.0,10.0)'));
  folder.write('plugins/rival.js', pluginOf('trim', '0.1'));
  folder.write('plugins/faulty.js', pluginOf('crash', '0.1'));
  folder.write('plugins/broken.js', 'not JavaScript');
});

test('a plugin outside any package runs, beside others that are refused by name', async () => {
  const { status, stdout, stderr } = await run(
    "#pragma load-directives slugify;\nslugify :body '_'",
  );
  expect([status, stdout]).toEqual([0, 'body\ncreme_brulee\n']);
  expect(stderr).toMatch(/broken.js was refused/);
  expect(stderr).toMatch(/future.js was refused: It supports \[99.0,\), and this is Drover/);
  expect(stderr).toMatch(/old-node.js was refused/);
  expect(stderr).toMatch(/rival.js was refused: There already is a directive 'trim'/);
});

test('a recipe that needs a refused plugin is told so', async () => {
  const { status, stderr } = await run('foresee');
  expect(status).toBe(2);
  expect(stderr).toMatch(/no directive 'foresee'[^]*future.js/);
});

test("a plugin's fault fails the run at its step", async () => {
  const { status, stderr } = await run('crash');
  expect(status).toBe(1);
  expect(stderr).toMatch(/crash \(step 1\) failed on input line 1. TypeError/);
});
