import { writeFileSync } from 'node:fs';

import type { TestServer } from '../../support/test-server';
import type { Workbench } from './workbench';

export function startingTests(workbench: () => Workbench, server: TestServer): void {
  test('the example opens, and its menu is accessible', async () => {
    const user = workbench();
    await user.visit();
    await user.button(/^Try the example/).waitFor();
    expect(await user.accessibilityFaults()).toEqual([]);
    await user.button(/^Try the example/).click();
    await user.page.getByRole('tab', { name: 'Rows 120' }).waitFor();
    await user.button('Menu of city').click();
    expect(await user.accessibilityFaults()).toEqual([]);
  });

  test('a dropped file shows its progress', async () => {
    const user = workbench();
    const { page } = user;
    const suggestion = new Promise<() => Promise<void>>((resolve) => {
      void page.route('**/suggest', (call) => resolve(() => call.continue()));
    });
    await user.visit();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['{"a": "x"}\n{"a": "y"}\n'], 'lines.jsonl'));
      return transfer;
    });
    await page.getByText('Drop a file here').dispatchEvent('drop', { dataTransfer });
    const answer = await suggestion;
    expect(await page.getByRole('progressbar').getAttribute('value')).toBe('1');
    await answer();
    await user.hasColumn('a', ['x', 'y']);
  });

  test('a file opens through a new connection, in a namespace of its own', async () => {
    const user = workbench();
    writeFileSync(server.data.path('files/ports.csv'), 'port;depth\nOslo;11\n');
    await user.visit();
    await user.button('New namespace').click();
    await user.field('Name').fill('harbour');
    await user.button('Create').click();
    await user.link(/^Open a connection/).click();
    await user.button('Add a connection').click();
    await user.field('Name').fill('server files');
    await user.button('Test and save').click();
    await user.button('ports.csv Open').waitFor();
    expect(await user.accessibilityFaults()).toEqual([]);
    await user.button('ports.csv Open').click();
    await user.hasColumn('port', ['Oslo']);

    await user.link('Connections').click();
    await user.field('Namespace').selectOption('default');
    await user.sees('No connections yet');
    await user.page.goBack();
    await user.link(/^server files/).waitFor();
  });

  test('the chosen theme outlives a reload', async () => {
    const user = workbench();
    const background = () => user.page.evaluate(() => getComputedStyle(document.body).background);
    await user.visit();
    const light = await background();
    await user.button('Use the dark theme').click();
    await user.page.reload();
    await user.button('Use the light theme').waitFor();
    expect(await background()).not.toBe(light);
  });
}
