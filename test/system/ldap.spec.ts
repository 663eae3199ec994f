import 'reflect-metadata';

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import path from 'node:path';

import { LdapAuthenticator } from '../../apps/server/src/authentication/mechanisms/ldap/ldap-authenticator';
import { readSettings } from '../../apps/server/src/settings/read-settings';
import { grant } from '../support/privileges';
import { basic, bearer, passwordOf, TestUser } from '../support/secured-server';
import { TestServer, until } from '../support/test-server';
import { makeCertificate } from './certificates';
import { Slapd, SUFFIX } from './slapd';

const ANA = { name: 'ana', groups: ['dev', 'ops', 'staff'] };

const slapd = new Slapd();
const server = new TestServer({ DROVER_ADMINS: 'ana', DROVER_LDAP_DEBUG: 'true' });
const [ana, bo] = ['ana', 'bo'].map((name) => new TestUser(server, name));

function settingsWith(changes: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  return {
    DROVER_LDAP_HOSTNAME: '127.0.0.1',
    DROVER_LDAP_PORT: String(slapd.port),
    DROVER_LDAP_USER_BASE_DN: `ou=people,${SUFFIX}`,
    DROVER_LDAP_USER_RDN_ATTRIBUTE: 'uid',
    DROVER_LDAP_USER_OBJECT_CLASS: 'inetOrgPerson',
    DROVER_LDAP_BIND_DN: `cn=reader,${SUFFIX}`,
    DROVER_LDAP_BIND_PASSWORD: passwordOf('reader'),
    DROVER_LDAP_ROLE_BASE_DN: `ou=groups,${SUFFIX}`,
    ...changes,
  };
}

function directoryWith(changes?: NodeJS.ProcessEnv): LdapAuthenticator {
  return new LdapAuthenticator(readSettings(settingsWith(changes)).authentication.ldap!);
}

function logInWith(changes: NodeJS.ProcessEnv, name = 'ana') {
  const credentials = { name, password: passwordOf('ana') };
  return directoryWith(changes).authenticate({ credentials, headers: {}, address: '127.0.0.1' });
}

/** What the directory logs of the one connection that `work` makes. */
async function directoryLogOf(work: () => Promise<unknown>): Promise<string> {
  const from = slapd.process!.stderr.length;
  await work();
  const logged = () => slapd.process!.stderr.slice(from);
  await until(() => /conn=(\d+) fd=\d+ ACCEPT[^]*conn=\1 fd=\d+ closed/.test(logged()));
  return logged();
}

beforeAll(async () => {
  await slapd.start(readFileSync(path.join(__dirname, 'ldap-entries.ldif'), 'utf8'));
  await server.start(settingsWith());
  await grant(ana, 'Bo', 'READ', 'namespace:other');
});

afterAll(() => Promise.all([server.dispose(), slapd.dispose()]));

describe('a login', () => {
  it.each([
    ['ana', 'ana', ANA],
    [' ANA ', 'ana', ANA],
    ['bo', 'bo', { name: 'Bo', groups: ['ops'] }],
  ])("as %j gets the directory's spelling, and the groups", async (typed, owner, caller) => {
    const { body } = await server.get('/token', basic(typed, passwordOf(owner)));
    expect((await server.get('/api/me', bearer(body.access_token))).body).toMatchObject(caller);
  });

  it("brings the privileges of the user's groups", async () => {
    expect((await bo.get('/v3/namespaces/default')).status).toBe(403);
    await grant(ana, 'group:ops', 'READ', 'namespace:default');
    expect((await bo.get('/v3/namespaces/default')).status).toBe(200);
  });

  it.each([
    ['ana', 'wrong'],
    ['ana', ''],
    ['ana', '\0'],
    ['ana', '*'],
    ['nobody', passwordOf('ana')],
    ['', ''],
    ['*', passwordOf('ana')],
    ['an*', passwordOf('ana')],
    ['ana)(uid=*', passwordOf('ana')],
    ['\\61na', passwordOf('ana')],
    ['ana\0', passwordOf('ana')],
    [`uid=ana,ou=people,${SUFFIX}`, passwordOf('ana')],
    ['twin', passwordOf('twin')],
    ['printer', passwordOf('printer')],
  ])('as %j with %j gets the one refusal', async (name, password) => {
    const { status, text } = await server.get('/token', basic(name, password));
    expect([status, text]).toEqual([401, (await server.get('/token')).text]);
  });

  it('takes the same steps for a wrong name as for a wrong password', async () => {
    const stepsOf = async (name: string) => {
      const log = await directoryLogOf(() => server.get('/token', basic(name, 'wrong')));
      return log.match(/BIND(?= .* method=)|SRCH(?= base)|err=\d+/g)?.sort();
    };
    const steps = ['BIND', 'BIND', 'SRCH', 'err=0', 'err=0', 'err=49'];
    expect([await stepsOf('nobody'), await stepsOf('ana')]).toEqual([steps, steps]);
  });

  it('gets no more guesses by changing the case of the name', async () => {
    await Promise.all(Array.from({ length: 10 }, () => server.get('/token', basic('bo', 'wrong'))));
    expect((await server.get('/token', basic('BO', passwordOf('bo')))).status).toBe(429);
  });

  it('logs its steps in debug mode, but no password', () => {
    expect(server.process.stderr).toContain(`The bind as uid=ana,ou=people,${SUFFIX} was accepted`);
    expect(server.process.stderr).not.toContain('pass-phrase');
  });
});

