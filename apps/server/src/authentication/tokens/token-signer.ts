import { createHash, createHmac, webcrypto } from 'node:crypto';

import { CompactSign, compactVerify, decodeProtectedHeader } from 'jose';

import type { Caller } from '../caller';

const ALGORITHM = 'HS256';
const KEY_NAME_LENGTH = 16;

export interface Claims extends Caller {
  /** In milliseconds since 1970, as is the expiry. */
  readonly issuedAt: number;
  readonly expiresAt: number;
}

export type TokenFault = 'altered' | 'unknown-key';

/** A token is a signed JWS, wrapped in base64 because that is the alphabet of CDAP's tokens. */
export class TokenSigner {
  private constructor(
    private readonly key: webcrypto.CryptoKey,
    private readonly keyId: string,
  ) {}

  static async with(secret: Uint8Array): Promise<TokenSigner> {
    const algorithm = { name: 'HMAC', hash: 'SHA-256' };
    const key = await webcrypto.subtle.importKey('raw', secret, algorithm, false, [
      'sign',
      'verify',
    ]);
    const keyName = createHmac('sha256', secret).update('key id').digest('hex');
    return new TokenSigner(key, withChecksum(keyName.slice(0, KEY_NAME_LENGTH)));
  }

  async sign(claims: Claims): Promise<string> {
    const signed = await new CompactSign(Buffer.from(JSON.stringify(claims)))
      .setProtectedHeader({ alg: ALGORITHM, kid: this.keyId })
      .sign(this.key);
    return Buffer.from(signed).toString('base64');
  }

  async read(token: string): Promise<Claims | TokenFault> {
    const signed = Buffer.from(token, 'base64').toString();
    const signature = signed.slice(signed.lastIndexOf('.') + 1);
    if (!isCanonical(token, 'base64') || !isCanonical(signature, 'base64url')) return 'altered';

    try {
      const { kid = '' } = decodeProtectedHeader(signed);
      if (kid !== this.keyId)
        return kid === withChecksum(kid.slice(0, KEY_NAME_LENGTH)) ? 'unknown-key' : 'altered';
      const { payload } = await compactVerify(signed, this.key, { algorithms: [ALGORITHM] });
      return JSON.parse(Buffer.from(payload).toString()) as Claims;
    } catch {
      return 'altered';
    }
  }
}

/** The checksum tells another installation's key id from ours with a character changed. */
function withChecksum(keyName: string): string {
  return keyName + createHash('sha256').update(keyName).digest('hex').slice(0, 8);
}

/** Decoders skip stray characters and spare bits, which would let some altered tokens pass. */
function isCanonical(text: string, encoding: 'base64' | 'base64url'): boolean {
  return Buffer.from(text, encoding).toString(encoding) === text;
}
