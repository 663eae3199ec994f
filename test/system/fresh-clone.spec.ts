import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, cpSync, existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';

import { PROJECT_ROOT, Running } from '../support/command';
import { blocksOf, followReadmeRequests } from '../support/manual';
import { useTemporaryFolder } from '../support/temporary-folder';

const INSTALL_MILLIS = 600_000;
/** `daemon`: PostgreSQL needs a user that has a name, and `nobody` is whom it runs as for root. */
const ORDINARY_USER = 1;

const folder = useTemporaryFolder();
const clone = folder.path('clone');

beforeAll(() => {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = execFileSync('git', listing, { cwd: PROJECT_ROOT, encoding: 'utf8' }).split('\0');
  for (const file of files.filter(
    (each) => each !== '' && existsSync(path.join(PROJECT_ROOT, each)),
  )) {
    cpSync(path.join(PROJECT_ROOT, file), path.join(clone, file));
  }
});

async function expectToServe(server: Running): Promise<void> {
  try {
    const [url] = await server.prints(/http:\/\/127\.0\.0\.1:\d+(?=\s)/);
    await followReadmeRequests(url);
  } finally {
    server.child.kill('SIGTERM');
  }
  expect((await server.finished).status).toBe(0);
}

test(
  "the README's first command alone installs, builds and serves, from a private folder",
  async () => {
    const [program, ...args] = blocksOf('README.md', 'sh')[0].split('#')[0].trim().split(' ');
    const env = { PORT: '0', DROVER_DATA_DIR: folder.path('data') };
    await expectToServe(new Running(program, args, { cwd: clone, env }));
  },
  INSTALL_MILLIS,
);

test('an ordinary user serves from that clone, with the data in their home', async () => {
  const home = folder.path('home');
  mkdirSync(home);
  const user = process.getuid?.() === 0 ? { uid: ORDINARY_USER, gid: ORDINARY_USER } : undefined;
  // Root's Node.js may lie where no one else can run it.
  const node = folder.path('node');
  cpSync(process.execPath, node);
  if (user) {
    chmodSync(folder.root, 0o755);
    chownSync(home, user.uid, user.gid);
  }

  const env = { PORT: '0', HOME: home, XDG_DATA_HOME: '' };
  await expectToServe(new Running(node, ['bin/drover.js', 'serve'], { cwd: clone, env, ...user }));
  expect(existsSync(path.join(home, '.local/share/drover/postgres/data'))).toBe(true);
});