describe('the settings', () => {
  const ANONYMOUS = { DROVER_LDAP_BIND_DN: '', DROVER_LDAP_BIND_PASSWORD: '' };

  it.each([
    [{ ...ANONYMOUS, DROVER_LDAP_ROLE_BASE_DN: '' }, []],
    [{ ...ANONYMOUS, DROVER_LDAP_ROLE_BASE_DN: SUFFIX }, []],
    [{ DROVER_LDAP_ROLE_OBJECT_CLASS: 'groupOfUniqueNames' }, ['dev']],
    [{ DROVER_LDAP_ROLE_MEMBER_ATTRIBUTE: 'memberUid' }, ['staff']],
    [{ DROVER_LDAP_ROLE_NAME_ATTRIBUTE: 'description' }, ['Operations']],
  ])('%j give the groups %j', async (changes, groups) => {
    expect(await logInWith(changes)).toEqual({ name: 'ana', groups });
  });

  it('choose the attribute that users type', async () => {
    const caller = await logInWith({ DROVER_LDAP_USER_ID_ATTRIBUTE: 'MAIL' }, 'Ana@Example.com');
    expect(caller).toEqual({ name: 'ana@example.com', groups: ['dev', 'ops'] });
  });

  it.each([
    [{ DROVER_LDAP_BIND_PASSWORD: 'wrong' }, /as cn=reader.*InvalidCredentials/],
    [{ DROVER_LDAP_USER_BASE_DN: `ou=absent,${SUFFIX}` }, /ou=absent.*NoSuchObject/],
  ])('%j are a fault of the server, not a wrong password', async (changes, message) => {
    await expect(logInWith(changes)).rejects.toThrow(message);
  });
});

describe.each(['DROVER_LDAP_USE_LDAPS', 'DROVER_LDAP_START_TLS'])('%s', (setting) => {
  const secured = (changes: NodeJS.ProcessEnv = {}) => ({
    [setting]: 'true',
    DROVER_LDAP_PORT: String(setting.endsWith('LDAPS') ? slapd.securePort : slapd.port),
    DROVER_LDAP_CA_FILE: slapd.certificate.file,
    ...changes,
  });

  it('encrypts every bind', async () => {
    const log = await directoryLogOf(async () => expect(await logInWith(secured())).toEqual(ANA));
    expect(log.match(/mech=SIMPLE.* ssf=[1-9]/g)).toHaveLength(3);
  });

  it.each([
    ['no authority', () => ({ DROVER_LDAP_CA_FILE: '' })],
    ['another authority', () => ({ DROVER_LDAP_CA_FILE: makeCertificate(slapd.folder, 'b').file })],
    ['another name', () => ({ DROVER_LDAP_HOSTNAME: 'localhost' })],
  ])('sends no password to a certificate of %s', async (_, changes) => {
    const log = await directoryLogOf(() =>
      expect(logInWith(secured(changes()))).rejects.toThrow(/certificate/),
    );
    expect(log).not.toContain('BIND');
  });
});

test('a user is looked up without a password', async () => {
  expect(await directoryWith().findUser('ana')).toEqual(ANA);
  expect(await directoryWith().findUser('nobody')).toBeNull();
});

test('a directory that never answers is given up', async () => {
  const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  const DROVER_LDAP_PORT = String((silent.address() as AddressInfo).port);
  const login = logInWith({ DROVER_LDAP_PORT, DROVER_LDAP_TIMEOUT_MS: '100' });
  await expect(login).rejects.toThrow('No answer came within 100 ms');
  await once(silent.close(), 'close');
});

test('while the directory is down no one logs in, and tokens still work', async () => {
  const { body } = await server.get('/token', basic('ana'));
  await slapd.dispose();
  expect((await server.get('/token', basic('ana'))).status).toBe(503);
  expect((await server.get('/api/me', bearer(body.access_token))).status).toBe(200);
});
