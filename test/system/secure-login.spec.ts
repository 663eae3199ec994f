import { readFileSync } from 'node:fs';

import { drover, type Running, startDrover } from '../support/command';
import { rawRequest } from '../support/raw-request';
import { useTemporaryFolder } from '../support/temporary-folder';
import { makeCertificate } from './certificates';
import { droverOnTerminal } from './terminal';

let server: Running;
let url: string;

afterAll(async () => {
  server.child.kill();
  await server.finished;
});

const folder = useTemporaryFolder();
const certificate = makeCertificate(folder, 'drover', 'key-pass-phrase');
const settings = {
  PORT: '0',
  DROVER_DATA_DIR: folder.root,
  DROVER_REALM_FILE: folder.write('realm', 'ana: plain-pass-phrase\n'),
  DROVER_TLS_CERT_FILE: certificate.file,
  DROVER_TLS_KEY_FILE: certificate.keyFile,
  DROVER_TLS_KEY_PASSWORD: 'key-pass-phrase',
};
const user = { XDG_CONFIG_HOME: folder.path('config'), NODE_EXTRA_CA_CERTS: certificate.file };

beforeAll(async () => {
  server = startDrover(['serve'], { env: settings });
  [url] = await server.prints(/https:\/\/127\.0\.0\.1:\d+(?=\s)/);
});

describe('TLS', () => {
  it('serves the API, and auth_uri says so', async () => {
    const { text } = await rawRequest(url, '/api/me', { ca: readFileSync(certificate.file) });
    expect(JSON.parse(text)).toEqual({ auth_uri: [`${url}/token`] });
    await expect(rawRequest(url.replace('https', 'http'), '/api/health')).rejects.toThrow();
  });

  it('makes the command ask for an authority that it does not know', async () => {
    const env = { ...user, NODE_EXTRA_CA_CERTS: '' };
    const { status, stderr } = await drover(['login', 'ana', '--server', url], { env });
    expect([status, stderr]).toEqual([1, expect.stringContaining('NODE_EXTRA_CA_CERTS')]);
  });

  it.each([
    [{ DROVER_TLS_KEY_PASSWORD: '' }, /DROVER_TLS_KEY_PASSWORD/],
    [{ DROVER_TLS_KEY_FILE: makeCertificate(folder, 'other').keyFile }, /mismatch/],
    [{ DROVER_TLS_CERT_FILE: folder.write('empty', '') }, /empty/],
    [{ DROVER_TLS_CERT_FILE: folder.path('absent') }, /Cannot read DROVER_TLS_CERT_FILE/],
    [{ DROVER_REALM_FILE: folder.path('absent') }, /Cannot read DROVER_REALM_FILE/],
    [{ DROVER_REALM_FILE: '', DROVER_AUTHENTICATOR_MODULE: folder.write('a.mjs', '') }, /export/],
  ])('start %# fails with a plain message', async (changes, message) => {
    const env = { ...settings, DROVER_DATA_DIR: folder.path('second'), ...changes };
    const { status, stderr } = await drover(['serve'], { env });
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe('on a terminal', () => {
  const addBo = (again: string) =>
    droverOnTerminal(
      ['users', 'add', 'bo'],
      [
        [/New password for bo: /, 'typed-pass-phrase\r'],
        [/again: /, again],
      ],
      settings,
    );

  it.each(['typo\r', '\x03'])('a new password that is followed by %j adds no one', async (keys) => {
    expect((await addBo(keys)).status).toBe(2);
    expect(folder.read('realm')).not.toContain('bo');
  });

  it('a password is never shown', async () => {
    const added = await addBo('typed-pass-phrase\r');
    const answers = [
      [/User: /, 'bo\r'],
      [/Password for bo: /, 'typed-pass-phrase\r'],
    ] as const;
    const { stdout } = await droverOnTerminal(['login', '--server', url], answers, user);
    expect(stdout).toContain(`Logged in to ${url} as bo`);
    expect(added.stdout + stdout).not.toContain('pass-phrase');
  });
});
