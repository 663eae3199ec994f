import {
  action,
  configOf,
  PNG,
  recipeAction,
  TestHub,
  useFileServer,
  wranglerOf,
} from '../../support/hubs';
import { NS } from '../../support/server-pipelines';
import { TestServer, V2 } from '../../support/test-server';
import { useWorkbench } from './use-workbench';
import { eventually } from './workbench';

const MARKUP = '<img src=x onerror=alert(1)><script>alert(2)</script>';
const SCRIPT_ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(3)"><script>alert(4)</script></svg>';
const CONFIG = configOf('any', wranglerOf({ directives: 'trim :body' }), 'out');

const web = useFileServer();
const team = new TestHub(web, 'team');
const server = new TestServer();

beforeAll(async () => {
  const notes = { ...action('informational', { steps: [MARKUP] }), label: MARKUP };
  const texts = { label: MARKUP, description: MARKUP, author: MARKUP, categories: [MARKUP] };
  const files = { 'icon.png': SCRIPT_ICON, 'license.txt': MARKUP };
  team.put({ 'metadata.json': { name: `Team ${MARKUP}` } });
  team.add('marked', [notes], files, { ...texts, paidLink: 'javascript:alert(5)' });
  const deploy = action('create_pipeline', { name: 'a', config: 'absent.json' });
  team.add('flawed', [action('deploy_app', { jar: 'a.jar' }), recipeAction('kept'), deploy], {
    'icon.png': PNG,
  });
  team.add('sketch', [action('create_pipeline_draft', { name: 'Lead dump', config: CONFIG })]);
  await server.start({
    DROVER_HUBS: `${team.url}+${web.url}/gone`,
    DROVER_UNCHECKED_HUBS: team.url,
  });
});
afterAll(() => server.dispose());

const workbench = useWorkbench(server);
const titles = () => workbench().page.locator('.hub-package strong').allTextContents();
const statuses = () => workbench().page.locator('dialog .tag').allTextContents();

async function openHub(tab: string | RegExp): Promise<void> {
  // A package need not have an icon.
  workbench().expectFailedRequests(404);
  await workbench().visit();
  await workbench().link('Hub').click();
  await workbench().page.getByRole('tab', { name: tab }).click();
}

test('a package is found, installed under another name, and opened', async () => {
  const user = workbench();
  await openHub('Built-in');
  await user.field('Category').selectOption('people');
  await eventually(titles, ['Contact list', 'Mask personal data']);
  await user.field('Search').fill('mailing');
  await eventually(titles, ['Contact list']);
  expect(await user.accessibilityFaults()).toEqual([]);

  await user.button(/^Contact list/).click();
  await user.field('name').fill('my-contacts');
  await user.button('Install').click();
  await eventually(statuses, ['done', 'done', 'done']);
  expect(await user.accessibilityFaults()).toEqual([]);
  expect((await server.get(`${V2}/recipes/name/my-contacts`)).status).toBe(200);

  await user.link(/^Open the workspace/).click();
  await user.settles();
  await user.sees('Bruno Sample');
});

test("a hub's text and icons run no script, and its license must be accepted", async () => {
  const user = workbench();
  await openHub(/^Team <img/);
  await eventually(titles, [MARKUP, 'flawed', 'sketch']);
  await user.page.locator('.hub-icon img').waitFor();

  await user.button(/^<img/).click();
  await user.sees(MARKUP, user.page.locator('.hub-license'));
  expect(await user.button('Install').isDisabled()).toBe(true);
  await user.field('I accept these terms').check();
  await user.button('Install').click();
  await eventually(statuses, ['done']);
  await user.sees(MARKUP, user.page.locator('.hub-steps p'));
  expect(await user.page.locator('main :is(img, script, a[href^=javascript])').count()).toBe(1);

  const icon = `${server.url}/api/hub/packages/marked/1.0.0/icon.png?marketHost=${team.url}`;
  const saved = user.page.waitForEvent('download');
  await expect(user.page.goto(icon)).rejects.toThrow('Download is starting');
  await saved;
});

test('a failed install shows each step, and can be tried again', async () => {
  const user = workbench();
  await openHub(/^Team/);
  await user.button(/^flawed/).click();
  await user.button('Install').click();
  await eventually(statuses, ['unsupported', 'done', 'failed']);
  await user.sees("The package has no file 'absent.json'.");

  await user.button('Back to try again').click();
  await user.button('Install').click();
  await eventually(statuses, ['unsupported', 'skipped', 'failed']);
});

test('an installed draft is opened, changed and deployed, and replaces no pipeline', async () => {
  const user = workbench();
  await server.put(`${NS}/apps/Lead_dump`, { config: CONFIG });
  await openHub(/^Team/);
  await user.button(/^sketch/).click();
  await user.button('Install').click();
  await user.link('Open the draft Lead dump').click();
  await user.button('Deploy').click();
  await user.sees("There is already a pipeline 'Lead_dump'");
  expect(await user.accessibilityFaults()).toEqual([]);

  const written = await user.field('Config').inputValue();
  await user.field('Name').fill('leads');
  await user.field('Config').fill('{');
  await user.button('Deploy').click();
  await user.sees('The config is not valid JSON');
  await user.field('Config').fill(written.replace('trim', 'uppercase'));
  await user.button('Deploy').click();
  await user.page.getByRole('heading', { name: 'leads' }).waitFor();
  expect((await server.get(`${NS}/apps/leads`)).body.configuration).toContain('uppercase :body');

  await user.button('Drafts').click();
  expect(await user.field('Config').inputValue()).toBe(written);
});

test('a hub that is down shows its own error', async () => {
  const user = workbench();
  user.expectFailedRequests(502);
  await openHub(/has a problem/);
  await user.sees('The hub has no packages.json');
  await user.page.getByRole('tab', { name: 'Built-in' }).click();
  await user.sees('Web server logs');
});
