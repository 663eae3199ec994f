import { readFileSync } from 'node:fs';

import { type TestServer, V2 } from '../../support/test-server';
import type { Workbench } from './workbench';

export function fileKindTests(workbench: () => Workbench, server: TestServer): void {
  test('a file whose encoding is guessed wrongly opens with the one that is chosen', async () => {
    const user = workbench();
    const bytes = Buffer.from('name,city\nAna,K\x94ln\n', 'latin1');
    await user.upload('dos.csv', bytes);
    await user.sees('name the encoding on the Data page, and open the file again');

    await user.link('Data').click();
    await user.field('Encoding').selectOption('cp850');
    await user.chooseFile('dos.csv', bytes);
    await user.hasColumn('city', ['Köln']);
  });

  test('a binary file is refused where it was chosen, and leaves no workspace', async () => {
    const user = workbench();
    user.expectFailedRequests(400);
    await user.visit();
    await user.chooseFile('noise.bin', Buffer.from([0, 1, 2, 0, 0, 0, 255, 3, 0, 7, 200, 0, 0]));
    await user.sees(/It is a binary file, not text\. If it is text, choose its encoding first\.$/);
    await user.button('Choose a file').waitFor();
    expect(JSON.stringify((await server.get(`${V2}/workspaces`)).body)).not.toContain('noise.bin');
  });

  test('a workbook shows no rows before the step that reads it, and that step can be edited', async () => {
    const user = workbench();
    const { page } = user;
    user.expectFailedRequests(400);
    await user.upload('towns.csv', 'name,city\nana,Porto\n');
    await user.button('Download').click();
    await user.field('Format').selectOption('xlsx');
    const saved = page.waitForEvent('download');
    await user.button('Download').click();
    const path = await (await saved).path();
    await user.upload('towns.xlsx', readFileSync(path));
    await user.hasColumn('city', ['Porto']);

    await user.step(0).click();
    await user.sees('This file is not text');
    expect(await page.locator('.ag-cell, [role=alert]').count()).toBe(0);
    await user.button('Edit step 1').click();
    await user.line.fill("parse-as-excel :body '0' false");
    await user.hasColumn('B', ['city', 'Porto']);
  });
}
