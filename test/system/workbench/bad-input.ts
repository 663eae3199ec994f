import type { Workbench } from './workbench';

const PEOPLE = 'name,age\nana,41\nbo,x\n';

export function badInputTests(workbench: () => Workbench): void {
  test('markup in a cell, a column name and a file name stays text', async () => {
    const user = workbench();
    const { page } = user;
    const fileName = '<i class=planted>ü名.csv';
    const column = '<u>name</u>';
    const cells = ['<img class=planted src=x onerror=alert(1)>', '<script>alert(2)</script>'];
    const staysText = async () =>
      expect(await page.locator('.planted, u, body script').count()).toBe(0);

    await user.upload(
      fileName,
      `${column},__proto__,constructor\n${cells[0]},a,b\n${cells[1]},c\n`,
    );
    await page.getByRole('heading', { name: fileName }).waitFor();
    await user.hasColumn(column, cells);
    await user.hasColumn('__proto__', ['a', 'c']);
    await user.hasColumn('constructor', ['b', 'null']);
    await user.button(`Profile of ${column}: Text`).click();
    await user.button(`${cells[0]} 1`).click();
    await staysText();
    await user.button('Keep only these').click();
    await user.sees(cells[0], user.step(3));

    await user.chooseInMenu(column, 'Find and replace');
    await user.field('Find').fill('img');
    await page.locator('.is-changed').hover();
    await user.sees(`Was “${cells[0]}”`);
    await staysText();
    await user.line.fill('set-type :');
    await page.keyboard.press('Control+Space');
    await page.getByRole('option', { name: column }).click();
    await page.keyboard.type(' int');
    await user.sees('<img class=planted', page.getByRole('alert'));
    await staysText();

    await user.link('Data').click();
    await user.sees(fileName);
    await staysText();
  });

  test('the policy stops a script and a style that are put into the page', async () => {
    const user = workbench();
    await user.visit();
    await user.page.evaluate(() => {
      const sources = { script: 'document.title = "ran"', style: 'body { display: none }' };
      for (const [tag, textContent] of Object.entries(sources)) {
        document.head.append(Object.assign(document.createElement(tag), { textContent }));
      }
    });
    await user.sees('Clean a file');
    expect(await user.page.title()).not.toBe('ran');
    const breach = expect.stringContaining('Content Security Policy');
    expect(user.faults.splice(0)).toEqual([breach, breach]);
  });

  test("a failing step keeps the last good grid and the user's typing", async () => {
    const user = workbench();
    const { page } = user;
    await user.upload('people.csv', PEOPLE);
    const steps = ["parse-as-csv :body ',' true", 'drop :body'];

    for (const [typed, marked, reason] of [
      ['uppercse :name', 'uppercse', "Did you mean 'uppercase'?"],
      ['set-type :age int', 'set-type :age int', 'It is not a whole number'],
    ]) {
      await user.line.fill(typed);
      await user.line.press('Enter');
      await user.sees(reason, page.getByRole('alert'));
      await user.settles();
      expect((await page.locator('.cm-lintRange-error').allTextContents()).join('')).toBe(marked);
      expect(await user.line.textContent()).toBe(typed);
      await user.hasColumn('age', ['41', 'x']);
      await user.hasSteps(steps);
    }
    expect(await user.accessibilityFaults()).toEqual([]);
    await page.reload();
    await user.sees('set-type :age int', user.line);

    await user.enter("find-and-replace :age 's/x/0/'");
    await user.enter('set-type :age int');
    await user.line.fill('trim :na');
    await user.chooseForStep(3, 'Delete');
    await user.sees('Step 3 fails, so this is the data before it.');
    await user.hasColumn('age', ['41', 'x']);
    await user.button('Fix step 3').click();
    await user.sees('set-type :age int', user.line);
    await user.button('Cancel').click();
    expect(await user.line.textContent()).toBe('trim :na');
  });

  test('a slow answer never overwrites a newer one', async () => {
    const user = workbench();
    const { page } = user;
    // A cancelled request could not answer at all, so here every answer arrives.
    await page.addInitScript(() => {
      const send = window.fetch;
      window.fetch = (request) => send(request, { signal: null });
    });
    await user.upload('people.csv', PEOPLE);

    for (const [route, slow, begin, overtake, expected] of [
      [
        'trace',
        /"step".*uppercase/,
        () => user.line.fill('uppercase :name'),
        () => user.line.fill('titlecase :name'),
        ['Ana', 'Bo'],
      ],
      [
        'execute',
        /titlecase :name"]/,
        () => user.line.press('Enter'),
        () => user.enter("find-and-replace :name 's/$/!/'"),
        ['Ana!', 'Bo!'],
      ],
    ] as const) {
      let release!: () => void;
      const released = new Promise<void>((resolve) => (release = resolve));
      const isSlow = (request: { url(): string; postData(): string | null }) =>
        request.url().endsWith(route) && slow.test(request.postData() ?? '');
      await page.route(`**/${route}`, async (call) => {
        if (isSlow(call.request())) await released;
        await call.continue();
      });

      await Promise.all([page.waitForRequest(isSlow), begin()]);
      await overtake();
      await user.hasColumn('name', expected);
      await Promise.all([page.waitForEvent('requestfinished', isSlow), release()]);
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
      await user.hasColumn('name', expected);
    }
  });

  test('a lost server and a missing workspace are explained, and no step is lost', async () => {
    const user = workbench();
    const { page } = user;
    user.expectFailedRequests('ERR_FAILED', 404);
    await user.upload('people.csv', PEOPLE);
    await page.route('**/api/**', (call) => call.abort());
    await user.chooseInMenu('name', 'Upper case');
    await user.sees('Your last change is only in this tab. The server cannot be reached.');
    await user.hasColumn('name', ['ana', 'bo']);
    await page.unrouteAll();
    await page.reload();
    await user.hasColumn('name', ['ANA', 'BO']);

    await user.visit('#/default/workspaces/gone');
    await user.sees('gone', page.getByRole('alert'));
  });
}
