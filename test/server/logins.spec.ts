import { appendFileSync, renameSync } from 'node:fs';

import { basic, bearer, useSecuredServer } from '../support/secured-server';
import { useTemporaryFolder } from '../support/temporary-folder';
import { type Answer, until } from '../support/test-server';

const LIMIT = { DROVER_LOGIN_ATTEMPTS: '2', DROVER_LOGIN_RETRY_SECONDS: '600' };
const USERS = { ana: [], bo: [], cy: [], di: [], ed: [] };

const folder = useTemporaryFolder();
const server = useSecuredServer(USERS, {
  ...LIMIT,
  DROVER_ADMINS: 'zoë',
  DROVER_TRUSTED_PROXIES: '127.0.0.0/8',
});

/** The server trusts this test as its proxy, so the test names each client's address. */
function logIn(address: string, name: string, password?: string): Promise<Answer> {
  return server.get('/token', { 'x-forwarded-for': address, ...basic(name, password) });
}

async function statusesOf(count: number, send: (index: number) => Promise<Answer>) {
  const answers = await Promise.all(Array.from({ length: count }, (_, index) => send(index)));
  return answers.map(({ status }) => status).sort();
}

function letTimePass(seconds: number) {
  const sql = 'UPDATE login_allowances SET expires_at = expires_at - make_interval(secs => $1)';
  return server.query(sql, [seconds]);
}

describe('the limit on failed logins', () => {
  it.each(['ana', 'nobody'])('stops guesses at %s, even those sent at once', async (name) => {
    const statuses = await statusesOf(4, () => logIn('192.0.2.1', name, 'wrong'));
    expect(statuses).toEqual([401, 401, 429, 429]);

    const { status, headers, body } = await logIn('192.0.2.1', name);
    expect([status, body.error]).toEqual([429, 'too_many_attempts']);
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(500);
    expect(Number(headers.get('retry-after'))).toBeLessThanOrEqual(600);
  });

  it('holds back neither that user elsewhere nor others at that address', async () => {
    expect((await logIn('192.0.2.2', 'ana')).status).toBe(200);
    expect((await logIn('192.0.2.1', 'bo')).status).toBe(200);
  });

  it('gives an attempt back after the wait, and all of them after a success', async () => {
    await letTimePass(600);
    expect((await logIn('192.0.2.1', 'ana')).status).toBe(200);
    expect(await statusesOf(2, () => logIn('192.0.2.1', 'ana', 'wrong'))).toEqual([401, 401]);
  });

  it('never counts a right password, or a request without credentials', async () => {
    expect(new Set(await statusesOf(15, () => logIn('192.0.2.3', 'cy')))).toEqual(new Set([200]));
    expect(new Set(await statusesOf(15, () => server.get('/token')))).toEqual(new Set([401]));
  });

  it('stops one network trying many names, but not a user who is known there', async () => {
    await logIn('2001:db8::1', 'di');
    const statuses = await statusesOf(11, (index) => logIn(`2001:db8::${index}`, `user${index}`));
    expect(statuses).toEqual([...Array(10).fill(401), 429]);

    // A wrong password must not show that this name is known.
    expect((await logIn('2001:db8::1', 'di', 'wrong')).status).toBe(429);
    expect((await logIn('2001:db8::1', 'di')).status).toBe(200);
  });

  it('stops many addresses trying one name, but not its user at a usual address', async () => {
    await logIn('192.0.2.4', 'ed');
    const statuses = await statusesOf(11, (index) => logIn(`198.51.100.${index}`, 'ed', 'wrong'));
    expect(statuses).toEqual([...Array(10).fill(401), 429]);
    expect((await logIn('192.0.2.4', 'ed')).status).toBe(200);
  });

  it('keeps no rows once they have run out', async () => {
    await letTimePass(86_400);
    await logIn('192.0.2.6', 'bo');
    expect(await server.query('SELECT * FROM login_allowances')).toEqual([]);
  });
});

test('a trusted proxy names the server in auth_uri', async () => {
  const sent = { 'x-forwarded-host': 'drover.example', 'x-forwarded-proto': 'https' };
  expect((await server.get('/api/me', sent)).body.auth_uri).toEqual([
    'https://drover.example/token',
  ]);
});

describe('the realm file', () => {
  it('is read again when it changes, and a bad line harms no other', async () => {
    appendFileSync(server.realmFile, 'lost-password\r\nempty:\r\nzoë: pä:ss word , a , b\r\n');
    const { body } = await logIn('192.0.2.7', 'zoë', 'pä:ss word');
    expect((await server.get('/api/me', bearer(body.access_token))).body.groups).toEqual([
      'a',
      'b',
    ]);
    expect((await logIn('192.0.2.7', 'empty', '')).status).toBe(401);

    await until(() => server.process.stderr.includes('Line 7 of the realm file'));
    expect(server.process.stderr).not.toContain('lost-password');
  });

  it('takes credentials in Latin-1 too', async () => {
    const authorization = `Basic ${Buffer.from('zoë:pä:ss word', 'latin1').toString('base64')}`;
    expect((await server.get('/token', { authorization })).status).toBe(200);
  });

  it('lets no one in while it is gone', async () => {
    renameSync(server.realmFile, folder.path('moved'));
    expect((await logIn('192.0.2.8', 'bo')).status).toBe(503);
    renameSync(folder.path('moved'), server.realmFile);
    expect((await logIn('192.0.2.8', 'bo')).status).toBe(200);
  });
});
