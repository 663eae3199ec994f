import crypto from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { Logger } from '@nestjs/common';

import { hashPassword } from './password-hash';
import { RealmAuthenticator } from './realm-authenticator';
import { parseRealm } from './realm-file';

const folder = mkdtempSync(path.join(tmpdir(), 'drover-test-'));
const file = path.join(folder, 'realm');

beforeAll(() => Logger.overrideLogger(false));
afterAll(() => rmSync(folder, { recursive: true }));

test('a BOM, comments and any line ends are read, and the later of two lines counts', () => {
  const { users, problems } = parseRealm('\ufeff# a: b\r\nana: one\r\rbo:two, a,,a\nana : three');
  expect(problems).toEqual([]);
  expect([...users.values()]).toEqual([
    { name: 'bo', password: 'two', groups: ['a'] },
    { name: 'ana', password: 'three', groups: [] },
  ]);
});

test.each([
  ['ana', /is not 'user: password'/],
  [': one', /is not 'user: password'/],
  ['ana: p\ufffdss', /is not valid UTF-8/],
  ['ana: ,ops', /has no password/],
  ['ana: MD5:164c88b302622e17050af52c89945d44', /another program's/],
  ['ana: $2y$10$abcdefghijklmnopqrstuv', /another program's/],
  ['ana: $scrypt$15$8$3$cut', /damaged/],
  [`ana: $scrypt$40$8$3$${'a'.repeat(22)}$${'a'.repeat(43)}`, /damaged/],
])('the line %j lets no one in', (line, problem) => {
  expect(parseRealm(line)).toEqual({
    users: new Map(),
    problems: [expect.stringMatching(problem)],
  });
});

test('a failure costs one hash, whether the name is hashed, plain or unknown', async () => {
  writeFileSync(file, `hashed: ${await hashPassword('one')}\nplain: two\n`);
  const realm = new RealmAuthenticator(file);
  const scrypt = jest.spyOn(crypto, 'scrypt');
  for (const [name, password] of [
    ['hashed', 'two'],
    ['plain', 'one'],
    ['unknown', 'one'],
  ]) {
    scrypt.mockClear();
    const request = { credentials: { name, password }, headers: {}, address: '127.0.0.1' };
    expect([await realm.authenticate(request), scrypt.mock.calls.length]).toEqual([null, 1]);
  }
});

test('a user is found as the file has them now', async () => {
  writeFileSync(file, 'ana: one,ops\nbo: two\n');
  const realm = new RealmAuthenticator(file);
  writeFileSync(file, 'ana: one,dev\n');
  expect(await realm.findUser('ana')).toEqual({ name: 'ana', groups: ['dev'] });
  expect(await realm.findUser('bo')).toBeNull();
});
