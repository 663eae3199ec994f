import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { launchChromium } from './launch-chromium.mjs';

/**
 * Opens the built workbench at a laptop's size, on a server and data that last only for the call.
 *
 * @param {(page: import('playwright-core').Page) => Promise<void>} use
 */
export async function withWorkbench(use) {
  const browser = await launchChromium();
  const data = mkdtempSync(path.join(tmpdir(), 'drover-workbench-'));
  // For root, PostgreSQL runs as another user, who must reach its folder.
  chmodSync(data, 0o755);
  // None of the user's settings reach it, since they could name real data.
  const env = { PATH: process.env.PATH, PORT: '0', DROVER_DATA_DIR: data };
  const server = spawn(process.execPath, ['bin/drover.js', 'serve'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(server, 'exit');

  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), ended]);
    const url = /http:\/\/[\d.:]+/.exec(String(printed))?.[0];
    if (!url) throw new Error('The server did not start. Run npm start to see why.');
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(url);
    await use(page);
  } finally {
    await browser.close();
    server.kill();
    await ended;
    rmSync(data, { recursive: true });
  }
}
