import { randomBytes } from 'node:crypto';

import fc from 'fast-check';

import { KEY_BYTES, seal, unseal } from './cipher';
import { MasterKey } from './master-key';

const key = randomBytes(KEY_BYTES);
const IDENTITY = ['securekey', 'sales', 'pw'];
const bytes = fc.uint8Array().map((array) => Buffer.from(array));

describe('a sealed entry', () => {
  test('opens as it was, and is never sealed the same way twice', () => {
    fc.assert(
      fc.property(bytes, (plain) => {
        const sealed = seal(key, IDENTITY, plain);
        expect(unseal(key, IDENTITY, sealed)).toEqual(plain);
        expect(seal(key, IDENTITY, plain)).not.toEqual(sealed);
      }),
    );
  });

  test('does not open once any bit is changed, or its end is cut off', () => {
    fc.assert(
      fc.property(bytes, fc.nat(), fc.nat(7), (plain, place, bit) => {
        const sealed = seal(key, IDENTITY, plain);
        const at = place % sealed.length;
        expect(unseal(key, IDENTITY, sealed.subarray(0, at))).toBeUndefined();
        sealed[at] ^= 1 << bit;
        expect(unseal(key, IDENTITY, sealed)).toBeUndefined();
      }),
    );
  });

  test.each([
    ['securekey', 'other', 'pw'],
    ['connection', 'sales', 'pw'],
    ['securekey', 'salesp', 'w'],
  ])('does not open as %s %s %s', (...other) => {
    expect(unseal(key, other, seal(key, IDENTITY, Buffer.from('x')))).toBeUndefined();
  });
});

describe('a master key', () => {
  const secret = Buffer.alloc(KEY_BYTES, 0xfb);
  const opens = (first: string, second: string) =>
    MasterKey.parse(second)!.unwrap(MasterKey.parse(first)!.wrap(key))?.equals(key) ?? false;

  test.each([
    secret.toString('hex').toUpperCase(),
    ` ${secret.toString('hex')}\r\n`,
    secret.toString('base64'),
    secret.toString('base64url'),
  ])('is the same when spelled %j', (spelling) => {
    expect(opens(secret.toString('hex'), spelling)).toBe(true);
  });

  test('may be a passphrase, however its accents are composed', () => {
    expect(opens('a long caf\u00e9 phrase', 'a long cafe\u0301 phrase')).toBe(true);
    expect(opens('a long caf\u00e9 phrase', 'a long cafe phrase')).toBe(false);
  });

  test.each(['', 'fifteen letters', `short${' '.repeat(20)}`])('is not %j', (text) => {
    expect(MasterKey.parse(text)).toBeUndefined();
  });
});
