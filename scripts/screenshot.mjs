// Makes the README's picture: the workbench on its example, with a step in preview.
import { withWorkbench } from './with-workbench.mjs';

const PICTURE = 'docs/workbench.png';

await withWorkbench(async (page) => {
  const line = page.getByLabel('Directive', { exact: true });
  /** @param {string} name */
  const click = (name) => page.getByRole('button', { name }).click();

  await click('Try the example');
  for (const directive of ['trim :customer', 'titlecase :customer']) {
    await line.fill(directive);
    await line.press('Enter');
    await page.getByRole('button', { name: directive }).waitFor();
  }
  await click('Profile of city');
  await line.fill("parse-as-simple-date :ordered 'dd.MM.yyyy'");
  await page.getByText('3 rows rejected').waitFor();
  await page.locator('[role=tabpanel][aria-busy=false] .is-removed').first().waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: PICTURE, animations: 'disabled' });
  console.log(`Wrote ${PICTURE}.`);
});
