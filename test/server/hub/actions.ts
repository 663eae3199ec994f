import { readFileSync } from 'node:fs';

import {
  action,
  configOf,
  install,
  recipeAction,
  statusesOf,
  type TestHub,
  useFileServer,
  wranglerOf,
  zipOf,
} from '../../support/hubs';
import { NS, STUDIO } from '../../support/server-pipelines';
import { type TestServer, V2 } from '../../support/test-server';

const PIPELINE = { scope: 'system', name: 'cdap-data-pipeline', version: '[6.0.0,7.0.0)' };
export const CONFIG = configOf('any', wranglerOf({ directives: 'trim :body' }), 'out');
export const SLUGIFY = readFileSync('examples/plugins/slugify.mjs');

export function actionTests(server: TestServer, hub: TestHub): void {
  const outside = useFileServer();
  const installed = (name: string, more: object = {}) =>
    install(server, { name, marketHost: hub.url, ...more });
  const recipe = (name: string) => server.get(`${V2}/recipes/name/${name}`);

  describe('each action', () => {
    it.each([
      ['create_pipeline', 'pipeline.json', CONFIG],
      ['create_app', 'export.json', { name: 'other', artifact: PIPELINE, config: CONFIG }],
    ])('%s deploys a pipeline from %s, once', async (type, config, content) => {
      hub.add(type, [action(type, { name: type, artifact: PIPELINE, config })], {
        [config]: content,
      });
      expect(statusesOf(await installed(type))).toEqual(['done']);
      expect(JSON.parse((await server.get(`${NS}/apps/${type}`)).body.configuration)).toEqual(
        CONFIG,
      );
      expect(statusesOf(await installed(type))).toEqual(['skipped']);
    });

    it.each([
      ['create_pipeline_draft', 'pipeline.json'],
      ['create_hydrator_draft', CONFIG],
    ])('%s saves a draft, and deploys nothing', async (type, config) => {
      const actions = [action(type, { name: type, artifact: PIPELINE, config })];
      hub.add(type, actions, { 'pipeline.json': CONFIG });
      expect(statusesOf(await installed(type))).toEqual(['done']);
      expect((await server.get(`${STUDIO}/drafts/${type}`)).body).toMatchObject({
        name: type,
        config: CONFIG,
      });
      expect((await server.get(`${NS}/apps/${type}`)).status).toBe(404);
      expect(statusesOf(await installed(type))).toEqual(['skipped']);
    });

    it('makes workspaces of data, and records its targets', async () => {
      const actions = [
        action('create_dataset', { name: 'sales', type: 'table' }),
        action('create_stream', { name: 'clicks', loadfiles: ['a.csv'] }),
        action('load_datapack', { name: 'sales', files: ['a.csv', 'b.csv'] }),
        action('load_datapack', { files: ['b.csv'] }),
      ];
      hub.add('data', actions, { 'a.csv': 'a\n', 'b.csv': 'b\n' });
      const { steps } = (await installed('data')).body;
      expect(
        steps.map(({ entities }: { entities: object[] }) => entities.map(Object.values)),
      ).toEqual([
        [['dataset', 'sales']],
        [
          ['stream', 'clicks'],
          ['workspace', 'clicks_a.csv'],
        ],
        [
          ['workspace', 'sales_a.csv'],
          ['workspace', 'sales_b.csv'],
        ],
        [['workspace', 'data_b.csv']],
      ]);
      expect((await server.execute('sales_b.csv', [])).body.values).toEqual([{ body: 'b' }]);
      expect(statusesOf(await installed('data'))).toEqual(Array(4).fill('skipped'));
    });

    it('create_recipe takes a list, a recipe file or JSON', async () => {
      const sources = [['trim :a', 'drop :b'], 'steps.recipe', 'steps.json'];
      hub.add(
        'recipes',
        sources.map((directives, index) =>
          action('create_recipe', { name: `r${index}`, directives }),
        ),
        { 'steps.recipe': 'trim :a\r\ndrop :b\r\n', 'steps.json': { directives: sources[0] } },
      );
      await installed('recipes');
      for (const name of ['r0', 'r1', 'r2'])
        expect((await recipe(name)).body.directives).toEqual(sources[0]);
    });

    it('informational gives its steps, and an unknown type is unsupported', async () => {
      hub.add('notes', [
        action('informational', { steps: ['One.', 'Two.'] }),
        action('toString', {}),
      ]);
      expect((await installed('notes')).body).toMatchObject({
        outcome: 'partial',
        steps: [{ status: 'done', instructions: ['One.', 'Two.'] }, { status: 'unsupported' }],
      });
    });

    it.each([
      'create_artifact',
      'create_plugin_artifact',
      'create_driver_artifact',
      'one_step_deploy_plugin',
      'one_step_deploy_app',
      'deploy_app',
    ])('%s reports a jar as unsupported, and installs JavaScript', async (type) => {
      const config = {
        parents: ['system:wrangler-transform[4.0.0,5.0.0)'],
        properties: { a: 'b' },
      };
      const module = { name: 'slugs', version: '2.0.0', jar: 'a.mjs', config: 'a.json' };
      const actions = [action(type, { name: 'java', jar: 'a.jar' }), action(type, module)];
      hub.add(type, actions, { 'a.mjs': SLUGIFY, 'a.json': config });
      const answer = await install(server, { name: type, marketHost: hub.url }, type);
      expect(statusesOf(answer)).toEqual(['unsupported', 'done']);
      const detail = await server.get(`/v3/namespaces/${type}/artifacts/slugs/versions/2.0.0`);
      expect(detail.body).toMatchObject({ scope: 'USER', ...config });
    });

    it('fetches external code only from a listed hub', async () => {
      hub.put({ 'downloads/all.zip': await zipOf({ 'lib/slugify.mjs': SLUGIFY }) });
      const from = (externalArchive: string) => [
        recipeAction(`beside-${externalArchive.length}`),
        action('create_artifact', {
          name: 'far',
          externalArchive,
          externalArchiveJar: 'lib/slugify.mjs',
        }),
      ];
      hub.add('far', from(`${outside.url}/all.zip`));
      hub.add('near', from(`${hub.url}/downloads/all.zip`));
      expect((await installed('far')).status).toBe(403);
      expect(outside.requests).toEqual([]);
      expect(statusesOf(await installed('near'))).toEqual(['done', 'done']);
    });
  });

  describe("CDAP's example packages", () => {
    it('PurchaseExample is for another release, and is all Java', async () => {
      const artifact = { scope: 'user', name: 'PurchaseHistoryExample', version: '4.0.1' };
      const actions = [
        action('create_artifact', { ...artifact, jar: 'PurchaseHistoryExample-4.0.1.jar' }),
        action('create_app', { name: 'PurchaseHistory', artifact }),
      ];
      hub.add('PurchaseExample/4.0.1', actions, {}, { cdapVersion: '[4.0.0,4.1.0)' });
      expect((await installed('PurchaseExample')).body.message).toContain(
        'is for CDAP [4.0.0,4.1.0)',
      );
      hub.add('PurchaseExample/6.0.0', actions);
      expect(statusesOf(await installed('PurchaseExample'))).toEqual([
        'unsupported',
        'unsupported',
      ]);
    });

    it('sfdc-lead-dump gets its pipeline, upgraded, under a name that may be changed', async () => {
      const pipeline = { name: 'SFDC Lead Dump', artifact: { ...PIPELINE, version: '4.0.0' } };
      const actions = [
        action('create_artifact', {
          name: 'sfdc-plugins',
          version: '1.0.0',
          jar: 'sfdc-plugins.jar',
        }),
        action('create_app', { ...pipeline, config: 'sfdc.json' }, 'name'),
      ];
      hub.add('sfdc-lead-dump/1.0.1', actions, { 'sfdc.json': CONFIG });
      expect(statusesOf(await installed('sfdc-lead-dump'))).toEqual(['unsupported', 'done']);
      await installed('sfdc-lead-dump', { arguments: { name: 'leads' } });
      for (const name of ['SFDC_Lead_Dump', 'leads'])
        expect((await server.get(`${NS}/apps/${name}`)).status).toBe(200);

      const refused = await installed('sfdc-lead-dump', { arguments: { config: 'other.json' } });
      expect([refused.status, refused.body.message]).toEqual([
        400,
        expect.stringContaining('2.name'),
      ]);
    });

    it('mysql-jdbc-driver needs its license accepted, and its jar is never fetched', async () => {
      const driver = action('create_artifact', {
        name: 'mysql-connector-java',
        externalArchive: `${outside.url}/mysql.zip`,
        externalArchiveJar: 'mysql-connector-java-5.1.39-bin.jar',
      });
      hub.add('mysql-jdbc-driver/5.1.39', [driver], { 'license.txt': 'The GPL' });
      expect((await installed('mysql-jdbc-driver')).body.message).toContain('acceptLicense');
      const accepted = await installed('mysql-jdbc-driver', { acceptLicense: true });
      expect([statusesOf(accepted), outside.requests]).toEqual([['unsupported'], []]);
    });
  });
}
