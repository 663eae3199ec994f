import { writeFileSync } from 'node:fs';

import type { TestServer } from '../../support/test-server';
import type { Workbench } from './workbench';

const MESSY = `Orders, week 14;;;

id;customer name;ordered;amount
1001; ana roe ;03.04.2031;1.250,00
1002;BO BERG;04.04.2031;89,90
1003;Wen Ito;soon;12,00
1004;;06.04.2031;7,50
1005;o'hara;07.04.2031;640,00
`;

export function cleaningTests(workbench: () => Workbench, server: TestServer): void {
  test('a messy file goes through five steps, a change, undo and save, to a download and a run', async () => {
    const user = workbench();
    const { page } = user;
    await user.upload('week 14.csv', MESSY);
    const suggested = [
      "parse-as-csv :body ';' true",
      'drop :body',
      'set-type :id int',
      "set-type :amount decimal prop:{locale='de-DE'}",
    ];
    await user.hasSteps(suggested);
    await user.sees('The title "Orders, week 14');
    await user.hasColumn('amount', ['1250.00', '89.90', '12.00', '7.50', '640.00']);
    await user.button('Profile of amount: Decimal').getByLabel('Histogram').waitFor();
    await user.field('4 valid, 1 empty, 0 null').waitFor();

    await user.chooseInMenu('customer_name', 'Rename');
    await user.field('New name').fill("buyer's name");
    await page.keyboard.press('Enter');
    await user.hasColumn("buyer's name", [' ana roe ', 'BO BERG', 'Wen Ito', '', "o'hara"]);
    await page.getByRole('complementary').waitFor({ state: 'detached' });
    await user.settles();
    await user.chooseInMenu("buyer's name", 'Trim spaces');
    await user.settles();

    await user.line.pressSequentially('titlec');
    await page.getByRole('option', { name: 'titlecase' }).waitFor();
    await page.keyboard.press('Tab');
    await page.getByRole('option', { name: "buyer's name" }).click();
    await user.sees('titlecase :column');
    await user.sees('For example');
    await user.hasColumn("buyer's name", ['Ana Roe', 'Bo Berg', "O'hara"], '.is-changed');
    await page.keyboard.press('Enter');
    await user.step(7).waitFor();
    await user.settles();

    await user.chooseInMenu('ordered', 'Parse as date');
    await user.hasColumn('ordered', ['soon'], '.is-removed .ag-cell');
    expect(await user.accessibilityFaults()).toEqual([]);
    await user.button('Add step').click();
    await user.sees('5 → 4 rows', user.step(8));
    await user.enter("format-date :ordered 'yyyy-MM-dd'");
    const name = String.raw`:'buyer\'s name'`;
    const steps = [
      ...suggested,
      `rename :customer_name ${name}`,
      `trim ${name}`,
      `titlecase ${name}`,
      "parse-as-simple-date :ordered 'dd.MM.yyyy'",
      "format-date :ordered 'yyyy-MM-dd'",
    ];
    await user.hasSteps(steps);

    await user.button('Edit step 7').click();
    await user.enter(`uppercase ${name}`);
    await user.hasSteps(steps.with(6, `uppercase ${name}`));
    await user.hasColumn("buyer's name", ['ANA ROE', 'BO BERG', '', "O'HARA"]);
    await page.keyboard.press('Control+z');
    await user.hasSteps(steps);
    await user.hasColumn("buyer's name", ['Ana Roe', 'Bo Berg', '', "O'hara"]);

    await page.getByRole('tab', { name: 'Rejected 1' }).click();
    await user.sees('holds "soon". It does not fit the date pattern');
    expect(await user.accessibilityFaults()).toEqual([]);
    await user.button('Save recipe').click();
    await user.field('Name').fill('weekly orders');
    await user.button('Save').click();
    await user.link('weekly orders · version 1').waitFor();

    const cleaned = [
      "id,buyer's name,ordered,amount",
      '1001,Ana Roe,2031-04-03,1250.00',
      '1002,Bo Berg,2031-04-04,89.90',
      '1004,,2031-04-06,7.50',
      "1005,O'hara,2031-04-07,640.00\n",
    ].join('\n');
    await user.button('Download').click();
    expect(await user.download(user.button('Download'))).toEqual({
      name: 'week 14.csv',
      text: cleaned,
    });
    expect((await user.download(user.button('Get them too'))).text).toContain('"soon"');
    expect(await user.accessibilityFaults()).toEqual([]);
    await user.button('Done').click();

    await user.button('Make pipeline').click();
    await page.getByRole('dialog', { name: 'Make a pipeline' }).waitFor();
    await user.button('Make pipeline').click();
    await user.button('output File').click();
    await user.field('format').fill('cvs');
    await user.field('path').fill('${folder}/clean');
    await user.button('Validate').click();
    await user.button('output 1 problem').waitFor();
    const marked = page.locator('.field:has([aria-invalid=true])');
    expect(await marked.allTextContents()).toEqual([expect.stringMatching(/^format.*'cvs'/)]);
    expect(await user.accessibilityFaults()).toEqual([]);
    await user.field('format').fill('csv');
    await user.button('Save changes').click();

    const run = page.getByRole('region', { name: 'Run', exact: true });
    await user.button('Run').click();
    await user.button('Run').click();
    await user.sees("Argument 'folder' is not defined", run);
    await user.button('Run').click();
    await user.field('folder').fill('week14');
    await user.button('Run').click();
    await user.sees('Completed', run.getByRole('status'));
    await page.reload();
    await run.getByRole('row', { name: 'recipe 5 0 0 1 4' }).waitFor();
    await user.sees('recipe: Records: 5 in, 4 out', page.getByRole('log'));
    expect((await user.download(user.button(/^Download .*week14.clean/))).text).toBe(cleaned);
    expect(await user.accessibilityFaults()).toEqual([]);
  });

  test('a run shows its progress until it is stopped', async () => {
    const user = workbench();
    writeFileSync(server.data.path('files/endless.txt'), 'line\n'.repeat(200_000));
    const fields = [{ name: 'body', type: 'string' }];
    const file = (name: string, type: string, path: string, format: string) => ({
      name,
      plugin: { name: 'File', type, properties: { referenceName: name, path, format } },
    });
    const properties = {
      directives: 'filter-row exp:{ var n = 0; while (n < 100000) { n += 1 } false }',
      schema: JSON.stringify({ type: 'record', name: 'line', fields }),
    };
    const stages = [
      file('in', 'batchsource', 'endless.txt', 'text'),
      { name: 'slow', plugin: { name: 'Wrangler', type: 'transform', properties } },
      file('out', 'batchsink', 'endless', 'csv'),
    ];
    const connections = [
      { from: 'in', to: 'slow' },
      { from: 'slow', to: 'out' },
    ];
    await server.put('/v3/namespaces/default/apps/endless', { config: { stages, connections } });

    await user.visit('#/default/pipelines/endless');
    await user.button('Run').click();
    await user.button('Run').click();
    await user.page.getByRole('progressbar').waitFor();
    await user.sees('The run has started.', user.page.getByRole('log'));
    await user.button('Stop').click();
    await user.sees('Stopped', user.page.getByRole('status'));
  });
}
