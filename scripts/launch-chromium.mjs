import { existsSync } from 'node:fs';
import path from 'node:path';

import { chromium } from 'playwright-core';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome'];
const WITHOUT_NETWORK = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/**
 * The machine's own Chromium, headless: the one that `CHROMIUM` names, or else one on the `PATH`.
 *
 * @returns {Promise<import('playwright-core').Browser>}
 */
export function launchChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = PROGRAMS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', ...WITHOUT_NETWORK],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
}
