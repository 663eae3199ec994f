import type { Browser } from 'playwright-core';

import { launchChromium } from '../../../scripts/launch-chromium.mjs';
import type { TestServer } from '../../support/test-server';
import { Workbench } from './workbench';

/** One browser for the file, and a fresh page for each test, which any fault of the page fails. */
export function useWorkbench(server: TestServer): () => Workbench {
  let browser: Browser;
  let workbench: Workbench;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
  beforeEach(async () => {
    workbench = await Workbench.open(browser, server.url);
  });
  afterEach(async () => {
    await workbench.page.close();
    expect(workbench.faults).toEqual([]);
  });
  return () => workbench;
}
