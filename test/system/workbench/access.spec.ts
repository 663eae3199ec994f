import { passwordOf, useSecuredServer } from '../../support/secured-server';
import { V2 } from '../../support/test-server';
import { useWorkbench } from './use-workbench';
import type { Workbench } from './workbench';

jest.setTimeout(180_000);

const PARSED = ["parse-as-csv :body ',' true", 'drop :body'];

const server = useSecuredServer({ rita: [], tom: [], nils: [] });
const workbench = useWorkbench(server);

beforeAll(async () => {
  const admin = server.as('admin');
  await admin.upload('people', 'name,city\nana,Porto\nbo,Lyon\n');
  await admin.post(`${V2}/workspaces/people`, { directives: PARSED });
  await admin.post(`${V2}/pipelines`, { name: 'nightly', workspace: 'people' });
  await admin.put('/v3/namespaces/team');
  for (const [name, namespace] of [
    ['rita', 'default'],
    ['tom', 'team'],
  ]) {
    await admin.post('/v3/security/authorization/privileges/grant', {
      authorizable: { entityType: 'NAMESPACE', entityParts: { NAMESPACE: namespace } },
      principal: { name, type: 'USER' },
      actions: ['READ'],
    });
  }
});

async function logIn(user: Workbench, name: string, password = passwordOf(name)): Promise<void> {
  await user.field('Name').fill(name);
  await user.field('Password').fill(password);
  await user.page.keyboard.press('Enter');
}

test('a user who may only read tries steps, and is told why saving and running are refused', async () => {
  const user = workbench();
  const { page } = user;
  user.expectFailedRequests(401, 403);
  await user.visit('#/default/workspaces/people');
  await logIn(user, 'rita', 'wrong');
  await user.sees('The name or the password is wrong.');
  expect(await user.accessibilityFaults()).toEqual([]);
  await logIn(user, 'rita');

  await user.sees('Read only');
  await user.enter('uppercase :city');
  await page.reload();
  await user.hasColumn('city', ['PORTO', 'LYON']);
  expect((await server.as('admin').get(`${V2}/workspaces/people`)).body.directives).toEqual(PARSED);

  await user.button('Save recipe').click();
  await user.field('Name').fill('mine');
  await user.button('Save').click();
  await user.sees(/You may not save this recipe\..*rita.*WRITE/);
  expect(await user.accessibilityFaults()).toEqual([]);
  await user.button('Cancel').click();
  await user.link('Pipelines').click();
  await user.button('Run').click();
  await user.button('Run').click();
  await user.sees(/You may not run this pipeline\..*rita.*EXECUTE/);
  await user.button('Cancel').click();

  await user.button('Log out').click();
  await user.button('Log in').waitFor();
  await page.reload();
  await user.button('Log in').waitFor();
});

test('a token that the server no longer takes leads to the login, and back to the typing', async () => {
  const user = workbench();
  const { page } = user;
  user.expectFailedRequests(401);
  await user.visit('#/default/workspaces/people');
  await logIn(user, 'rita');
  await user.line.fill('drop :city');
  await user.hasColumn('city', ['Porto', 'Lyon'], '.is-dropped');

  await page.evaluate(() => localStorage.setItem('drover.token', '"expired"'));
  await page.reload();
  await logIn(user, 'rita');
  await user.sees('drop :city', user.line);
});

test('a user starts in a namespace that they may see', async () => {
  const user = workbench();
  user.expectFailedRequests(401, 403);
  await user.visit();
  await logIn(user, 'tom');
  await user.page.waitForURL(/#\/team\/workspaces$/);
  await user.button(/^Try the example/).click();
  await user.sees(/You may not add data here\..*tom.*WRITE/);
});

test('a user without any privilege is told so, and can log out', async () => {
  const user = workbench();
  user.expectFailedRequests(401, 403);
  await user.visit();
  await logIn(user, 'nils');
  await user.sees(/You may not see the data here\..*nils/);
  await user.button('Log out').click();
  await user.button('Log in').waitFor();
});
