import fc from 'fast-check';

import { TokenSigner } from './token-signer';

const CLAIMS = { name: 'ana', groups: ['ops'], issuedAt: 1, expiresAt: 2 };
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=-_. ';

let signer: TokenSigner;
let token: string;

beforeAll(async () => {
  signer = await TokenSigner.with(Buffer.alloc(32, 1));
  token = await signer.sign(CLAIMS);
});

test('any name and groups come back as they went in', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.string({ unit: 'binary' }), { minLength: 1 }), async (texts) => {
      const claims = { ...CLAIMS, name: texts[0], groups: texts.slice(1) };
      expect(await signer.read(await signer.sign(claims))).toEqual(claims);
    }),
  ));

test('every change of one character is told as an alteration', async () => {
  const faults = new Set<unknown>();
  for (let index = 0; index < token.length; index++) {
    for (const character of ALPHABET.replace(token[index], ''))
      faults.add(await signer.read(token.slice(0, index) + character + token.slice(index + 1)));
  }
  expect([...faults]).toEqual(['altered']);
});

test('a token that claims to need no signature is refused', async () => {
  const [header, payload] = Buffer.from(token, 'base64').toString().split('.');
  const unsigned = Buffer.from(header, 'base64url').toString().replace('HS256', 'none');
  const forged = `${Buffer.from(unsigned).toString('base64url')}.${payload}.`;
  expect(await signer.read(Buffer.from(forged).toString('base64'))).toBe('altered');
});

test("another key's token is told apart", async () => {
  const other = await TokenSigner.with(Buffer.alloc(32, 2));
  expect(await other.read(token)).toBe('unknown-key');
});
