// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work
// alone on a fresh clone. It runs before any dependency is there, and so uses only Node.js.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

import { packLibraries } from './pack-libraries.mjs';

const SOURCE_FOLDERS = ['apps', 'libs', 'migrations', 'tools'];
const BUILD_SETTINGS = [
  'package-lock.json',
  'tsconfig.json',
  'nest-cli.json',
  'scripts/pack-libraries.mjs',
];
const BUILD_STAMP = 'dist/.sources-hash';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @param {string[]} args */
function npm(...args) {
  // Their chatter goes to standard error, which keeps standard output for what the user asked for.
  const shell = process.platform === 'win32';
  const { status } = spawnSync('npm', args, { stdio: ['ignore', 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

/** @returns {boolean} */
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([name, { version, optional }]) =>
      name === '' || optional || installed[name]?.version === version,
  );
}

/** @returns {string[]} */
function sourceFiles() {
  return SOURCE_FOLDERS.filter(existsSync).flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => /(?<!\.spec)\.(?:tsx?|mjs|css|html|svg|csv)$/.test(file))
      .map((file) => path.join(folder, file)),
  );
}

/** @returns {string} */
function hashOfSources() {
  const hash = createHash('sha256');
  for (const file of [...BUILD_SETTINGS, ...sourceFiles().sort()]) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

if (!isInstalled()) {
  console.error('Installing dependencies...');
  npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error');
}

const sourcesHash = hashOfSources();
const isBuilt = existsSync(BUILD_STAMP) && readFileSync(BUILD_STAMP, 'utf8') === sourcesHash;
if (!isBuilt || process.argv.includes('--rebuild')) {
  console.error('Building...');
  npm('exec', '--no', '--', 'nest', 'build');
  npm('exec', '--no', '--', 'asc', '--config', 'libs/formats/assembly/asconfig.json');
  npm('exec', '--no', '--', 'vite', 'build', 'apps/workbench');
  packLibraries();
  writeFileSync(BUILD_STAMP, sourcesHash);
}
