import { type TestServer, V2 } from '../../support/test-server';
import type { Workbench } from './workbench';

const PEOPLE = 'name,city\nana,Porto\nbo,Lyon\n';
const PARSED = ["parse-as-csv :body ',' true", 'drop :body'];

export function unfinishedWorkTests(workbench: () => Workbench, server: TestServer): void {
  test('an edit of a step, and of all steps as text, outlives a reload and Escape', async () => {
    const user = workbench();
    const { page } = user;
    await user.upload('people.csv', PEOPLE);
    await user.button('Edit step 2').click();
    await user.line.fill('drop :body, :name');
    await page.reload();
    await user.sees('Editing step 2');
    await user.sees('drop :body, :name', user.line);
    await user.button('Cancel').click();

    await user.button('Edit as text').click();
    await user.field('Steps as text').fill([...PARSED, "fill-null-or-empty :city '-'"].join('\n'));
    await page.keyboard.press('Escape');
    await page.reload();
    await user.button('Edit as text').click();
    await user.sees('the text that you left');
    await user.button('Apply').click();
    await user.hasSteps([...PARSED, "fill-null-or-empty :city '-'"]);
    await user.button('Undo').click();
    await user.button('Edit as text').click();
    expect(await user.field('Steps as text').textContent()).toBe(PARSED.join(''));
  });

  test("a pipeline's unsaved change outlives a reload, until it is discarded", async () => {
    const user = workbench();
    await server.upload('unsaved', PEOPLE);
    await server.post(`${V2}/workspaces/unsaved`, { directives: PARSED });
    await server.post(`${V2}/pipelines`, { name: 'unsaved', workspace: 'unsaved' });
    await user.visit('#/default/pipelines/unsaved?stage=output');
    await user.field('format').fill('json');
    await user.page.reload();
    expect(await user.field('format').inputValue()).toBe('json');
    await user.button('Discard changes').click();
    await user.page.reload();
    expect(await user.field('format').inputValue()).toBe('csv');
  });

  test('a preview leaves the Rejected tab in reach, and a download says what it lacks', async () => {
    const user = workbench();
    const { page } = user;
    await user.upload('people.csv', PEOPLE);
    await user.enter("send-to-error exp:{ name == 'bo' }");
    await user.line.fill('uppercase :city');
    await user.hasColumn('city', ['PORTO']);
    await page.getByRole('tab', { name: 'Rejected 1' }).click();
    await page.getByRole('cell', { name: "name == 'bo'", exact: true }).waitFor();
    await user.line.fill('lowercase :city');
    await user.hasColumn('city', ['porto']);

    await user.step(2).click();
    await user.button('Download').click();
    await user.sees(/the download has every step\. The step in preview is not added yet/);
  });

  test('the keyboard goes on from the next column when one is dropped', async () => {
    const user = workbench();
    const { page } = user;
    await user.upload('people.csv', PEOPLE);
    for (const key of ['g', 'Enter', 'd', 'd', 'Enter']) await page.keyboard.press(key);
    await user.hasSteps([...PARSED, 'drop :name']);
    await user.sees('city', page.locator('[role=columnheader]:focus'));
  });
}
