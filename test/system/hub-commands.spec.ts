import { existsSync } from 'node:fs';

import { drover } from '../support/command';
import { action, specOf } from '../support/hubs';
import { useTemporaryFolder } from '../support/temporary-folder';

const folder = useTemporaryFolder();
const hub = (args: string[], env = {}) => drover(['hub', ...args], { cwd: folder.root, env });
const writeJson = (name: string, json: object) => folder.write(name, JSON.stringify(json));

beforeAll(async () => {
  writeJson('hub/packages/a/1/spec.json', specOf([]));
  await hub(['keygen', 'team'], { DROVER_HUB_PASSPHRASE: 'only for this test' });
});

describe('building', () => {
  it('tells of every fault, and writes nothing', async () => {
    const add = (id: string, spec: object) => writeJson(`bad/packages/${id}/spec.json`, spec);
    const needs = (name: string) => action('install_package', { name, version: '1' });
    add('a/1', specOf([needs('a'), needs('absent')], { cdapVersion: '[7.0.0,6.0.0)' }));
    add(
      'b/latest',
      specOf([action('load_datapack', { files: ['absent.csv'] })], { created: 'now' }),
    );
    add('c/1', specOf([{ label: 'No type' }]));
    add('d/1', specOf([action('load_datapack', { files: ['../key'] })]));
    add('e/1', specOf([action('deploy_app', { jar: 'absent.jar' })]));
    add('f/1', specOf([]));
    folder.write('bad/packages/f/1/key.txt', folder.read('team.private.asc'));
    folder.write('bad/packages/g/1/spec.json', '{');

    const { status, stderr } = await hub(['build', 'bad']);
    expect([status, existsSync(folder.path('bad/packages.json'))]).toEqual([2, false]);
    for (const problem of [
      'starts above its end',
      'It installs absent 1',
      'cycle: a 1 > a 1',
      'a name such as 1.0.0',
      "'created' must be",
      "packages/b/latest/spec.json: Action 1 (load_datapack): The package has no file 'absent.csv'",
      "no 'type' in action 1",
      "leaves the package's folder",
      "no file 'absent.jar'",
      'holds a private key',
      'not valid JSON',
    ])
      expect(stderr).toContain(problem);
  });

  it('warns of a recipe that is badly written', async () => {
    const actions = [
      action('create_recipe', { name: 'a', directives: 'a.recipe' }),
      action('load_datapack', { files: ['a.recipe'], directives: ['trim'] }),
    ];
    writeJson('typo/packages/a/1/spec.json', specOf(actions));
    folder.write('typo/packages/a/1/a.recipe', 'trim :a\nuppercas :a\n');
    const { status, stderr } = await hub(['build', 'typo']);
    expect(status).toBe(0);
    expect(stderr).toMatch(/warning: .*Action 1 .*Line 2 of the recipe: .*uppercas/);
    expect(stderr).toMatch(/warning: .*Action 2 .*Line 1 of the recipe/);
  });

  it.each([
    [['build', 'nowhere'], {}, "no folder 'packages'"],
    [['build', 'hub', '--key', 'absent'], {}, 'no such file'],
    [['build', 'hub', '--key', 'team.public.asc'], {}, 'not a private key'],
    [['build', 'hub', '--key', 'team.private.asc'], {}, 'DROVER_HUB_PASSPHRASE'],
    [['build', 'hub', '--key', 'team.private.asc'], { DROVER_HUB_PASSPHRASE: 'x' }, 'stays locked'],
    [['build', 'hub', '--key', 'hub/packages/a/1/spec.json'], {}, 'would be published'],
    [['keygen', 'team'], {}, 'never overwritten'],
    [['serve', 'nowhere'], {}, 'drover hub build'],
  ])('refuses %j', async (args, env, problem) => {
    const { status, stderr } = await hub(args, env);
    expect([status, stderr]).toEqual([2, expect.stringContaining(problem)]);
  });
});
