import { readFileSync } from 'node:fs';

import axe from 'axe-core';
import type { Browser, Locator, Page } from 'playwright-core';

const LAPTOP = { width: 1366, height: 768 };
const PATIENCE_MILLIS = 30_000;
const FAILED_LOAD = /^Failed to load resource: .*?(\d{3}|ERR_\w+)/;

/** The page in a browser of its own, with the moves that a user makes. */
export class Workbench {
  /** Console errors, uncaught errors, breaches of the policy, and requests to another server. */
  readonly faults: string[] = [];
  private readonly expectedFailures = new Set<string>();

  private constructor(
    readonly page: Page,
    readonly url: string,
  ) {}

  static async open(browser: Browser, url: string): Promise<Workbench> {
    const page = await browser.newPage({ viewport: LAPTOP });
    page.setDefaultTimeout(PATIENCE_MILLIS);
    const workbench = new Workbench(page, url);
    const { faults, expectedFailures } = workbench;

    // Chromium reports a breach of the content security policy as a console error too.
    page.on('console', (message) => {
      const isExpected = expectedFailures.has(FAILED_LOAD.exec(message.text())?.[1] ?? '');
      const isFault = ['error', 'warning'].includes(message.type()) && !isExpected;
      if (isFault) faults.push(`${message.text()} at ${message.location().url}`);
    });
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('dialog', (dialog) => faults.push(`A script opened a dialog: ${dialog.message()}`));
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== url) faults.push(`It asked for ${request.url()}`);
    });
    return workbench;
  }

  /** Chromium logs every refused request as an error, whatever the page makes of it. */
  expectFailedRequests(...statuses: (number | string)[]): void {
    for (const status of statuses) this.expectedFailures.add(String(status));
  }

  async visit(hash = ''): Promise<void> {
    await this.page.goto(`${this.url}/${hash}`);
  }

  button(name: string | RegExp): Locator {
    const scope = this.page.locator('dialog, body:not(:has(dialog))');
    return scope.getByRole('button', { name, exact: true });
  }

  link(name: string | RegExp): Locator {
    return this.page.getByRole('link', { name, exact: true });
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  get line(): Locator {
    return this.field('Directive');
  }

  /** Counted from 1. */
  step(number: number): Locator {
    return this.page.locator('.step-main').nth(number);
  }

  async sees(text: string | RegExp, within: Page | Locator = this.page): Promise<void> {
    await within.getByText(text).first().waitFor();
  }

  async upload(name: string, content: string | Buffer): Promise<void> {
    await this.visit();
    await this.chooseFile(name, content);
    await this.settles();
  }

  async chooseFile(name: string, content: string | Buffer): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Choose a file').click();
    await (await chooser).setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
  }

  /** Waits until the grid is there, and nothing is loading. */
  async settles(): Promise<void> {
    await this.page.locator('[role=tabpanel][aria-busy=false] .ag-cell').first().waitFor();
  }

  async chooseInMenu(column: string, item: string): Promise<void> {
    await this.button(`Menu of ${column}`).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async chooseForStep(number: number, item: string): Promise<void> {
    await this.button(`Menu of step ${number}`).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async enter(directive: string): Promise<void> {
    await this.line.fill(directive);
    await this.line.press('Enter');
    await this.line.locator('.cm-placeholder').waitFor();
    await this.settles();
  }

  /** Waits until the grid has these cells in a column, from the top down. */
  hasColumn(name: string, expected: readonly string[], selector = '.ag-cell'): Promise<void> {
    const read = () =>
      this.page.locator(selector).evaluateAll((cells, title) => {
        const headers = Array.from(document.querySelectorAll('.column-title'));
        const idOf = (inner?: Element) => inner?.closest('[col-id]')?.getAttribute('col-id');
        const rowOf = (cell: Element) => Number(cell.closest('.ag-row')?.getAttribute('row-index'));
        const id = idOf(headers.find(({ textContent }) => textContent === title));
        return cells
          .filter((cell) => idOf(cell) === id)
          .sort((first, second) => rowOf(first) - rowOf(second))
          .map((cell) => cell.textContent);
      }, name);
    return eventually(read, expected);
  }

  hasSteps(expected: readonly string[]): Promise<void> {
    return eventually(() => this.page.locator('.step .directive-text').allTextContents(), expected);
  }

  async download(button: Locator): Promise<{ name: string; text: string }> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    return {
      name: download.suggestedFilename(),
      text: readFileSync(await download.path(), 'utf8'),
    };
  }

  /** What axe finds serious or critical in the present screen, in both themes. */
  async accessibilityFaults(): Promise<string[]> {
    await this.page.evaluate(`window.axe || (() => { ${axe.source} })(); undefined`);
    const faults: string[] = [];
    // Only the colours differ between the themes.
    for (const [colorScheme, options] of [
      ['dark', "{ runOnly: ['color-contrast'] }"],
      ['light', '{}'],
    ] as const) {
      await this.page.emulateMedia({ colorScheme });
      const violations = await this.page.evaluate<axe.Result[]>(
        `axe.run({ ...${options}, resultTypes: ['violations'], preload: false }).then((all) => all.violations)`,
      );
      for (const { id, impact, nodes } of violations) {
        if (impact !== 'serious' && impact !== 'critical') continue;
        faults.push(`${colorScheme}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
      }
    }
    return faults;
  }
}

export async function eventually<Value>(
  read: () => Promise<Value>,
  expected: Value,
): Promise<void> {
  const deadline = Date.now() + PATIENCE_MILLIS;
  let value = await read();
  while (JSON.stringify(value) !== JSON.stringify(expected) && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    value = await read();
  }
  expect(value).toEqual(expected);
}
