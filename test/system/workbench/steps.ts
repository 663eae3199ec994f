import { eventually, type Workbench } from './workbench';

const PEOPLE = 'name,city\nana,Porto\nbo,Lyon\ncy,Porto\ndi,\n';
const PARSED = ["parse-as-csv :body ',' true", 'drop :body'];

export function stepTests(workbench: () => Workbench): void {
  test('steps are viewed, moved, disabled and deleted by keyboard, and the address follows', async () => {
    const user = workbench();
    const { page } = user;
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await user.upload('people.csv', PEOPLE);

    await press('g', 'Enter', 'u', 'Enter');
    await user.hasColumn('name', ['ANA', 'BO', 'CY', 'DI']);
    await press('/');
    await page.keyboard.type('set-column :name exp:{ string:rever');
    await page.getByRole('option', { name: /^string:reverse\W*\(s/ }).waitFor();
    await press('Enter');
    await page.keyboard.type("name) + 'x' }");
    await press('Enter');
    await user.step(4).waitFor();
    await user.hasColumn('name', ['ANAx', 'OBx', 'YCx', 'IDx']);

    await press('Escape', 'r', 'Alt+ArrowUp');
    await user.hasColumn('name', ['ANAX', 'OBX', 'YCX', 'IDX']);
    await press('d');
    await user.hasColumn('name', ['ANA', 'BO', 'CY', 'DI']);
    await press('ArrowUp', 'Enter');
    await user.hasColumn('name', ['ana', 'bo', 'cy', 'di']);

    await page.reload();
    await user.sees('This is the data after step 2');
    await user.sees('Disabled', user.step(3));
    await page.goBack();
    await user.hasColumn('name', ['ANA', 'BO', 'CY', 'DI']);
    await press('r', 'ArrowUp', 'Delete');
    await user.hasSteps([...PARSED, 'uppercase :name']);
    await press('Control+z', 'Control+z');
    await user.hasColumn('name', ['ANAX', 'OBX', 'YCX', 'IDX']);
    await press('Control+Shift+z');
    await user.hasColumn('name', ['ANA', 'BO', 'CY', 'DI']);

    await user.step(4).dragTo(user.step(3));
    await user.sees('uppercase', user.step(3));
  });

  test('a preview colours new and dropped columns, and a value filters the rows', async () => {
    const user = workbench();
    await user.upload('people.csv', PEOPLE);
    await user.line.fill('copy :name :again\ndrop :city');
    await user.hasColumn('again', ['ana', 'bo', 'cy', 'di'], '.is-new');
    await user.hasColumn('city', ['Porto', 'Lyon', 'Porto', ''], '.is-dropped');
    await user.line.fill('');

    await user.button('Profile of city: Text').click();
    await user.button('Porto 2').click();
    await user.button('empty 1').click();
    await user.page.reload();
    await user.hasColumn('name', ['ana', 'cy', 'di']);
    expect(await user.accessibilityFaults()).toEqual([]);
    await user.button('Remove these').click();
    await user.hasSteps([...PARSED, "filter-row exp:{ city == 'Porto' || city == '' } true"]);
    await user.hasColumn('name', ['bo']);
  });

  test('a sample limits the grid, but not the download', async () => {
    const user = workbench();
    await user.upload('people.csv', PEOPLE);
    await user.button('Sample: every row').click();
    await user.field('Take').selectOption('reservoir');
    await user.page.getByRole('spinbutton', { name: 'Rows' }).fill('3');
    await user.button('Apply').click();
    await user.button('Sample: 3 random rows').waitFor();
    await user.page.getByRole('tab', { name: 'Rows 2' }).waitFor();
    await user.button('Download').click();
    expect((await user.download(user.button('Download'))).text).toBe(PEOPLE);
  });

  test('a recipe is edited as text, compared, restored and applied to another file', async () => {
    const user = workbench();
    const { page } = user;
    await user.upload('towns.csv', PEOPLE);
    await user.button('Save recipe').click();
    await user.button('Save').click();
    await user.link('towns · version 1').waitFor();

    await user.button('Edit as text').click();
    await user.field('Steps as text').fill([...PARSED, '', 'uppercse :city'].join('\n'));
    await user.sees("Line 4: There is no directive 'uppercse'");
    expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['uppercse']);
    expect(await user.accessibilityFaults()).toEqual([]);
    await user.field('Steps as text').fill([...PARSED, 'uppercase :city'].join('\n'));
    await page.keyboard.press('Control+Enter');
    await user.hasColumn('city', ['PORTO', 'LYON', 'PORTO', '']);
    await page.keyboard.press('Control+s');
    await user.button('Save a new version').click();

    await user.link('towns · version 2').click();
    await user.sees('uppercase :city', page.locator('.diff .added'));
    expect(await user.accessibilityFaults()).toEqual([]);
    await user.link(/^Version 1/).click();
    await user.button('Restore version 1').click();
    await user.sees('uppercase :city', page.locator('.diff .removed'));

    await user.upload('more towns.csv', 'name,city\ned,Oslo\n');
    await user.enter('drop :city');
    await user.button('Open a recipe').click();
    await user.field('Recipe').selectOption('towns');
    await user.button('Replace my steps').click();
    await user.hasColumn('city', ['Oslo']);
    await user.link('towns · version 3').click();
    await user.link(/^Version 2/).click();
    await user.button('Apply to data').click();
    await user.button(/^more towns.csv/).click();
    await user.hasColumn('city', ['OSLO']);
  });

  test('10,000 rows of 100 columns draw only the cells in view, wherever they are scrolled', async () => {
    const user = workbench();
    const { page } = user;
    const lineOf = (row: number) =>
      Array.from({ length: 100 }, (_, column) => `r${row}c${column}`).join(',');
    const names = Array.from({ length: 100 }, (_, column) => `c${column}`).join(',');
    const lines = Array.from({ length: 10_000 }, (_, row) => lineOf(row + 1));
    await user.upload('wide.csv', [names, ...lines].join('\n'));
    await user.sees('Sample: every row');

    await page.mouse.move(800, 400);
    for (const [left, top, cell] of [
      [0, 0, 'r1c0'],
      [5400, 140_000, 'r5005c52'],
      [20_000, 300_000, 'r10000c99'],
    ] as const) {
      await page.mouse.wheel(left, top);
      await page.getByRole('gridcell', { name: cell, exact: true }).waitFor();
      await eventually(async () => (await page.locator('.ag-cell').count()) < 500, true);
    }
  });
}
