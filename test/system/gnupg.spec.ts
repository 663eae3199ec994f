import { mkdirSync } from 'node:fs';

import { drover, Running } from '../support/command';
import { install, recipeAction, specOf, statusesOf, TestHub, useFileServer } from '../support/hubs';
import { useTemporaryFolder } from '../support/temporary-folder';
import { TestServer } from '../support/test-server';

const hub = new TestHub(useFileServer(), 'v2');
const server = new TestServer();
const PACKAGE = 'hub/packages/a/1.0.0';
const ALGORITHMS = ['rsa2048', 'ed25519'];
const SHA_256 = '8';

// It comes before the folder's own hook, which would take away the agent's socket.
afterAll(async () => {
  await run('gpgconf', '--kill', 'gpg-agent');
  await server.dispose();
});
const folder = useTemporaryFolder();

/** With a keyring of the test's own. */
async function run(program: string, ...args: string[]): Promise<string> {
  const options = { cwd: folder.root, env: { GNUPGHOME: folder.path('gnupg') } };
  const { status, stdout, stderr } = await new Running(program, args, options).finished;
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return stdout;
}

function gpg(...args: string[]): Promise<string> {
  return run(
    'gpg',
    '--batch',
    '--armor',
    '--pinentry-mode',
    'loopback',
    '--passphrase',
    '',
    ...args,
  );
}

beforeAll(async () => {
  mkdirSync(folder.path('gnupg'), { mode: 0o700 });
  for (const name of ALGORITHMS) await gpg('--quick-generate-key', name, name, 'sign', 'never');
  const keys = folder.write('gnupg.public.asc', await gpg('--export'));
  await server.start({ DROVER_HUBS: hub.url, DROVER_HUB_KEYS: `${hub.url}=${keys}` });

  folder.write(`${PACKAGE}/spec.json`, JSON.stringify(specOf([])));
  folder.write(`${PACKAGE}/data.csv`, 'a,b\r\n1,2\n');
  await drover(['hub', 'keygen', 'ours'], { cwd: folder.root });
  await gpg('--import', 'ours.public.asc');
  folder.write('theirs.private.asc', await gpg('--export-secret-keys', 'rsa2048'));
});

test.each(['ours', 'theirs'])('GnuPG verifies what we sign with a key of %s', async (key) => {
  const built = await drover(['hub', 'build', 'hub', '--key', `${key}.private.asc`], {
    cwd: folder.root,
  });
  for (const name of ['spec.json', 'archive.zip', 'data.csv']) {
    const file = `${PACKAGE}/${name}`;
    const report = await gpg('--status-fd', '1', '--verify', `${file}.asc`, file);
    const [fingerprint, , , , , , , hash] = /VALIDSIG (.*)/.exec(report)![1].split(' ');
    expect([built.stderr, hash]).toEqual([expect.stringContaining(fingerprint), SHA_256]);
  }
});

async function installSigned(name: string, ...signing: string[]) {
  const spec = JSON.stringify(specOf([recipeAction(name)]));
  const signature = await gpg(
    ...signing,
    '--output',
    '-',
    '--detach-sign',
    folder.write(name, spec),
  );
  hub.add(name, [], { 'spec.json': spec, 'spec.json.asc': signature });
  return install(server, { name, marketHost: hub.url });
}

test.each(ALGORITHMS)('we verify what GnuPG signs with %s', async (name) => {
  expect(statusesOf(await installSigned(name, '--local-user', name))).toEqual(['done']);
});

test.each([
  ['text-mode', ['--textmode'], 'text mode'],
  ['weak-hash', ['--local-user', 'rsa2048', '--digest-algo', 'SHA1'], 'SHA1'],
])('we refuse its %s signature', async (name, signing, problem) => {
  expect((await installSigned(name, ...signing)).body.message).toContain(problem);
});
