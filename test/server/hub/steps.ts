import {
  action,
  configOf,
  install,
  recipeAction,
  statusesOf,
  type TestHub,
  zipOf,
} from '../../support/hubs';
import { type TestServer, V2 } from '../../support/test-server';
import { CONFIG, SLUGIFY } from './actions';

export function stepTests(server: TestServer, hub: TestHub): void {
  let brokenCount = 0;
  const installed = (name: string, more: object = {}) =>
    install(server, { name, marketHost: hub.url, ...more });
  const recipe = (name: string) => server.get(`${V2}/recipes/name/${name}`);
  const needs = (name: string) => action('install_package', { name, version: '1.0.0' });

  it('stops at a step that fails, and is then simply run again', async () => {
    const deploy = action('create_pipeline', { name: 'mended', config: 'pipeline.json' });
    const actions = [recipeAction('before'), deploy, recipeAction('after')];
    hub.add('mended', actions, { 'pipeline.json': configOf('any', { name: 'Absent' }, 'out') });
    const failed = await installed('mended');
    expect([failed.body.outcome, statusesOf(failed)]).toEqual([
      'failed',
      ['done', 'failed', 'skipped'],
    ]);
    expect(failed.body.steps[1].message).toContain("'Absent'");
    expect((await recipe('after')).status).toBe(404);

    hub.put({ 'packages/mended/1.0.0/pipeline.json': CONFIG });
    expect(statusesOf(await installed('mended'))).toEqual(['skipped', 'done', 'done']);
  });

  it.each([
    [action('create_recipe', { name: 'a' }), "needs the argument 'directives'"],
    [action('create_recipe', { name: 'a\0', directives: [] }), 'no control characters'],
    [action('create_recipe', { name: 7, directives: [] }), "'name' must be text"],
    [action('load_datapack', { files: ['absent.csv'] }), "no file 'absent.csv'"],
    [action('load_datapack', { name: 'x'.repeat(255), files: ['text'] }), '1 to 255 characters'],
    [action('create_pipeline', { name: 'a', config: 'text' }), 'not valid JSON'],
    [action('create_pipeline', { name: 'a/b', config: CONFIG }), 'ASCII letters'],
    [action('create_pipeline_draft', { name: 'a', artifact: 7, config: {} }), "'artifact' must be"],
    [action('create_artifact', { name: 'a\0', jar: 'a.js' }), 'ASCII letters'],
    [action('install_package', { name: 'a' }), "needs the argument 'version'"],
  ])('fails the step %j', async (written, problem) => {
    const name = `broken-${++brokenCount}`;
    hub.add(name, [written], { text: 'text', 'a.js': SLUGIFY });
    const { steps } = (await installed(name)).body;
    expect(steps).toMatchObject([{ status: 'failed', message: expect.stringContaining(problem) }]);
  });

  it('overwrites nothing', async () => {
    await server.put(`${V2}/recipes/name/mine/text`, 'drop :mine');
    await server.upload('mine_a.csv', 'mine\n');
    const load = action('load_datapack', { files: ['a.csv'] });
    hub.add('mine', [recipeAction('mine'), load], { 'a.csv': 'theirs\n' });
    expect(statusesOf(await installed('mine'))).toEqual(['skipped', 'skipped']);
    expect((await recipe('mine')).body).toMatchObject({ version: 1, directives: ['drop :mine'] });
    expect((await server.execute('mine_a.csv', [])).text).not.toContain('theirs');
  });

  it('takes each step once when it is asked for several times at once', async () => {
    const answers = await Promise.all(
      [1, 2, 3].map(() => install(server, { name: 'json-orders' }, 'race')),
    );
    for (const step of [0, 1, 2])
      expect(answers.map(({ body }) => body.steps[step].status).sort()).toEqual([
        'done',
        'skipped',
        'skipped',
      ]);
  });

  it('takes the packages that it needs first, each once, with their licenses', async () => {
    hub.add('base', [recipeAction('base')], {}, { licenseInfo: { name: 'Some terms' } });
    hub.add('middle', [needs('base')]);
    hub.add('top', [recipeAction('top'), needs('middle'), needs('base')]);
    const detail = await server.get(`/api/hubs/packages/top/1.0.0?marketHost=${hub.url}`);
    expect(detail.body.licenses).toEqual([
      { package: 'base', version: '1.0.0', text: 'Some terms' },
    ]);
    expect((await installed('top')).status).toBe(400);

    const { steps } = (await installed('top', { acceptLicense: true })).body;
    expect(steps).toMatchObject(
      ['base', 'middle', 'top', 'top', 'top'].map((name) => ({ package: name, status: 'done' })),
    );
    expect(statusesOf(await installed('top', { acceptLicense: true }))).toEqual(
      Array(5).fill('skipped'),
    );
  });

  it('is refused before any step for a fault of the package', async () => {
    const first = recipeAction('never');
    hub.add('hen', [first, needs('egg')]);
    hub.add('egg', [first, needs('hen')]);
    hub.add('orphan', [first, needs('absent')]);
    hub.add('climber', [first, action('load_datapack', { files: ['../../hen/1.0.0/spec.json'] })]);
    hub.add('jar', [first, action('deploy_app', { jar: '/a.jar' })]);
    hub.add('slip', [first], { 'archive.zip': await zipOf({ '../out.txt': 'x' }) });
    hub.add('bomb', [first], { 'archive.zip': await zipOf({ zeros: Buffer.alloc(2 ** 21) }) });
    hub.add('large', [first], { 'archive.zip': Buffer.alloc(2 ** 21) });
    for (const [name, status, problem] of [
      ['hen', 400, 'cycle: hen 1.0.0 > egg 1.0.0 > hen 1.0.0'],
      ['orphan', 404, "no package 'absent'"],
      ['climber', 400, "leaves the package's folder"],
      ['jar', 400, "leaves the package's folder"],
      ['slip', 400, "leaves the package's folder"],
      ['bomb', 400, 'DROVER_MAX_PACKAGE_MB'],
      ['large', 400, 'DROVER_MAX_PACKAGE_MB'],
    ] as const)
      expect((await installed(name)).body).toMatchObject({
        status,
        message: expect.stringContaining(problem),
      });
    expect((await recipe('never')).status).toBe(404);
  });
}
